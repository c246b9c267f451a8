import type { Highs } from "highs";
import { GreedyCutter } from "../cutting/greedy.ts";
import type { Effort } from "../effort.ts";
import type { Outcome, Request } from "../outcome.ts";
import { fillGroups, nestedPairs } from "../paper/groups.ts";
import { Remaining } from "../remaining.ts";

export function* search({ problem }: Request, highs: Highs | undefined, _effort: Effort): Generator<Outcome, Outcome> {
  const cutter = new GreedyCutter(problem, Remaining.after(problem));
  const solution = fillGroups(problem, nestedPairs(problem))
    .map((items) => cutter.cut(items))
    .filter((group) => group.length > 0);
  const outcome = {
    solution,
    bound: { value: 0, relaxed: 0, perGroup: 0 },
    groupCap: solution.length,
    cutsMost: false,
    engineUnavailable: !highs,
  };
  yield outcome;
  return { ...outcome, ending: "settled" };
}
