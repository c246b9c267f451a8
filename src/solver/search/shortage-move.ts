import { cutGroups } from "../cutting/cut-groups.ts";
import { splitAndCut } from "../grouping/split-and-cut.ts";
import { tariffFor } from "../lp/tariff.ts";
import { itemsOf } from "../problem.ts";
import { pick } from "../random.ts";
import { compareScores, scoreOf } from "../score.ts";
import { capFor, relatedGroups, someUncutItems } from "./choose.ts";
import type { Walk } from "./walk.ts";

/**
 * On shortage: first picks the pieces to cut, with no regard to groups, and then groups just those.
 * A length that is cut only in part weighs less in its group, which the other moves do not know.
 */
export function cutMore(walk: Walk): void {
  const { context } = walk;
  const { problem, random } = context;
  const count = pick(random, [2, 4, 12]);
  const freed = relatedGroups(walk, pick(random, walk.groups), count);
  const uncut = someUncutItems(walk, count);
  const remaining = walk.without(freed);
  const offered = [...itemsOf(freed.flat()), ...uncut].sort((a, b) => a - b);
  if (offered.length === 0) return;
  // The best pieces may not fit the groups, so at times do with fewer of a length.
  for (const item of offered) {
    if (random() * offered.length < 1) remaining.demand[item] = Math.floor(random() * remaining.demand[item]!);
  }

  const cutting = { cutoff: Infinity, discrepancies: 1, diveWork: 2000 * count, noise: 0.3 };
  const task = {
    scopes: [{ items: offered, longFrom: Infinity, leftovers: 0 }],
    remaining,
    tariff: tariffFor(problem, "length", false),
  };
  const picked = cutGroups(context, task, { ...cutting, seeds: [] }).cut?.layouts[0] ?? [];
  if (picked.length === 0) return;
  const left = remaining.copy();
  left.take(picked);
  for (const item of offered) remaining.demand[item]! -= left.demand[item]!;

  const items = problem.items.map((item, index) => ({ ...item, demand: remaining.demand[index]! }));
  const found = splitAndCut(
    { ...context, problem: { ...problem, items } },
    {
      items: itemsOf(picked),
      remaining,
      tariff: walk.tariff,
      cap: Math.max(1, capFor(walk, freed, uncut) - pick(random, [0, 0, 1, 2])),
      known: [],
      kept: [],
      seeds: picked.map(({ pattern }) => pattern),
      cutoff: Infinity,
      noise: 1,
      pace: 0.25,
      cutting,
    },
  );
  if (found && compareScores(problem, scoreOf(problem, found), scoreOf(problem, freed)) < 0) walk.replace(freed, found);
}
