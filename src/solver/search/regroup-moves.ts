import { MOST_LENGTHS } from "../bound/root.ts";
import { tariffFor } from "../lp/tariff.ts";
import { range } from "../numbers.ts";
import { itemsOf, type Group, type Solution } from "../problem.ts";
import { pick, ranked } from "../random.ts";
import { compareScores, objectiveOf, scoreGroup, scoreOf } from "../score.ts";
import { regroup } from "./regroup.ts";
import type { Walk } from "./walk.ts";

/** The first dive: all the groups at once. */
export function regroupAll(walk: Walk): void {
  const { groups: freed, incumbent } = walk;
  const slack = spareGroups(walk) < 0 ? Infinity : 0;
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
  const short = walk.incumbent.uncutLength > 0;
  const uncut = short ? ranked(uncutItems(walk), random).slice(0, Math.floor(random() * 4 * count)) : [];
  const byLength = short && random() < 0.3;
  const found = regroup(walk, {
    freed,
    uncut,
    cap: freed.length + Math.max(0, Math.min(spareGroups(walk), 1 + uncut.length)),
    tariff: byLength ? tariffFor(problem, "length", false) : walk.tariff,
    slack: short ? 0 : heat(walk) * -Math.log(1 - random()),
    keep: pick(random, [0, 0.3, 0.6, 0.8]),
    noise: pick(random, [0.2, 1, 2]),
    pace: 0.25,
    cutting: { discrepancies: 2, diveWork: 2000 * count, noise: 0.1 },
  });
  if (found && (!byLength || scoreOf(problem, found).cutLength > scoreOf(problem, freed).cutLength))
    walk.replace(freed, found);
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
  if (problem.objective === "cost" || tariff.firstBonus > 0) return 0;
  return (
    (0.1 * tariff.unit * Math.max(0, objectiveOf(problem, incumbent.score) - incumbent.outcome.bound.value)) /
    groups.length
  );
}

function spareGroups(walk: Walk): number {
  return walk.incumbent.outcome.groupCap - walk.groups.length;
}

function uncutItems(walk: Walk): number[] {
  return range(walk.context.problem.items.length).filter((item) => !walk.groupOf(item));
}

/** Up to `count` groups, most of them reached from the first through items that cut well together. */
function relatedGroups(walk: Walk, first: Group, count: number): Solution {
  const { random } = walk.context;
  const chosen: Group[] = [];
  let lengths = 0;
  for (
    let tries = 0, next: Group | undefined = first;
    chosen.length < Math.min(count, walk.groups.length) && tries < 30 * count;
    tries++
  ) {
    if (next && !chosen.includes(next)) {
      lengths += itemsOf(next).length;
      if (lengths > MOST_LENGTHS) break;
      chosen.push(next);
    }
    const item = pick(random, pick(random, pick(random, chosen)).pattern.items);
    next = random() < 0.9 ? walk.groupOf(walk.affinity.partnerOf(item, random)) : pick(random, walk.groups);
  }
  return chosen;
}
