import type { Job } from "../model/job.ts";
import type { Plan } from "../model/plan.ts";
import type { SolveOptions, Solver } from "../model/solving.ts";
import { verifyPlan } from "../model/verify.ts";

/** The solver gave a plan that breaks the rules. That is our fault, and the plan is withheld. */
export class UnsoundPlanError extends Error {
  override readonly name = "UnsoundPlanError";
  readonly faults: readonly string[];

  constructor(faults: readonly string[]) {
    super(`The plan failed its check: ${faults.slice(0, 3).join(" ")}`);
    this.faults = faults;
  }
}

/** The only way from a job to a plan, so that none gets past the verifier. */
export async function planJob(job: Job, solver: Solver, options?: SolveOptions): Promise<Plan> {
  const plan = await solver(job, options);
  const faults = verifyPlan(job, plan);
  if (faults.length > 0) throw new UnsoundPlanError(faults);
  return plan;
}
