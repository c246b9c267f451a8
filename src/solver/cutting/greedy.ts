import { firstIndex, range } from "../numbers.ts";
import { pieceLengthOf, type Layout, type Pattern, type Problem, type Solution } from "../problem.ts";
import type { Remaining } from "../remaining.ts";

/** Bars tried for each layout, from each end of those that are long enough. */
const BARS_TRIED = 6;

/**
 * Cuts quickly and with no engine: the longest piece left opens a bar, shorter ones fill it, and the bar with the
 * least price per length cut wins. What it cuts is taken from `remaining`.
 */
export class GreedyCutter {
  readonly #problem: Problem;
  readonly #remaining: Remaining;
  /** Bars that are left, shortest first: those to use first, then the others. */
  readonly #shelves: number[][];

  constructor(problem: Problem, remaining: Remaining) {
    this.#problem = problem;
    this.#remaining = remaining;
    const left = range(problem.bars.length).filter((bar) => remaining.supply[bar]! > 0);
    this.#shelves = [true, false].map((first) => left.filter((bar) => problem.bars[bar]!.useFirst === first));
  }

  /** `items` are longest first. */
  cut(items: readonly number[]): Layout[] {
    const { demand, supply } = this.#remaining;
    const open = items.filter((item) => demand[item]! > 0);
    const layouts: Layout[] = [];
    while (open.length > 0) {
      const pattern = this.#bestPattern(open);
      if (!pattern) {
        open.shift();
        continue;
      }
      const layout = { pattern, count: this.#remaining.timesFor(pattern) };
      layouts.push(layout);
      this.#remaining.take([layout]);
      for (const item of pattern.items) if (demand[item] === 0) remove(open, item);
      if (supply[pattern.bar] === 0) for (const shelf of this.#shelves) remove(shelf, pattern.bar);
    }
    return layouts;
  }

  #bestPattern(open: readonly number[]): Pattern | undefined {
    const { bars, items } = this.#problem;
    for (const shelf of this.#shelves) {
      // A bar to use first takes any piece that fits it, not only the longest.
      const opener = shelf === this.#shelves[0] ? open.at(-1)! : open[0]!;
      const first = firstIndex(shelf.length, (index) => bars[shelf[index]!]!.capacity >= items[opener]!.size);
      const tried = new Set([
        ...shelf.slice(first, first + BARS_TRIED),
        ...shelf.slice(Math.max(first, shelf.length - BARS_TRIED)),
      ]);
      let best: { pattern: Pattern; rate: number } | undefined;
      for (const bar of tried) {
        const pattern = this.#fill(bar, open);
        const rate = bars[bar]!.price / pieceLengthOf(this.#problem, pattern);
        if (!best || rate < best.rate) best = { pattern, rate };
      }
      if (best) return best.pattern;
    }
    return undefined;
  }

  #fill(bar: number, open: readonly number[]): Pattern {
    const { bars, items, maxLengthsPerBar } = this.#problem;
    const pattern = { bar, items: [] as number[], counts: [] as number[] };
    let room = bars[bar]!.capacity;
    let next = 0;
    while (pattern.items.length < maxLengthsPerBar) {
      next = Math.max(
        next,
        firstIndex(open.length, (index) => items[open[index]!]!.size <= room),
      );
      const item = open[next++];
      if (item === undefined) break;
      const count = Math.min(this.#remaining.demand[item]!, Math.floor(room / items[item]!.size));
      pattern.items.push(item);
      pattern.counts.push(count);
      room -= count * items[item]!.size;
    }
    return pattern;
  }
}

export function cutGreedily(problem: Problem, groups: readonly (readonly number[])[], remaining: Remaining): Solution {
  const cutter = new GreedyCutter(problem, remaining);
  return groups.map((items) => cutter.cut(items)).filter((group) => group.length > 0);
}

function remove(sorted: number[], value: number): void {
  const index = firstIndex(sorted.length, (at) => sorted[at]! >= value);
  if (sorted[index] === value) sorted.splice(index, 1);
}
