import type { Job } from "../../src/model/job.ts";

// Tries every plan of a tiny job in whole numbers, straight from the rules and with none of the solver's code.

export interface Best {
  cutLength: number;
  /** Some group has more than one long leftover. */
  extraLeftovers: boolean;
  objective: number;
  loss: number;
  groups: number;
}

interface Piece {
  length: number;
  material?: string;
}
interface Bar {
  row: number;
  pieces: Piece[];
}

/** The best plan of at most `cap` groups: most length cut, then one long leftover a group, objective, loss, groups. */
export function bruteForce({ settings, stock, order }: Job, cap: number): Best {
  const { kerf, trimStart, trimEnd } = settings;
  const keyOf = ({ length, material }: Piece) => `${length} ${material}`;
  const pieces = order
    .flatMap(({ length, quantity, material }) => Array.from({ length: quantity }, () => ({ length, material })))
    .sort((a, b) => b.length - a.length || keyOf(a).localeCompare(keyOf(b)));
  const total = (list: Piece[]) => list.reduce((sum, { length }) => sum + length, 0);
  const kinds = (list: Piece[]) => new Set(list.map(keyOf)).size;
  const room = (bar: Bar) =>
    stock[bar.row]!.length - trimStart - trimEnd - total(bar.pieces) - (bar.pieces.length - 1) * kerf;
  const left = stock.map(({ quantity }) => quantity ?? Infinity);
  const bars: Bar[] = [];
  const rank = (plan: Best) => [-plan.cutLength, Number(plan.extraLeftovers), plan.objective, plan.loss, plan.groups];
  let best: Best = { cutLength: 0, extraLeftovers: false, objective: 0, loss: 0, groups: 0 };

  function judge(groups: Bar[][]) {
    const plan = { cutLength: 0, extraLeftovers: false, objective: 0, loss: 0, groups: groups.length };
    let cost = 0;
    for (const group of groups) {
      const cut = group.flatMap((bar) => bar.pieces);
      if (new Set(cut.map(({ material }) => material)).size > 1) return;
      if (kinds(cut) > (settings.maxLengthsPerGroup ?? Infinity)) return;
      if (kinds(cut) > 1 && total(cut) > (settings.maxGroupLength ?? Infinity)) return;
      const longest = Math.max(...cut.map(({ length }) => length));
      const long = group
        .map((bar) => room(bar) - kerf)
        .filter((rest) => rest > longest && rest >= (settings.minLeftover ?? 0));
      plan.extraLeftovers ||= long.length > 1;
      plan.cutLength += total(cut);
      plan.loss += group.reduce((sum, { row }) => sum + stock[row]!.length, 0) - total(cut) - Math.max(0, ...long);
      cost += group.reduce((sum, { row }) => sum + (stock[row]!.price ?? stock[row]!.length), 0);
    }
    plan.objective = settings.objective === "cost" ? cost : plan.loss;
    const old = rank(best);
    if (
      (rank(plan)
        .map((value, index) => value - old[index]!)
        .find((difference) => difference !== 0) ?? 0) < 0
    )
      best = plan;
  }

  function split(clusters: Bar[][], groups: Bar[][]) {
    const [next, ...rest] = clusters;
    if (!next) return judge(groups);
    groups.forEach((group, index) => split(rest, groups.with(index, [...group, ...next])));
    if (groups.length < cap) split(rest, [...groups, next]);
  }

  function clustersOf(list: Bar[]) {
    let clusters: Bar[][] = [];
    for (const bar of list) {
      const shares = (cluster: Bar[]) =>
        cluster.some((other) => other.pieces.some((a) => bar.pieces.some((b) => keyOf(a) === keyOf(b))));
      clusters = [...clusters.filter((cluster) => !shares(cluster)), [bar, ...clusters.filter(shares).flat()]];
    }
    return clusters;
  }

  // Equal pieces go to bars in order, and the uncut ones come last, so that no plan is tried twice for their sake.
  function place(index: number, from: number, cutLength: number) {
    const piece = pieces[index];
    if (cutLength + total(pieces.slice(index)) < best.cutLength) return;
    if (!piece) return split(clustersOf(bars), []);
    const same = index + 1 < pieces.length && keyOf(pieces[index + 1]!) === keyOf(piece);
    const putOn = (at: number) => {
      const bar = bars[at]!;
      bar.pieces.push(piece);
      const fits = room(bar) >= 0 && kinds(bar.pieces) <= (settings.maxLengthsPerBar ?? Infinity);
      if (fits && stock[bar.row]!.material === piece.material)
        place(index + 1, same ? at : 0, cutLength + piece.length);
      bar.pieces.pop();
    };
    for (let at = from; at < bars.length; at++) putOn(at);
    for (let row = 0; row < stock.length && from < Infinity; row++) {
      if (left[row]! < 1) continue;
      left[row]!--;
      putOn(bars.push({ row, pieces: [] }) - 1);
      bars.pop();
      left[row]!++;
    }
    place(index + 1, same ? Infinity : 0, cutLength);
  }

  place(0, 0, 0);
  return best;
}
