import type { Context } from "../context.ts";
import type { Goal, Master, Relaxation } from "../lp/master.ts";
import { realPatterns } from "../lp/real-patterns.ts";
import { priceStepOf, tariffFor, type Tariff } from "../lp/tariff.ts";
import { greatest } from "../numbers.ts";
import type { Bound } from "../outcome.ts";
import { orderedLength, type Problem } from "../problem.ts";
import { flatBound, oneGroupBound, roundUp } from "./bounds.ts";

export interface BoundOptions {
  readonly cap: number;
  /** The bound holds for plans that leave no more than this uncut. */
  readonly uncutLength: number;
  readonly work: number;
}

interface Proof {
  /** No plan's bars, less its credit, come to less. In the objective's units. */
  readonly charged: number;
  /** What one more credited leftover could take off that. */
  readonly perGroup: number;
  readonly relaxation: Relaxation | undefined;
}

/** On shortage: what a unit of length left uncut costs, in units of bar. Each gives a true bound; the best is kept. */
const UNCUT_RATES = [1.05, 1.5, 4, 30];

/** The master comes with the price of the bars as its tariff. With `refine`, its stand-ins serve only to start it. */
export function boundWith(
  { problem, effort }: Context,
  coarse: Problem,
  master: Master,
  refine: boolean,
  { cap, uncutLength, work }: BoundOptions,
): { bound: Bound; barsPrice: number; relaxation: Relaxation | undefined } {
  const mustStop = effort.allow(work);
  const step = priceStepOf(problem);
  const cutLength = orderedLength(problem) - uncutLength;
  const inUnits = (cost: number): number =>
    (cost - master.tariff.uncut * uncutLength - 1e-11 * Math.abs(cost)) / master.tariff.unit;

  const solve = (tariff: Tariff, grid: number): Proof => {
    const goal: Goal = {
      thorough: true,
      isMet: (value, bound) => roundUp(inUnits(bound), grid) >= roundUp(inUnits(value), grid) || mustStop(),
    };
    const perLength = greatest(coarse.bars.keys(), (bar) => tariff.barCost[bar]! / coarse.bars[bar]!.length);
    let best: Proof = { charged: 0, perGroup: 0, relaxation: undefined };
    const run = (): Relaxation | undefined => {
      const relaxation = master.solve(goal);
      const charged = inUnits(relaxation?.bound ?? 0);
      if (relaxation && charged > best.charged)
        best = { charged, perGroup: relaxation.safePrices.leftovers[0]! / tariff.unit, relaxation };
      return (best = { ...best, relaxation: relaxation ?? best.relaxation }).relaxation;
    };
    for (const uncut of [...(uncutLength > 0 ? UNCUT_RATES.map((rate) => rate * perLength) : []), tariff.uncut]) {
      master.setTariff({ ...tariff, uncut });
      const rough = run();
      if (!refine || !rough) continue;
      refine = false;
      master.seed(realPatterns(coarse, rough.used));
      master.dropStandIns();
      run();
    }
    return best;
  };

  const oneGroup = cap === 1 && uncutLength === 0;
  let barsPrice = 0;
  if (problem.objective === "cost" || oneGroup) {
    master.leftovers[0] = 0;
    const { charged, relaxation } = solve(master.tariff, step);
    barsPrice = roundUp(charged, step);
    if (problem.objective === "cost") return { relaxation, barsPrice, bound: flatBound(barsPrice) };
    master.leftovers[0] = cap;
  }

  const { charged, perGroup, relaxation } = solve(tariffFor(coarse, "objective", false), 1);
  const bound = oneGroup
    ? oneGroupBound(problem, { barsLength: barsPrice, step, charged: roundUp(charged, 1), cutLength })
    : { value: roundUp(charged - cutLength, 1), relaxed: Math.max(0, charged - cutLength), perGroup };
  return { relaxation, barsPrice, bound };
}
