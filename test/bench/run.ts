// One method on one job, in a process of its own so that its peak memory is its own.
import { readFileSync } from "node:fs";
import type { Job } from "../../src/model/job.ts";
import type { Solver } from "../../src/model/solving.ts";
import { verifyPlan } from "../../src/model/verify.ts";
import { bestFit } from "./best-fit.ts";

export type Contender = "best" | "paper" | "best-fit";

export interface Run {
  loss: number;
  cost: number;
  bars: number;
  groups: number;
  layouts: number;
  lowerBound?: number;
  gap?: number;
  ending?: string;
  warnings?: string[];
  seconds: number;
  /** Seconds to the first plan, and to the final loss or cost. */
  first?: number;
  found?: number;
  /** Absent in the browser, whose workers are in other processes. */
  megabytes?: number;
}

async function builtSolver() {
  const built = new URL("../../dist/node/worker/node-solver.js", import.meta.url);
  const { nodeSolver } = (await import(built.href)) as { nodeSolver: Solver };
  return { solver: nodeSolver, close: async () => undefined };
}

async function run(job: Job, contender: Contender, inBrowser: boolean): Promise<Run> {
  const megabytes = () => process.resourceUsage().maxRSS / 1024;
  const { solver, close } = await (inBrowser ? (await import("./chromium-solver.ts")).chromiumSolver() : builtSolver());
  const started = performance.now();
  const seconds = () => (performance.now() - started) / 1000;
  try {
    if (contender === "best-fit") return { ...bestFit(job), seconds: seconds(), megabytes: megabytes() };
    const reached = new Map<number, number>();
    const plan = await solver(
      { ...job, settings: { ...job.settings, method: contender } },
      { onProgress: ({ best }) => best && !reached.has(best.objective) && reached.set(best.objective, seconds()) },
    );
    const times = { seconds: seconds(), first: [...reached.values()][0], found: [...reached.values()].at(-1) };
    const faults = verifyPlan(job, plan);
    if (faults.length > 0) throw new Error(faults.join("\n"));
    return {
      ...plan.summary,
      ...times,
      warnings: plan.warnings.map(({ code }) => code),
      megabytes: inBrowser ? undefined : megabytes(),
    };
  } finally {
    await close();
  }
}

const [contender, place] = process.argv.slice(2);
console.log(
  JSON.stringify(await run(JSON.parse(readFileSync(0, "utf8")), contender as Contender, place === "browser")),
);
