import type { Context } from "../context.ts";
import type { Master, Relaxation } from "../lp/master.ts";
import { priceStepOf, tariffFor } from "../lp/tariff.ts";
import type { Bound } from "../outcome.ts";
import { orderedLength, type Problem } from "../problem.ts";
import { flatBound, oneGroupBound, roundUp } from "./bounds.ts";
import { Prover } from "./prover.ts";

export interface BoundOptions {
  readonly cap: number;
  /** The bound holds for plans that leave no more than this uncut. */
  readonly uncutLength: number;
  readonly work: number;
}

/** The master comes with the price of the bars as its tariff. With `refine`, its stand-ins serve only to start it. */
export function boundWith(
  { problem, effort }: Context,
  coarse: Problem,
  master: Master,
  refine: boolean,
  { cap, uncutLength, work }: BoundOptions,
): { bound: Bound; barsPrice: number; relaxation: Relaxation | undefined } {
  const prover = new Prover(coarse, master, { uncutLength, refine, mustStop: effort.allow(work) });
  const step = priceStepOf(problem);
  const cutLength = orderedLength(problem) - uncutLength;
  const oneGroup = cap === 1 && uncutLength === 0;
  let barsPrice = 0;
  if (problem.objective === "cost" || oneGroup) {
    master.leftovers[0] = 0;
    const { charged, relaxation } = prover.prove(master.tariff, step);
    barsPrice = roundUp(charged, step);
    if (problem.objective === "cost") return { relaxation, barsPrice, bound: flatBound(barsPrice) };
    master.leftovers[0] = cap;
  }

  const { charged, perGroup, relaxation } = prover.prove(tariffFor(coarse, "objective", false), 1);
  const bound = oneGroup
    ? oneGroupBound(problem, { barsLength: barsPrice, step, charged: roundUp(charged, 1), cutLength })
    : { value: roundUp(charged - cutLength, 1), relaxed: Math.max(0, charged - cutLength), perGroup };
  return { relaxation, barsPrice, bound };
}
