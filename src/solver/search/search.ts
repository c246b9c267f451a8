import type { Highs } from "highs";
import { simpleBound, solveRoot, type Root } from "../bound/root.ts";
import type { BareContext, Context } from "../context.ts";
import { GreedyCutter } from "../cutting/greedy.ts";
import type { Effort } from "../effort.ts";
import { packTightly } from "../grouping/packing.ts";
import type { Outcome, Request } from "../outcome.ts";
import { fillGroups, nestedPairs } from "../paper/groups.ts";
import { cutInOrder } from "../paper/method.ts";
import { formPairs } from "../paper/pairs.ts";
import type { Problem, Solution } from "../problem.ts";
import { seededRandom } from "../random.ts";
import { Remaining } from "../remaining.ts";
import { scoreOf } from "../score.ts";
import { Affinity } from "./affinity.ts";
import { improve } from "./improve.ts";
import { Incumbent } from "./incumbent.ts";
import { Walk } from "./walk.ts";

/** The paper's own limit on lengths. Above it, the default method estimates the cap and has no baseline. */
const PAPER_LIMIT = 500;
const ROOT_WORK_PER_SECOND = 300_000;

/** One material's search, in steps. Each yields where it stands, and the first already has a plan. */
export function* search(request: Request, highs: Highs | undefined, effort: Effort): Generator<Outcome, Outcome> {
  const { problem, groupCap, from } = request;
  const nested = fillGroups(problem, nestedPairs(problem));
  const split = nested.length > (groupCap ?? Infinity) ? packTightly(problem) : nested;
  const first = {
    solution: cutGreedily(problem, split),
    groupCap: groupCap ?? split.length,
    engineUnavailable: !highs,
  };
  const incumbent = new Incumbent(problem, effort, first);
  if (from) incumbent.offer(from);
  yield incumbent.outcome;

  // Going on from a plan with the same seed would only repeat the search that found it.
  const random = seededRandom(request.seed + (from ? 1 + scoreOf(problem, from).loss : 0));
  if (problem.items.length === 0) incumbent.update({ paper: [] });
  else for (const _ of steps({ problem, highs, effort, random }, request, incumbent)) yield incumbent.outcome;
  return { ...incumbent.outcome, ending: effort.wasCutShort ? "time-limit" : "settled" };
}

function* steps(bare: BareContext, request: Request, incumbent: Incumbent): Generator<void> {
  const { problem, highs, effort } = bare;
  const paperOnly = request.method === "paper" || !highs;
  if (paperOnly || problem.items.length <= PAPER_LIMIT) yield* runPaperMethod(bare, request, incumbent);
  incumbent.raise(simpleBound(problem, incumbent.score.cutLength));
  yield;
  if (!highs || effort.expired()) return;

  const context = { ...bare, highs };
  const { uncutLength } = incumbent;
  const root = bound(context, request, incumbent);
  yield;
  if (paperOnly) return;

  const affinity = new Affinity(problem, root);
  yield* improve(new Walk(context, incumbent, affinity, true), root, request.timeLimit);
  // No plan keeps to one long leftover a group, so look for the best that does not.
  if (incumbent.score.extraLeftovers > 0)
    yield* improve(new Walk(context, incumbent, affinity, false), root, request.timeLimit);
  if (incumbent.uncutLength < uncutLength && !effort.expired()) bound(context, request, incumbent);
}

function* runPaperMethod(context: BareContext, request: Request, incumbent: Incumbent): Generator<void> {
  const pairs = yield* formPairs(context.problem, context.effort);
  const groups = fillGroups(
    context.problem,
    pairs.map(({ items }) => items),
  );
  const paper = yield* cutInOrder(context, groups);
  const whole = context.effort.expired() ? {} : { paper };
  if (request.method === "paper")
    return incumbent.impose(paper, { ...whole, pairs, groupCap: Math.max(groups.length, request.groupCap ?? 0) });
  if (request.groupCap === undefined) incumbent.holdTo(paper, groups.length);
  incumbent.update(whole);
  incumbent.offer(paper);
  if (request.from) incumbent.offer(request.from);
}

function bound(context: Context, { timeLimit }: Request, incumbent: Incumbent): Root {
  const resolution = Math.max(PAPER_LIMIT, 130 * Math.sqrt(timeLimit));
  const root = solveRoot(context, {
    cap: incumbent.outcome.groupCap,
    uncutLength: incumbent.uncutLength,
    resolution,
    work: ROOT_WORK_PER_SECOND * timeLimit,
  });
  incumbent.raise(root.bound);
  return root;
}

function cutGreedily(problem: Problem, split: readonly (readonly number[])[]): Solution {
  const cutter = new GreedyCutter(problem, Remaining.after(problem));
  return split.map((items) => cutter.cut(items)).filter((group) => group.length > 0);
}
