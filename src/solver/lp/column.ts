import { least, sum } from "../numbers.ts";
import { longFrom, pieceLengthOf, remainderOf, type Layout, type Pattern, type Problem } from "../problem.ts";
import type { Remaining } from "../remaining.ts";
import type { Tariff } from "./tariff.ts";

/** Items that may share bars: one group, or all the items while the groups are still open. */
export interface Scope {
  /** Ascending. */
  readonly items: readonly number[];
  /** A remainder of this length is surely a long leftover. */
  readonly longFrom: number;
  /** Long leftovers that are not loss. */
  readonly leftovers: number;
  readonly open?: OpenRules;
}

/** What is known of the groups so far, by position in the scope's items. */
export interface OpenRules {
  /** Row by row: 1 where two items cannot share a group. */
  readonly apart: Uint8Array;
  /** The shortest remainder that can be the long leftover of an item's group. */
  readonly leftoverFrom: Float64Array;
}

/** Scopes to be cut together from what remains. */
export interface Task {
  readonly scopes: readonly Scope[];
  readonly remaining: Remaining;
  readonly tariff: Tariff;
}

export interface Column {
  readonly pattern: Pattern;
  readonly scope: number;
  /** Its remainder is one of the scope's long leftovers that are not loss. */
  readonly credited: boolean;
}

export function groupScope(problem: Problem, items: readonly number[]): Scope {
  return { items, longFrom: longFrom(problem, items[0]!), leftovers: 1 };
}

export function costOf(problem: Problem, tariff: Tariff, scope: Scope, pattern: Pattern, credited: boolean): number {
  const remainder = remainderOf(problem, pattern);
  const bonus = problem.bars[pattern.bar]!.useFirst ? tariff.firstBonus * pieceLengthOf(problem, pattern) : 0;
  const leftover = credited ? -tariff.credit * remainder : remainder >= scope.longFrom ? tariff.extraLeftover : 0;
  return tariff.barCost[pattern.bar]! - bonus + leftover;
}

/** The cost of cutting a group's scope with these layouts, what they leave uncut included. */
export function costOfCut(
  problem: Problem,
  tariff: Tariff,
  scope: Scope,
  remaining: Remaining,
  layouts: readonly Layout[],
): number {
  const cost = (pattern: Pattern, credited: boolean): number => costOf(problem, tariff, scope, pattern, credited);
  const long = layouts.filter(({ pattern }) => scope.leftovers > 0 && remainderOf(problem, pattern) >= scope.longFrom);
  const credit = Math.min(
    0,
    least(long, ({ pattern }) => cost(pattern, true) - cost(pattern, false)),
  );
  const wanted = sum(scope.items, (item) => remaining.demand[item]! * problem.items[item]!.length);
  const cut = sum(layouts, ({ pattern, count }) => count * pieceLengthOf(problem, pattern));
  return sum(layouts, ({ pattern, count }) => count * cost(pattern, false)) + credit + (wanted - cut) * tariff.uncut;
}
