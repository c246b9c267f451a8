import { MOST_LENGTHS } from "../bound/root.ts";
import { cutGroups, type CutOptions } from "../cutting/cut-groups.ts";
import { cutOf } from "../cutting/cut.ts";
import { groupScope } from "../lp/column.ts";
import type { Tariff } from "../lp/tariff.ts";
import { sum } from "../numbers.ts";
import { itemsOf, mergeEqualLayouts, remainderOf, type Layout, type Solution } from "../problem.ts";
import { pick, ranked } from "../random.ts";
import { longFromIn } from "../score.ts";
import type { Walk } from "./walk.ts";

type Cutting = Omit<CutOptions, "cutoff" | "seeds">;

/** Cuts some groups again as they are, and takes the result if it is better. Returns whether none can be. */
export function recut(walk: Walk, freed: Solution, tariff: Tariff, cutting: Cutting): boolean {
  const { problem } = walk.context;
  const task = {
    scopes: freed.map((group) => groupScope(problem, itemsOf(group))),
    remaining: walk.without(freed),
    tariff,
  };
  const items = task.scopes.flatMap((scope) => scope.items);
  if (items.length > MOST_LENGTHS) return false;
  const seeds = [...freed.flat().map(({ pattern }) => pattern), ...walk.affinity.patternsFor(items)];
  const { cut, proven } = cutGroups(walk.context, task, {
    ...cutting,
    cutoff: cutOf(problem, task, freed).cost,
    seeds,
  });
  if (cut) walk.replace(freed, cut.layouts);
  return proven;
}

/** Cuts some of one group's bars again, picked at random: emptier ones and the long leftover's more often. */
export function recutPart(walk: Walk, layoutCount: number): void {
  const { problem, random } = walk.context;
  const group = ranked(walk.groups, (layouts) => layouts.length * random())[0]!;
  const left = ({ pattern }: Layout): number => remainderOf(problem, pattern);
  const typical = sum(group, left) / group.length + 1;
  const threshold = longFromIn(problem, group);
  const pull = pick(random, [0, 1, 4]);
  const order = ranked(group, (layout) =>
    left(layout) >= threshold ? 2 * random() : random() ** (1 / (1 + (pull * left(layout)) / typical)),
  );
  const freed = order.slice(0, layoutCount);
  const kept = order.slice(layoutCount);
  const items = itemsOf(freed);
  if (items.length > MOST_LENGTHS) return;

  const remaining = walk.without([freed]);
  const scope = { items, longFrom: threshold, leftovers: kept.some((layout) => left(layout) >= threshold) ? 0 : 1 };
  const task = { scopes: [scope], remaining, tariff: walk.tariff };
  const cutoff = cutOf(problem, task, [freed]).cost + walk.tariff.step;
  const seeds = random() < 0.5 ? freed.map(({ pattern }) => pattern) : [];
  walk.context.effort.work += 2 * group.length;
  const { cut } = cutGroups(walk.context, task, {
    cutoff,
    seeds,
    discrepancies: 2,
    diveWork: 500 * layoutCount,
    noise: 0.2,
  });
  if (cut) walk.replace([group], [mergeEqualLayouts([...kept, ...cut.layouts[0]!])]);
}
