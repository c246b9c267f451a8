import type { Context } from "../context.ts";
import { GreedyCutter } from "../cutting/greedy.ts";
import { openScope } from "../grouping/open-scope.ts";
import { withMaster, type Master, type Relaxation } from "../lp/master.ts";
import { tariffFor, type Tariff } from "../lp/tariff.ts";
import { gcd, range } from "../numbers.ts";
import type { Bound } from "../outcome.ts";
import { orderedLength, type Pattern } from "../problem.ts";
import { Remaining } from "../remaining.ts";
import { flatBound, oneGroupBound, roundUp } from "./bounds.ts";
import { coarsen, type Coarse } from "./coarse.ts";

/** The most lengths that one dive takes on. A larger order is planned in parts. */
export const MOST_LENGTHS = 600;

/** What the LP of the whole order, with no groups, has to say. */
export interface Root {
  readonly bound: Bound;
  /** No plan's bars come to a lower price. */
  readonly barsPrice: number;
  /** The problem that was solved, to which the fields below refer. */
  readonly coarse: Coarse;
  readonly tariff: Tariff;
  /** Absent where time ran out first. */
  readonly relaxation: Relaxation | undefined;
  /** Patterns that cost little at the LP's prices. */
  readonly patterns: readonly Pattern[];
}

export interface RootOptions {
  readonly cap: number;
  /** The bound holds for plans that leave no more than this uncut. */
  readonly uncutLength: number;
  /** Above so many lengths, or stock lengths, neighbours are merged. */
  readonly resolution: number;
  readonly work: number;
}

/** Of the dearest pattern's 1000. */
const CHEAP_REDUCED_COST = 30;
const CHEAP_PATTERNS_PER_ITEM = 6;

/** Solves the pattern LP with as many credited leftovers as the cap has groups. Further long leftovers are only loss. */
export function solveRoot(context: Context, options: RootOptions): Root {
  const coarse = coarsen(context.problem, options.resolution);
  const { problem } = coarse;
  const scope = openScope(problem, range(problem.items.length), options.cap, options.uncutLength === 0);
  const remaining = Remaining.after(problem);
  const standIns = Math.max(problem.items.length, problem.bars.length) > MOST_LENGTHS;
  const task = { scopes: [scope], remaining, tariff: tariffFor(problem, "bars", false), standIns };

  return withMaster({ ...context, problem }, task, (master): Root => {
    master.seed(new GreedyCutter(problem, remaining.copy()).cut(scope.items).map(({ pattern }) => pattern));
    const { relaxation, ...bounds } = boundWith(context, master, tariffFor(problem, "objective", false), options);
    const used = relaxation?.used.map(({ column }) => column.pattern) ?? [];
    let patterns = standIns ? used : master.patterns;
    if (relaxation && !standIns && problem.maxLengthsPerBar <= 2) {
      const cheap = master.columnsBelow(
        relaxation.prices,
        CHEAP_REDUCED_COST,
        CHEAP_PATTERNS_PER_ITEM * scope.items.length,
      );
      patterns = [...cheap.columns.map(({ pattern }) => pattern), ...used];
    }
    return { ...bounds, coarse, tariff: master.tariff, relaxation, patterns };
  });
}

/** The master comes with the price of the bars as its tariff. */
function boundWith(
  { problem, effort }: Context,
  master: Master,
  byLoss: Tariff,
  { cap, uncutLength, work }: RootOptions,
): Pick<Root, "bound" | "barsPrice" | "relaxation"> {
  const mustStop = effort.allow(work);
  const step = problem.bars.map(({ price }) => price).reduce(gcd) || 1;
  const cutLength = orderedLength(problem) - uncutLength;
  const inUnits = (cost: number): number =>
    (cost - master.tariff.uncut * uncutLength - 1e-11 * Math.abs(cost)) / master.tariff.unit;
  const solve = (grid: number): Relaxation | undefined =>
    master.solve((value, bound) => roundUp(inUnits(bound), grid) >= roundUp(inUnits(value), grid) || mustStop());

  const oneGroup = cap === 1 && uncutLength === 0;
  let barsPrice = 0;
  if (problem.objective === "cost" || oneGroup) {
    master.leftovers[0] = 0;
    const relaxation = solve(step);
    barsPrice = roundUp(inUnits(relaxation?.bound ?? 0), step);
    if (problem.objective === "cost") return { relaxation, barsPrice, bound: flatBound(barsPrice) };
    master.leftovers[0] = cap;
  }

  master.setTariff(byLoss);
  const relaxation = solve(1);
  const charged = inUnits(relaxation?.bound ?? 0);
  const bound = oneGroup
    ? oneGroupBound(problem, { barsLength: barsPrice, step, charged: roundUp(charged, 1), cutLength })
    : {
        value: roundUp(charged - cutLength, 1),
        relaxed: Math.max(0, charged - cutLength),
        perGroup: (relaxation?.safePrices.leftovers[0] ?? 0) / byLoss.unit,
      };
  return { relaxation, barsPrice, bound };
}
