import type { Job } from "../job.ts";
import { fromTicks, toTicks, type Ticks } from "../length.ts";
import type { Figures, Group } from "../plan.ts";

export type Fault = (text: string) => void;

export function isCount(value: number): boolean {
  return Number.isInteger(value) && value >= 1;
}

/** Checks the rules that hold within one group, and returns its true figures. */
export function checkGroup(job: Job, group: Group, warned: (code: string) => boolean, fault: Fault): Figures {
  const { settings } = job;
  const ticks = (length: number): Ticks => toTicks(length, settings.unit);
  const kerf = ticks(settings.kerf);
  const minLeftover = ticks(settings.minLeftover ?? 0);
  const lengths = new Set(group.bars.flatMap(({ cuts }) => cuts.map(({ length }) => ticks(length))));
  const longest = [...lengths].reduce((a, b) => Math.max(a, b), 0);
  const total = { stock: 0, cut: 0, reusable: 0, cost: 0, bars: 0, pieces: 0, longLeftovers: 0, longestLeftover: 0 };

  for (const { stockLength, count, cuts, remainder, reusable, sources } of group.bars) {
    const bar = `a ${stockLength} bar`;
    if (cuts.length === 0) fault(`${bar} has no cuts`);
    if (!isCount(count) || !cuts.every((cut) => isCount(cut.count)))
      fault(`${bar} has a count that is not whole and positive`);
    if (new Set(cuts.map(({ length }) => ticks(length))).size > (settings.maxLengthsPerBar ?? Infinity))
      fault(`${bar} has too many lengths`);

    const pieces = cuts.reduce((sum, cut) => sum + cut.count, 0);
    const cut = cuts.reduce((sum, cut) => sum + cut.count * ticks(cut.length), 0);
    const room = ticks(stockLength) - ticks(settings.trimStart) - ticks(settings.trimEnd) - cut - (pieces - 1) * kerf;
    const left = Math.max(0, room - kerf);
    const isLong = left > longest && left >= minLeftover;
    const kept = settings.minLeftover === null ? isLong : left > 0 && left >= minLeftover;
    if (!(room >= 0)) fault(`${bar} is overfilled`);
    if (ticks(remainder) !== left) fault(`${bar} leaves ${fromTicks(left, settings.unit)}, not ${remainder}`);
    if (reusable !== kept) fault(`the remainder of ${bar} is ${kept ? "reusable" : "scrap"}`);

    total.stock += count * ticks(stockLength);
    total.cut += count * cut;
    total.bars += count;
    total.pieces += count * pieces;
    if (kept) total.reusable += count * left;
    if (isLong) {
      total.longLeftovers += count;
      total.longestLeftover = Math.max(total.longestLeftover, left);
    }
    for (const source of sources) total.cost += source.count * (job.stock[source.row]?.price ?? stockLength);
  }

  if (lengths.size === 0) fault("is empty");
  if (lengths.size > (settings.maxLengthsPerGroup ?? Infinity)) fault(`has ${lengths.size} lengths`);
  if (total.longLeftovers > 1 && !warned("extra-long-leftovers"))
    fault(`has ${total.longLeftovers} long leftovers and no warning`);
  const excused = lengths.size === 1 && warned("oversize-group");
  if (total.cut > ticks(settings.maxGroupLength ?? Infinity) && !excused) fault("is over the group length");

  const inUnit = (length: Ticks): number => fromTicks(length, settings.unit);
  return {
    loss: inUnit(total.stock - total.cut - total.longestLeftover),
    scrap: inUnit(total.stock - total.cut - total.reusable),
    reusable: inUnit(total.reusable),
    cost: total.cost,
    bars: total.bars,
    layouts: group.bars.length,
    pieces: total.pieces,
    stockLength: inUnit(total.stock),
    pieceLength: inUnit(total.cut),
  };
}
