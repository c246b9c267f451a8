import type { Used } from "./pool.ts";
import type { Pattern, Problem } from "../problem.ts";

/** Who fills one place of a pattern, up to which share of its bars. */
type Shift = { readonly index: number; readonly until: number }[];

interface Place {
  /** The item or bar that the pattern names; the same or a later one fills the place. */
  readonly index: number;
  readonly amount: number;
  readonly shifts: Shift[];
}

const NOTHING = 1e-6;

/** Undoes the stand-ins of an LP solution: shorter pieces and longer bars take, in order, the places left to them. */
export function realPatterns({ items, bars }: Problem, used: readonly Used[]): Pattern[] {
  const shifts = used.map((): Shift[] => []);
  const barPlaces = used.map(({ column, amount }, use) => ({
    index: column.pattern.bar,
    amount,
    shifts: shifts[use]!,
  }));
  const piecePlaces = used.flatMap(({ column: { pattern }, amount }, use) =>
    pattern.items.map((index, k) => ({ index, amount: amount * pattern.counts[k]!, shifts: shifts[use]! })),
  );
  fill(
    barPlaces,
    bars.map(({ supply }) => supply),
  );
  fill(
    piecePlaces,
    items.map(({ demand }) => demand),
  );

  return used.flatMap(({ column }, use) =>
    [...new Set(shifts[use]!.flat().map(({ until }) => until))].map((until): Pattern => {
      const [bar, ...pieces] = shifts[use]!.map(
        (shift) => (shift.find((turn) => turn.until >= until) ?? shift.at(-1)!).index,
      );
      const counts = new Map<number, number>();
      pieces.forEach((item, k) => counts.set(item, (counts.get(item) ?? 0) + column.pattern.counts[k]!));
      return { bar: bar!, items: [...counts.keys()], counts: [...counts.values()] };
    }),
  );
}

function fill(places: Place[], amounts: readonly number[]): void {
  let [at, left] = [-1, 0];
  for (const { index, amount, shifts } of places.sort((a, b) => a.index - b.index)) {
    const shift: Shift = [];
    let done = 0;
    do {
      while ((left < NOTHING || at < index) && at + 1 < amounts.length) left = amounts[++at]!;
      const taken = left < NOTHING ? amount - done : Math.min(left, amount - done);
      left -= taken;
      done += taken;
      shift.push({ index: at, until: done / amount });
    } while (done < amount - NOTHING);
    shifts.push(shift);
  }
}
