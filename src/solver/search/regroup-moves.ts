import { itemsOf } from "../problem.ts";
import { pick, ranked } from "../random.ts";
import { compareScores, objectiveOf, scoreGroup, scoreOf } from "../score.ts";
import { capFor, relatedGroups, someUncutItems, uncutItems } from "./choose.ts";
import { regroup } from "./regroup.ts";
import type { Walk } from "./walk.ts";

const HEAT = 0.1;

/** The first dive: all the groups at once. */
export function regroupAll(walk: Walk): void {
  const { groups: freed, incumbent } = walk;
  const slack = freed.length > incumbent.outcome.groupCap ? Infinity : 0;
  const cutting = { discrepancies: 1, diveWork: 5000 };
  const found = regroup(walk, {
    freed,
    uncut: uncutItems(walk),
    cap: incumbent.outcome.groupCap,
    slack,
    keep: 0,
    noise: 0,
    pace: 0.125,
    cutting,
  });
  if (found) walk.replace(freed, found);
}

/** Frees a few related groups, and splits and cuts them again. */
export function regroupSome(walk: Walk, count: number): void {
  const { problem, random } = walk.context;
  const faulty = walk.strict ? walk.groups.filter((group) => scoreGroup(problem, group).extraLeftovers > 0) : [];
  const freed = relatedGroups(walk, pick(random, faulty.length > 0 && random() < 0.5 ? faulty : walk.groups), count);
  if (freed.length === 0) return;
  const uncut = walk.incumbent.uncutLength > 0 ? someUncutItems(walk, count) : [];
  const found = regroup(walk, {
    freed,
    uncut,
    cap: capFor(walk, freed, uncut),
    slack: heat(walk) * -Math.log(1 - random()),
    keep: pick(random, [0, 0.3, 0.6, 0.8]),
    noise: pick(random, [0.2, 1, 2]),
    pace: 0.25,
    cutting: { discrepancies: 2, diveWork: 2000 * count, noise: 0.1 },
  });
  if (found) walk.replace(freed, found);
}

/** Tries to do without one of the smaller groups at no cost. */
export function dropGroup(walk: Walk): void {
  const { problem, random } = walk.context;
  const small = ranked(walk.groups, (group) => -itemsOf(group).length * (0.3 + random()))[0]!;
  const freed = relatedGroups(walk, small, pick(random, [2, 3, 4, 8, 16]));
  if (freed.length < 2) return;
  const cutting = { discrepancies: 2, diveWork: 2000 * freed.length };
  const found = regroup(walk, {
    freed,
    cap: freed.length - 1,
    slack: 0,
    keep: pick(random, [0, 0.7, 1]),
    noise: 1,
    pace: 0.25,
    cutting,
  });
  if (found && compareScores(problem, scoreOf(problem, found), scoreOf(problem, freed)) < 0) walk.replace(freed, found);
}

/** What a step uphill may typically cost: a small part of one group's share of the gap. */
function heat({ context, incumbent, tariff, groups }: Walk): number {
  const { problem } = context;
  if (problem.objective === "cost" || tariff.firstBonus > 0 || incumbent.uncutLength > 0) return 0;
  return (
    (HEAT * tariff.unit * Math.max(0, objectiveOf(problem, incumbent.score) - incumbent.outcome.bound.value)) /
    groups.length
  );
}
