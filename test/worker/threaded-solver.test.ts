import { afterEach, describe, expect, test, vi } from "vitest";
import { EXAMPLE_JOB } from "../../src/model/example.ts";
import type { Progress } from "../../src/model/solving.ts";
import { verifyPlan } from "../../src/model/verify.ts";
import { solve } from "../../src/solver/solve.ts";
import { nodeSolver } from "../../src/worker/node-solver.ts";
import type { Assignment, WorkerMessage } from "../../src/worker/protocol.ts";
import { threadedSolver } from "../../src/worker/threaded-solver.ts";
import { towerJob, withSettings } from "../support/random-jobs.ts";

const threeMaterials = {
  ...EXAMPLE_JOB,
  stock: ["A", "B", "C"].flatMap((material) => EXAMPLE_JOB.stock.map((row) => ({ ...row, material }))),
  order: ["A", "B", "C"].flatMap((material) => EXAMPLE_JOB.order.map((row) => ({ ...row, material }))),
};

/** Workers that do nothing until the test speaks for them. */
function puppets() {
  const workers: { assignment: Assignment; say: (message: WorkerMessage) => void; ended: boolean }[] = [];
  const solver = threadedSolver({
    cores: 2,
    start(assignment, say) {
      const worker = { assignment, say, ended: false };
      workers.push(worker);
      return () => void (worker.ended = true);
    },
  });
  const reportPlans = () =>
    workers.forEach(({ assignment, say }) =>
      solve(assignment.requests, {
        highs: undefined,
        secondsLeft: () => 0,
        report: (request, outcome) =>
          say({ kind: "report", request, changes: { ...outcome, ending: undefined, engineUnavailable: false } }),
      }),
    );
  return { workers, solver, reportPlans };
}

afterEach(() => vi.useRealTimers());

describe("the main thread", () => {
  test("shares materials among the cores, and ends workers that overrun the limit", async () => {
    vi.useFakeTimers();
    const { workers, solver, reportPlans } = puppets();
    const planned = solver(threeMaterials);
    reportPlans();
    expect(workers.map(({ assignment }) => assignment.requests.length)).toEqual([2, 1]);
    await vi.advanceTimersByTimeAsync(10_000);
    expect(workers.map(({ ended }) => ended)).toEqual([false, false]);
    await vi.advanceTimersByTimeAsync(500);
    expect(workers.map(({ ended }) => ended)).toEqual([true, true]);
    expect((await planned).summary.ending).toBe("time-limit");
    expect(verifyPlan(threeMaterials, await planned)).toEqual([]);
  });

  test("keeps the last plan of a worker that crashes, with a warning", async () => {
    const { workers, solver, reportPlans } = puppets();
    const planned = solver(EXAMPLE_JOB);
    reportPlans();
    workers[0]!.say({ kind: "failed", reason: "out of memory" });
    expect((await planned).warnings).toContainEqual({ code: "search-failed" });
  });

  test("gives no plan where one material has none", async () => {
    const { workers, solver } = puppets();
    const planned = solver(threeMaterials);
    workers.forEach(({ say }) => say({ kind: "failed", reason: "out of memory" }));
    await expect(planned).rejects.toMatchObject({ name: "NoPlanError", reason: "crashed" });
  });

  test("gives no plan when stopped before the first", async () => {
    await expect(puppets().solver(EXAMPLE_JOB, { signal: AbortSignal.abort() })).rejects.toMatchObject({
      reason: "stopped",
    });
  });
});

describe("on real threads", () => {
  test("several materials each reach their optimum", async () => {
    const plan = await nodeSolver(withSettings(threeMaterials, { timeLimit: 100, maxGroupLength: null }));
    expect(plan.summary).toMatchObject({ loss: 3 * 9790, optimal: true, groups: 6 });
  });

  test("Stop keeps the best plan so far", async () => {
    const job = towerJob(1, { lengths: 200, settings: { timeLimit: 3600 } });
    const stop = new AbortController();
    let seen: Progress["best"];
    const onProgress = ({ best }: Progress) => {
      if (!best?.lowerBound || seen) return;
      seen = best;
      stop.abort();
    };
    const plan = await nodeSolver(job, { signal: stop.signal, onProgress });
    expect(plan.summary).toMatchObject({ ending: "stopped", loss: seen!.objective, lowerBound: seen!.lowerBound });
    expect(verifyPlan(job, plan)).toEqual([]);
  });
});
