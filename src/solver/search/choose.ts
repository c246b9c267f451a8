import { MOST_LENGTHS } from "../bound/root.ts";
import { range } from "../numbers.ts";
import { itemsOf, type Group, type Solution } from "../problem.ts";
import { pick, ranked } from "../random.ts";
import type { Walk } from "./walk.ts";

export function uncutItems(walk: Walk): number[] {
  return range(walk.context.problem.items.length).filter((item) => !walk.groupOf(item));
}

/** Up to `count` groups, most of them reached from the first through items that cut well together. */
export function relatedGroups(walk: Walk, first: Group, count: number): Solution {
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

export function someUncutItems(walk: Walk, groups: number): number[] {
  const { random } = walk.context;
  return ranked(uncutItems(walk), random).slice(0, Math.floor(random() * 4 * groups));
}

/** The groups that may take the place of those freed: as many again, and a few more if the cap has room. */
export function capFor(walk: Walk, freed: Solution, uncut: readonly number[]): number {
  const spare = walk.incumbent.outcome.groupCap - walk.groups.length;
  return freed.length + Math.max(0, Math.min(spare, 1 + uncut.length));
}
