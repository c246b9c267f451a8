import type { Outcome, Request } from "../solver/outcome.ts";

/** The one message that a worker gets. A busy worker hears no other, so Stop ends it. */
export interface Assignment {
  readonly requests: readonly Request[];
  /** As `Date.now()`. */
  readonly deadline: number;
}

export type WorkerMessage =
  /** A field that is left out is as in the last report. */
  | { readonly kind: "report"; readonly request: number; readonly changes: Partial<Outcome> }
  | { readonly kind: "done" }
  | { readonly kind: "failed"; readonly reason: string };

export interface Threads {
  readonly cores: number;
  /** Starts a worker, and returns the way to end it. A crash arrives as a `failed` message. */
  start(assignment: Assignment, listener: (message: WorkerMessage) => void): () => void;
}
