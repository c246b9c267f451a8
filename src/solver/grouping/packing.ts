import { range, sum } from "../numbers.ts";
import { fitsGroup, loadOf, type Problem } from "../problem.ts";

/** Items that must share a group. */
export interface Cluster {
  readonly items: readonly number[];
  readonly load: number;
  /** The length of its longest item. */
  readonly longest: number;
  /** The long leftover that it counts on, which no length in its group may reach; Infinity where it has none. */
  readonly leftover: number;
}

export function singleCluster(problem: Problem, item: number): Cluster {
  return { items: [item], load: loadOf(problem, item), longest: problem.items[item]!.length, leftover: Infinity };
}

export function canJoin(problem: Problem, a: Cluster, b: Cluster): boolean {
  return (
    fitsGroup(problem, a.items.length + b.items.length, a.load + b.load) &&
    (a.leftover === Infinity || b.leftover === Infinity) &&
    Math.max(a.longest, b.longest) < Math.min(a.leftover, b.leftover)
  );
}

export function join(a: Cluster, b: Cluster): Cluster {
  return {
    items: a.items.concat(b.items),
    load: a.load + b.load,
    longest: Math.max(a.longest, b.longest),
    leftover: Math.min(a.leftover, b.leftover),
  };
}

/** Packs clusters into at most `cap` groups, or gives up. Each group lists the clusters in it. */
export function pack(problem: Problem, clusters: readonly Cluster[], cap: number): Cluster[][] | undefined {
  const byCount = (cluster: Cluster): number => cluster.items.length / problem.maxLengthsPerGroup;
  const byLoad = (cluster: Cluster): number => cluster.load / problem.maxGroupLength;
  const bulk = (cluster: Cluster): number => Math.max(byCount(cluster), byLoad(cluster));
  const holders = clusters.filter(({ leftover }) => leftover < Infinity).sort((a, b) => a.leftover - b.leftover);
  const others = clusters
    .filter(({ leftover }) => leftover === Infinity)
    .sort((a, b) => bulk(b) - bulk(a) || b.longest - a.longest);
  if (holders.length > cap) return undefined;

  const attempt = (evenly: boolean): Cluster[][] | undefined => {
    const members = holders.map((cluster) => [cluster]);
    const totals = [...holders];
    for (const cluster of others) {
      let at = -1;
      if (!evenly) at = totals.findIndex((total) => canJoin(problem, total, cluster));
      else if (totals.length === cap) {
        totals.forEach((total, index) => {
          if (canJoin(problem, total, cluster) && (at < 0 || byLoad(total) < byLoad(totals[at]!))) at = index;
        });
      }
      if (at >= 0) {
        members[at]!.push(cluster);
        totals[at] = join(totals[at]!, cluster);
      } else if (totals.length < cap) {
        members.push([cluster]);
        totals.push(cluster);
      } else return undefined;
    }
    return members;
  };
  // First fit suits one limit; where both bind, it fills some groups by load and others by count.
  return attempt(false) ?? (problem.maxGroupLength < Infinity ? attempt(true) : undefined);
}

/** As few groups as packing finds. */
export function packTightly(problem: Problem): number[][] {
  const singles = range(problem.items.length).map((item) => singleCluster(problem, item));
  let groups = pack(problem, singles, Infinity)!;
  for (let low = fewestGroups(problem); low < groups.length;) {
    const middle = (low + groups.length) >>> 1;
    const fewer = pack(problem, singles, middle);
    if (fewer) groups = fewer;
    else low = middle + 1;
  }
  return groups.map(itemsIn);
}

export function itemsIn(clusters: readonly Cluster[]): number[] {
  return clusters.flatMap(({ items }) => items).sort((a, b) => a - b);
}

/** No plan that cuts everything has fewer groups. */
export function fewestGroups(problem: Problem): number {
  const { items, maxGroupLength, maxLengthsPerGroup } = problem;
  const loads = items.map((_, item) => loadOf(problem, item)).filter((load) => load <= maxGroupLength);
  const shared = Math.max(
    Math.min(1, loads.length),
    Math.ceil(loads.length / maxLengthsPerGroup),
    Math.ceil(sum(loads, Number) / maxGroupLength) || 0,
  );
  return items.length - loads.length + shared;
}
