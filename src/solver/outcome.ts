import type { Method } from "../model/job.ts";
import type { Ending } from "../model/plan.ts";
import type { Problem, Solution } from "./problem.ts";

/** One material's search. Plain data, so that it can go to a worker. */
export interface Request {
  readonly problem: Problem;
  readonly method: Method;
  readonly seed: number;
  /** Seconds. The search is more patient where it has more. */
  readonly timeLimit: number;
  /** Absent where the paper's method sets the cap. */
  readonly groupCap?: number;
  readonly from?: Solution;
}

/** A lower bound on the objective of every plan that cuts at least as much as ours. */
export interface Bound {
  /** Within the material's group cap. */
  readonly value: number;
  /** With `extra` groups more than the cap, the bound is `relaxed - extra * perGroup`. */
  readonly relaxed: number;
  readonly perGroup: number;
}

export interface ScoredPair {
  /** One item or two, longer first. */
  readonly items: readonly number[];
  readonly meanRemainder: number;
}

/** Where one material's search stands. */
export interface Outcome {
  readonly solution: Solution;
  readonly bound: Bound;
  readonly groupCap: number;
  /** What the paper's method gives, where it ran to its end. */
  readonly paper?: Solution;
  readonly pairs?: readonly ScoredPair[];
  /** No plan cuts more. */
  readonly cutsMost: boolean;
  readonly engineUnavailable: boolean;
  /** Absent while the search goes on. */
  readonly ending?: Exclude<Ending, "stopped">;
}
