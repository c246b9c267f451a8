import type { Effort } from "../effort.ts";
import { sum } from "../numbers.ts";
import { itemsOf, sizeOf, type Layout, type Problem } from "../problem.ts";

const MOST_NODES = 20_000;

/** Looks for a way to cut the same pieces from the same bars in fewer layouts. */
export function withFewerLayouts(problem: Problem, effort: Effort, layouts: readonly Layout[]): Layout[] | undefined {
  const items = itemsOf(layouts);
  const sizes = items.map((item) => problem.items[item]!.size);
  const pieces = items.map((item) =>
    sum(layouts, ({ pattern, count }) => count * (pattern.counts[pattern.items.indexOf(item)] ?? 0)),
  );
  const kinds = [...new Set(layouts.map(({ pattern }) => pattern.bar))];
  const bars = kinds.map((bar) => sum(layouts, ({ pattern, count }) => (pattern.bar === bar ? count : 0)));
  const found: Layout[] = [];
  let nodes = 0;

  // Kinds of bar are used up in turn, each in layouts of falling count. `slack` is the capacity that may stay empty.
  const place = (slots: number, most: number, slack: number): boolean => {
    const kind = bars.findIndex((count) => count > 0);
    if (kind < 0) return pieces.every((count) => count === 0);
    const own = slots - bars.filter((count) => count > 0).length + 1;
    if (own < 1 || pieces.filter((count) => count > 0).length > slots * problem.maxLengthsPerBar) return false;
    const onShelf = bars[kind]!;
    const bar = kinds[kind]!;

    for (let count = Math.min(most, onShelf); count * own >= onShelf && nodes < MOST_NODES; count--) {
      const pattern = { bar, items: [] as number[], counts: [] as number[] };
      const fill = (at: number, room: number, reachable: number): boolean => {
        if (++nodes > MOST_NODES || (room - reachable) * count > slack) return false;
        if (at === items.length) return pattern.items.length > 0 && close(room);
        const limit = Math.floor(pieces[at]! / count);
        const rest = reachable - limit * sizes[at]!;
        const full = pattern.items.length === problem.maxLengthsPerBar;
        for (
          let each = full ? 0 : Math.min(limit, Math.floor(room / sizes[at]!));
          each > 0 && nodes < MOST_NODES;
          each--
        ) {
          pieces[at]! -= each * count;
          pattern.items.push(items[at]!);
          pattern.counts.push(each);
          if (fill(at + 1, room - each * sizes[at]!, rest)) return true;
          pieces[at]! += each * count;
          pattern.items.pop();
          pattern.counts.pop();
        }
        return fill(at + 1, room, rest);
      };
      const close = (room: number): boolean => {
        bars[kind] = onShelf - count;
        if (place(slots - 1, count === onShelf ? Infinity : count, slack - room * count))
          return found.push({ pattern, count }) > 0;
        bars[kind] = onShelf;
        return false;
      };
      if (
        fill(
          0,
          problem.bars[bar]!.capacity,
          sum(pieces.keys(), (at) => Math.floor(pieces[at]! / count) * sizes[at]!),
        )
      )
        return true;
    }
    return false;
  };

  const slack = sum(
    layouts,
    ({ pattern, count }) => count * (problem.bars[pattern.bar]!.capacity - sizeOf(problem, pattern)),
  );
  const fewer = place(layouts.length - 1, Infinity, slack);
  effort.work += 10 + 0.08 * nodes;
  return fewer ? found : undefined;
}
