import type { Job } from "../model/job.ts";
import type { Summary } from "../model/plan.ts";
import type { Desk } from "./desk.ts";
import { planJob } from "./plan-job.ts";
import type { Outcome } from "./state.ts";

export const VARIED_LIMITS = ["maxLengthsPerGroup", "maxLengthsPerBar", "maxGroupLength"] as const;
type VariedLimit = (typeof VARIED_LIMITS)[number];

/** A short search with one limit changed. */
export interface Trial {
  /** Absent for the limits as they are, which get the same short search so that the rows compare fairly. */
  readonly change?: { readonly limit: VariedLimit; readonly value: number | null };
  readonly status: "waiting" | "running" | "done" | "no-plan";
  readonly summary?: Summary;
  readonly uncutPieces?: number;
}

const TRIAL_SECONDS = 2;

export function trialSeconds(job: Job): number {
  return Math.min(job.settings.timeLimit, TRIAL_SECONDS);
}

/** For each limit in force: a quarter less, a quarter more, and none. */
export function trialsFor(job: Job): Trial[] {
  const changes = VARIED_LIMITS.flatMap((limit) => {
    const now = job.settings[limit];
    if (now === null) return [];
    const step = Math.max(1, Math.round(now / 4));
    const near =
      limit === "maxGroupLength"
        ? [0.75, 1.25].map((by) => Number((now * by).toPrecision(2)))
        : [now - step, now + step];
    return [...near.filter((value) => value > 0), null].map((value) => ({ limit, value }));
  });
  return changes.length === 0 ? [] : [undefined, ...changes].map((change) => ({ change, status: "waiting" }));
}

export async function compareLimits(desk: Desk, signal: AbortSignal): Promise<Outcome> {
  const job = desk.getState().result?.job;
  if (!job) return "failed";
  const trials = trialsFor(job);
  for (const [index, trial] of trials.entries()) {
    desk.update({ trials: trials.with(index, { ...trial, status: "running" }) });
    const ended = await runTrial(desk, job, trial, signal);
    // A search that was cut short would make its limit look dearer than it is.
    if (signal.aborted) break;
    trials[index] = ended;
  }
  const finished = trials.filter((trial) => trial.status !== "waiting");
  desk.update({ trials: finished.length > 0 ? finished : undefined });
  return signal.aborted ? "stopped" : "done";
}

async function runTrial(desk: Desk, job: Job, { change }: Trial, signal: AbortSignal): Promise<Trial> {
  const settings = { ...job.settings, ...(change && { [change.limit]: change.value }), timeLimit: trialSeconds(job) };
  try {
    const { summary, uncut } = await planJob({ ...job, settings }, desk.solver, { signal });
    return { change, status: "done", summary, uncutPieces: uncut.reduce((sum, { quantity }) => sum + quantity, 0) };
  } catch {
    return { change, status: "no-plan" };
  }
}
