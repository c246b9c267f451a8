import type { Highs } from "highs";
import type { Outcome } from "../solver/outcome.ts";
import { solve } from "../solver/solve.ts";
import type { Assignment, WorkerMessage } from "./protocol.ts";

/** The worker's side: solves the assignment and posts what changes. */
export async function serve(
  { requests, deadline }: Assignment,
  loadHighs: () => Promise<Highs>,
  post: (message: WorkerMessage) => void,
): Promise<void> {
  const posted: (Outcome | undefined)[] = [];
  const report = (request: number, outcome: Outcome): void => {
    const changes = Object.entries(outcome).filter(([key, value]) => value !== posted[request]?.[key as keyof Outcome]);
    posted[request] = outcome;
    post({ kind: "report", request, changes: Object.fromEntries(changes) });
  };
  try {
    // The search says in its outcome that it had to do without.
    const highs = await loadHighs().catch(() => undefined);
    solve(requests, { highs, secondsLeft: () => (deadline - Date.now()) / 1000, report });
    post({ kind: "done" });
  } catch (error) {
    post({ kind: "failed", reason: error instanceof Error ? (error.stack ?? error.message) : String(error) });
  }
}
