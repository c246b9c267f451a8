import type { Job } from "../../model/job.ts";
import { toTicks } from "../../model/length.ts";
import type { Plan } from "../../model/plan.ts";
import { packTightly } from "../grouping/packing.ts";
import { groupBy, range, sum } from "../numbers.ts";
import type { Request } from "../outcome.ts";
import { mergeEqualLayouts, type Solution } from "../problem.ts";
import type { Material } from "./materials.ts";

/** One request for each material. `from` must be a sound plan for this job. */
export function requestsFor(job: Job, materials: readonly Material[], from?: Plan): Request[] {
  const { method, seed, timeLimit, maxGroups } = job.settings;
  const caps = maxGroups === null ? [] : shareGroups(materials, maxGroups);
  const earlier = groupBy(from?.groups ?? [], (group) => group.material);
  return materials.map((material, index) => ({
    problem: material.problem,
    method,
    seed,
    timeLimit,
    groupCap: caps[index],
    from: from && toSolution(job, material, earlier.get(material.name) ?? []),
  }));
}

/** Each material gets the groups that it needs; the rest go to those with the most lengths to a group. */
function shareGroups(materials: readonly Material[], maxGroups: number): number[] {
  const lengths = materials.map(({ problem }) => problem.items.length);
  const caps = materials.map(({ problem }) => packTightly(problem).length);
  const crowding = (index: number): number => lengths[index]! / Math.max(1, caps[index]!);
  const indices = range(caps.length);
  for (let spare = Math.min(maxGroups, sum(lengths, Number)) - sum(caps, Number); spare > 0; spare--) {
    caps[indices.reduce((a, b) => (crowding(b) > crowding(a) ? b : a))]!++;
  }
  return caps;
}

function toSolution(job: Job, { problem, scale, barRows }: Material, groups: Plan["groups"]): Solution {
  const itemOf = new Map(problem.items.map(({ length }, item) => [length * scale, item]));
  const barOf = new Map(barRows.flatMap((rows, bar) => rows.map((row) => [row, bar] as const)));
  return groups.map((group) =>
    mergeEqualLayouts(
      group.bars.flatMap(({ cuts, sources }) => {
        const items = cuts.map(({ length }) => itemOf.get(toTicks(length, job.settings.unit))!);
        const counts = cuts.map(({ count }) => count);
        return sources.map(({ row, count }) => ({ pattern: { bar: barOf.get(row)!, items, counts }, count }));
      }),
    ),
  );
}
