import type { Job } from "../../src/model/job.ts";
import { verifyPlan } from "../../src/model/verify.ts";
import { tinyJob } from "../support/random-jobs.ts";
import { solveForTest } from "../support/solve.ts";
import { bruteForce } from "./brute-force.ts";

const MOST_PIECES = 8;

/** A tiny job, every fourth one with two materials; undefined where brute force would take too long. */
export function bruteForceJob(seed: number): Job | undefined {
  const job = tinyJob(seed);
  if (job.order.reduce((sum, { quantity }) => sum + quantity, 0) > MOST_PIECES) return undefined;
  if (seed % 4 !== 0) return job;
  const stock = ["A", "B"].flatMap((material) => job.stock.map((row) => ({ ...row, material })));
  return { ...job, stock, order: job.order.map((row, index) => ({ ...row, material: index % 2 === 0 ? "A" : "B" })) };
}

/** `lies` are false claims and broken promises; `missed` only says that a better plan exists. */
export async function compareWithBruteForce(job: Job) {
  const plan = await solveForTest(job);
  const paper = await solveForTest({ ...job, settings: { ...job.settings, method: "paper", maxGroups: null } });
  const { summary } = plan;
  const cap = job.settings.maxGroups ?? Math.max(paper.summary.groups, summary.groups);
  const best = bruteForce(job, cap);
  const objective = job.settings.objective === "cost" ? summary.cost : summary.loss;
  const extraLeftovers = plan.warnings.some(({ code }) => code === "extra-long-leftovers");
  const lies = [
    ...verifyPlan(job, plan),
    ...verifyPlan({ ...job, settings: { ...job.settings, maxGroups: null } }, paper),
  ];
  if (summary.groups > cap)
    return { lies: summary.optimal ? [...lies, "optimal above the cap"] : lies, missed: false, proven: false };

  if (best.cutLength < summary.pieceLength) lies.push("cuts more than is possible");
  if (summary.lowerBound > best.objective + 1e-9) lies.push(`bound ${summary.lowerBound} above ${best.objective}`);
  if (summary.optimal && (best.cutLength > summary.pieceLength || best.objective < objective))
    lies.push("falsely optimal");
  if (job.settings.maxGroups === null && paper.summary.pieceLength >= summary.pieceLength) {
    const paperBreaksRule = paper.warnings.some(({ code }) => code === "extra-long-leftovers");
    if (paper.summary.pieceLength > summary.pieceLength) lies.push("cuts less than the paper's method");
    if (summary.groups > paper.summary.groups) lies.push("more groups than the paper's method");
    if (paper.summary.lowerBound > best.objective + 1e-9) lies.push("the paper's method has a false bound");
    if (job.settings.objective === "waste" && summary.loss > paper.summary.loss && !paperBreaksRule)
      lies.push("more loss than the paper's method");
  }
  const ours = {
    cutLength: summary.pieceLength,
    extraLeftovers,
    objective,
    loss: summary.loss,
    groups: summary.groups,
  };
  return { lies, missed: JSON.stringify(ours) !== JSON.stringify(best), proven: summary.optimal, ours, best };
}
