import type { Goal, Master, Relaxation } from "../lp/master.ts";
import { realPatterns } from "../lp/real-patterns.ts";
import type { Tariff } from "../lp/tariff.ts";
import { greatest } from "../numbers.ts";
import type { Problem } from "../problem.ts";
import { roundUp } from "./bounds.ts";

export interface Proof {
  /** No plan's bars, less its credit, come to less. In the objective's units. */
  readonly charged: number;
  /** What one more credited leftover could take off that. */
  readonly perGroup: number;
  /** The last one solved, which need not be the one that proved the most. */
  readonly relaxation: Relaxation | undefined;
}

export interface ProverOptions {
  /** The proofs hold for plans that leave no more than this uncut. */
  readonly uncutLength: number;
  /** The master's stand-ins serve only to start it. */
  readonly refine: boolean;
  readonly mustStop: () => boolean;
}

/** On shortage: what a unit of length left uncut costs, in units of bar. Each gives a true bound. */
const UNCUT_RATES = [1.05, 1.5, 4, 30];

/** Solves one master under several tariffs, and reads from each the most that it proves. */
export class Prover {
  readonly #problem: Problem;
  readonly #master: Master;
  readonly #options: ProverOptions;
  #mustRefine: boolean;

  constructor(problem: Problem, master: Master, options: ProverOptions) {
    this.#problem = problem;
    this.#master = master;
    this.#options = options;
    this.#mustRefine = options.refine;
  }

  /** Stops once the bound can no longer reach another multiple of `grid`. */
  prove(tariff: Tariff, grid: number): Proof {
    let best: Proof = { charged: 0, perGroup: 0, relaxation: undefined };
    for (const relaxation of this.#relaxations(tariff, grid)) {
      const charged = this.#inUnits(relaxation.bound);
      const perGroup = relaxation.safePrices.leftovers[0]! / tariff.unit;
      best = charged > best.charged ? { charged, perGroup, relaxation } : { ...best, relaxation };
    }
    return best;
  }

  /** Each is yielded while the master still has the tariff that it was solved with. */
  *#relaxations(tariff: Tariff, grid: number): Generator<Relaxation> {
    const master = this.#master;
    const onGrid = (cost: number): number => roundUp(this.#inUnits(cost), grid);
    const goal: Goal = {
      thorough: true,
      isMet: (value, bound) => onGrid(bound) >= onGrid(value) || this.#options.mustStop(),
    };
    for (const uncut of this.#uncutCosts(tariff)) {
      master.setTariff({ ...tariff, uncut });
      const rough = master.solve(goal);
      if (!rough) continue;
      yield rough;
      if (!this.#mustRefine) continue;
      this.#mustRefine = false;
      master.seed(realPatterns(this.#problem, rough.used));
      master.dropStandIns();
      const refined = master.solve(goal);
      if (refined) yield refined;
    }
  }

  #uncutCosts({ barCost, uncut }: Tariff): number[] {
    if (this.#options.uncutLength === 0) return [uncut];
    const { bars } = this.#problem;
    const perLength = greatest(bars.keys(), (bar) => barCost[bar]! / bars[bar]!.length);
    return [...UNCUT_RATES.map((rate) => rate * perLength), uncut];
  }

  #inUnits(cost: number): number {
    const { uncut, unit } = this.#master.tariff;
    return (cost - uncut * this.#options.uncutLength - 1e-11 * Math.abs(cost)) / unit;
  }
}
