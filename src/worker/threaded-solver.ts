import type { Job } from "../model/job.ts";
import type { Plan } from "../model/plan.ts";
import { NoPlanError, type SolveOptions, type Solver } from "../model/solving.ts";
import { verifyPlan } from "../model/verify.ts";
import { assemblePlan, type Interruption } from "../solver/job/assemble.ts";
import { splitByMaterial } from "../solver/job/materials.ts";
import { requestsFor } from "../solver/job/requests.ts";
import { standingOf } from "../solver/job/standing.ts";
import type { Outcome, Request } from "../solver/outcome.ts";
import type { Threads } from "./protocol.ts";

/** Each worker holds its own engine, of some 50 MB. */
const MOST_WORKERS = 4;
const PROGRESS_EVERY_MS = 200;
/** How long past the limit a worker may take to hand in its last plan. */
const GRACE_MS = 300;

/** Solves the materials on several workers, keeping each one's last report so that any ending has a plan. */
export function threadedSolver(threads: Threads): Solver {
  return async (job: Job, { signal, onProgress, from }: SolveOptions = {}): Promise<Plan> => {
    const started = Date.now();
    const materials = splitByMaterial(job);
    const requests = requestsFor(job, materials, from && verifyPlan(job, from).length === 0 ? from : undefined);
    const outcomes = new Map<number, Outcome>();
    const planned = (): Outcome[] | undefined =>
      outcomes.size === requests.length ? requests.map((_, index) => outcomes.get(index)!) : undefined;
    const progress = (): void => {
      const all = planned();
      onProgress?.({ seconds: (Date.now() - started) / 1000, best: all && standingOf(job, materials, all) });
    };

    const cleanUps: (() => void)[] = [];
    let failure: string | undefined;
    const interruption = await new Promise<Interruption | undefined>((finish) => {
      if (signal?.aborted) return finish("stopped");
      const deadline = started + job.settings.timeLimit * 1000;
      const stop = (): void => finish("stopped");
      const timers = [
        setInterval(progress, PROGRESS_EVERY_MS),
        // With no plan yet, the first one is worth waiting for.
        setInterval(() => Date.now() > deadline + GRACE_MS && planned() && finish("time-limit"), 50),
      ];
      signal?.addEventListener("abort", stop);
      cleanUps.push(
        () => timers.forEach(clearInterval),
        () => signal?.removeEventListener("abort", stop),
      );

      const shares = shareOut(requests, Math.min(threads.cores, MOST_WORKERS));
      const busy = new Set(shares);
      if (busy.size === 0) finish(undefined);
      for (const share of shares) {
        const end = threads.start({ requests: share.map((index) => requests[index]!), deadline }, (message) => {
          if (message.kind === "report") {
            const index = share[message.request]!;
            const first = !outcomes.has(index);
            outcomes.set(index, { ...outcomes.get(index), ...message.changes } as Outcome);
            if (first && planned()) progress();
            return;
          }
          if (message.kind === "failed") failure = message.reason;
          busy.delete(share);
          if (busy.size === 0) finish(failure === undefined ? undefined : "failed");
        });
        cleanUps.push(end);
      }
    }).finally(() => cleanUps.forEach((cleanUp) => cleanUp()));

    const all = planned();
    if (!all && from && interruption === "stopped" && requests[0]?.from) return from;
    if (!all) throw new NoPlanError(interruption === "stopped" ? "stopped" : "crashed", { cause: failure });
    progress();
    return assemblePlan(job, materials, all, failure === undefined ? interruption : "failed");
  };
}

/** Request indices by worker: the largest first, each to the worker with the fewest lengths so far. */
function shareOut(requests: readonly Request[], workers: number): number[][] {
  const sizeOf = (index: number): number => requests[index]!.problem.items.length + 1;
  const shares = Array.from({ length: Math.min(Math.max(1, workers), requests.length) }, () => ({
    indices: [] as number[],
    size: 0,
  }));
  for (const index of [...requests.keys()].sort((a, b) => sizeOf(b) - sizeOf(a))) {
    const lightest = shares.reduce((a, b) => (b.size < a.size ? b : a));
    lightest.indices.push(index);
    lightest.size += sizeOf(index);
  }
  return shares.map(({ indices }) => indices);
}
