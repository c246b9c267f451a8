import { join, pack, singleCluster, type Cluster } from "../grouping/packing.ts";
import { groupBy } from "../numbers.ts";
import type { Problem, Solution } from "../problem.ts";

const BUNDLE_LENGTHS = 32;

/**
 * Groups of hundreds of lengths are too large to be parts. This gives the same order with small groups and no long
 * leftovers, whose plans `intoGroups` packs into the true groups; or undefined where groups are small already.
 */
export function inBundles(problem: Problem, cap: number): Problem | undefined {
  if (problem.items.length <= cap * BUNDLE_LENGTHS) return undefined;
  const maxLengthsPerGroup = Math.min(BUNDLE_LENGTHS, Math.ceil(problem.maxLengthsPerGroup / 4));
  return {
    ...problem,
    maxLengthsPerGroup,
    maxLengthsPerBar: Math.min(problem.maxLengthsPerBar, maxLengthsPerGroup),
    maxGroupLength: Math.floor(problem.maxGroupLength / 2),
    minLeftover: problem.bars.at(-1)!.capacity,
  };
}

export function intoGroups(problem: Problem, bundles: Solution, cap: number): Solution | undefined {
  const layouts = bundles.flat();
  const clusterOf = new Map<number, Cluster>();
  for (const { pattern } of layouts) {
    const joined = [
      ...new Set(pattern.items.map((item) => clusterOf.get(item) ?? singleCluster(problem, item))),
    ].reduce(join);
    for (const item of joined.items) clusterOf.set(item, joined);
  }
  const byCluster = groupBy(layouts, ({ pattern }) => clusterOf.get(pattern.items[0]!)!);
  return pack(problem, [...byCluster.keys()], cap)?.map((clusters) =>
    clusters.flatMap((cluster) => byCluster.get(cluster)!),
  );
}
