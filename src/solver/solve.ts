import type { Highs } from "highs";
import { Effort } from "./effort.ts";
import type { Outcome, Request } from "./outcome.ts";
import { search } from "./search/search.ts";

export interface Surroundings {
  /** Absent where WebAssembly is blocked. */
  readonly highs: Highs | undefined;
  readonly secondsLeft: () => number;
  /** For each request. Tests set it in place of a time limit. */
  readonly workLimit?: number;
  /** Hears of each better plan or bound, and of each search's end. */
  readonly report: (request: number, outcome: Outcome) => void;
}

const TURN = 20_000;

/** Runs several materials' searches in turns. The one that has had the least work goes next, so they share the time. */
export function solve(requests: readonly Request[], { highs, secondsLeft, workLimit, report }: Surroundings): void {
  const searches = requests.map((request, index) => {
    const effort = new Effort(secondsLeft, workLimit);
    // A large material's single steps are long, so small ones go first.
    const handicap = 5 * Math.min(request.problem.items.length, 500) ** 2;
    return { index, effort, handicap, steps: search(request, highs, effort), last: undefined as Outcome | undefined };
  });
  const step = (running: (typeof searches)[number]): boolean => {
    const { value, done } = running.steps.next();
    if (value !== running.last) report(running.index, (running.last = value));
    return !done;
  };

  // Every material has a plan after its first step.
  const open = new Set(searches.filter(step));
  while (open.size > 0) {
    const next = [...open].reduce((a, b) => (b.effort.work + b.handicap < a.effort.work + a.handicap ? b : a));
    const turnIsOver = next.effort.allow(TURN);
    do if (!step(next)) open.delete(next);
    while (open.has(next) && (!turnIsOver() || next.effort.expired()));
  }
}
