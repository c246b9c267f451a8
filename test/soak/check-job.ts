import { verifyPlan } from "../../src/model/verify.ts";
import { mixedJob } from "../support/random-jobs.ts";
import { solveForTest } from "../support/solve.ts";

/** Solves one random job, every tenth with no WebAssembly, and returns the verifier's faults. */
export async function faultsOfJob(seed: number) {
  // A short limit makes the search less patient, so that it passes through all its stages within the work allowed.
  const mixed = mixedJob(seed);
  const job = { ...mixed, settings: { ...mixed.settings, timeLimit: 0.2 } };
  return verifyPlan(job, await solveForTest(job, { work: 120_000, webAssembly: seed % 10 !== 0 }));
}
