import type { Job } from "../../src/model/job.ts";
import type { Plan } from "../../src/model/plan.ts";
import { verifyPlan } from "../../src/model/verify.ts";
import { loadHighs } from "../../src/solver/engines/load-highs.ts";
import { assemblePlan } from "../../src/solver/job/assemble.ts";
import { splitByMaterial } from "../../src/solver/job/materials.ts";
import { requestsFor } from "../../src/solver/job/requests.ts";
import type { Outcome } from "../../src/solver/outcome.ts";
import { solve } from "../../src/solver/solve.ts";

let loading: ReturnType<typeof loadHighs> | undefined;

/** Solves in this thread under a work budget for each material, so that the plan does not depend on the machine. */
export async function solveForTest(job: Job, options: { work?: number; from?: Plan; webAssembly?: boolean } = {}) {
  const { work = 600_000, from, webAssembly = true } = options;
  const highs = webAssembly ? await (loading ??= loadHighs()) : undefined;
  const materials = splitByMaterial(job);
  const outcomes: Outcome[] = [];
  solve(requestsFor(job, materials, from), {
    highs,
    secondsLeft: () => Infinity,
    workLimit: work,
    report: (index, outcome) => (outcomes[index] = outcome),
  });
  return assemblePlan(job, materials, outcomes);
}

/** The same, but throws where the verifier finds a fault. */
export async function soundPlan(...[job, options]: Parameters<typeof solveForTest>) {
  const plan = await solveForTest(job, options);
  const faults = verifyPlan(job, plan);
  if (faults.length > 0) throw new Error(faults.join("\n"));
  return plan;
}
