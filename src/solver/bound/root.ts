import type { Context } from "../context.ts";
import { GreedyCutter } from "../cutting/greedy.ts";
import { openScope } from "../grouping/open-scope.ts";
import { withMaster, type Relaxation, type Used } from "../lp/master.ts";
import type { Prices } from "../lp/pricer.ts";
import { tariffFor, type Tariff } from "../lp/tariff.ts";
import { gcd, least, range, sum } from "../numbers.ts";
import type { Bound } from "../outcome.ts";
import { loadOf, longFrom, type Pattern, type Problem } from "../problem.ts";
import { Remaining } from "../remaining.ts";
import { coarsen, type Coarse } from "./coarse.ts";

/** The most lengths that one dive takes on. A larger order is planned in parts. */
export const MOST_LENGTHS = 600;

/** What the LP of the whole order, with no groups, has to say. */
export interface Root {
  readonly bound: Bound;
  /** No plan's bars come to a lower price. */
  readonly barsPrice: number;
  /** The problem that was solved, and the patterns in it that cost least at the LP's prices. */
  readonly coarse: Coarse;
  readonly patterns: readonly Pattern[];
  readonly prices?: Prices;
  readonly tariff: Tariff;
  readonly used: readonly Used[];
}

export interface RootOptions {
  readonly cap: number;
  /** The bound holds for plans that leave no more than this uncut. */
  readonly uncutLength: number;
  /** Above so many lengths, or stock lengths, neighbours are merged. */
  readonly resolution: number;
  readonly work: number;
}

/** Solves the pattern LP with as many credited leftovers as the cap has groups. Further long leftovers are only loss. */
export function solveRoot(context: Context, { cap, uncutLength, resolution, work }: RootOptions): Root {
  const coarse = coarsen(context.problem, resolution);
  const { problem } = coarse;
  const scope = openScope(problem, range(problem.items.length), cap, uncutLength === 0);
  const remaining = Remaining.after(problem);
  const byBars = tariffFor(problem, "bars", false);
  const byLoss = tariffFor(problem, "objective", false);
  const priceStep = context.problem.bars.map(({ price }) => price).reduce(gcd) || 1;
  const cutLength = sum(range(context.problem.items.length), (item) => loadOf(context.problem, item)) - uncutLength;
  const inUnits = (cost: number, tariff: Tariff): number =>
    (cost - tariff.uncut * uncutLength - 1e-11 * Math.abs(cost)) / tariff.unit;
  const mustStop = context.effort.allow(work);
  const wholeBars = problem.objective === "cost" || (cap === 1 && uncutLength === 0);

  return withMaster(
    { ...context, problem },
    [scope],
    remaining,
    wholeBars ? byBars : byLoss,
    (master): Root => {
      const solve = (step: number): Relaxation | undefined => {
        const rounded = (cost: number): number => roundUp(inUnits(cost, master.tariff), step);
        return master.solve((value, bound) => rounded(bound) >= rounded(value) || mustStop());
      };
      const root = (relaxation: Relaxation | undefined, barsPrice: number, bound: Bound): Root => {
        const cheap =
          relaxation && problem.maxLengthsPerBar <= 2 && problem.items.length <= MOST_LENGTHS
            ? master.columnsBelow(relaxation.prices, 30, 6 * scope.items.length).columns
            : [];
        return {
          bound,
          barsPrice,
          coarse,
          tariff: master.tariff,
          prices: relaxation?.prices,
          used: relaxation?.used ?? [],
          patterns: [
            ...cheap.map(({ pattern }) => pattern),
            ...((cheap.length > 0 || problem.items.length > MOST_LENGTHS) && relaxation
              ? relaxation!.used.map(({ column }) => column.pattern)
              : master.patterns),
          ],
        };
      };
      master.seed(new GreedyCutter(problem, remaining.copy()).cut(scope.items).map(({ pattern }) => pattern));

      let barsPrice = 0;
      if (wholeBars) {
        master.leftovers[0] = 0;
        const relaxation = solve(priceStep);
        barsPrice = roundUp(inUnits(relaxation?.bound ?? 0, byBars), priceStep);
        if (problem.objective === "cost")
          return root(relaxation, barsPrice, { value: barsPrice, relaxed: barsPrice, perGroup: 0 });
        master.leftovers[0] = cap;
        master.setTariff(byLoss);
      }

      const relaxation = solve(1);
      const charged = inUnits(relaxation?.bound ?? 0, byLoss);
      if (wholeBars)
        return root(
          relaxation,
          barsPrice,
          oneGroupBound(context.problem, roundUp(charged, 1), barsPrice, priceStep, cutLength),
        );
      const perGroup = (relaxation?.safePrices.leftovers[0] ?? 0) / byLoss.unit;
      return root(relaxation, 0, {
        value: Math.max(0, roundUp(charged, 1) - cutLength),
        relaxed: Math.max(0, charged - cutLength),
        perGroup,
      });
    },
    problem.items.length > MOST_LENGTHS,
  );
}

function roundUp(value: number, step: number): number {
  return Math.max(0, step * Math.ceil(value / step));
}

/** Bars come to a multiple of `step`, and one group's long leftover is either none or within a known range. */
function oneGroupBound(problem: Problem, floor: number, barsLength: number, step: number, cutLength: number): Bound {
  const shortest = longFrom(problem, 0);
  const longest = Math.max(0, problem.bars.at(-1)!.capacity - problem.kerf - problem.items.at(-1)!.size);
  const barsFrom = (length: number): number => Math.max(barsLength, roundUp(length, step));
  const withLeftover = longest < shortest ? Infinity : Math.max(floor, barsFrom(floor + shortest) - longest);
  const value = Math.max(0, Math.min(barsFrom(floor), withLeftover) - cutLength);
  return { value, relaxed: Math.max(0, barsLength - longest - cutLength), perGroup: longest };
}

/** The bound that needs no engine: every piece is paid for at the lowest rate that the stock has. */
export function simpleBound(problem: Problem, cutLength: number): Bound {
  const rate = least(problem.bars, ({ price, length }) => price / length);
  const value = problem.objective === "cost" && cutLength > 0 ? Math.floor(cutLength * rate * (1 - 1e-12)) : 0;
  return { value, relaxed: value, perGroup: 0 };
}
