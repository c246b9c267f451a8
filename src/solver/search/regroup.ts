import { costOfGroups } from "../cutting/cut.ts";
import { splitAndCut, type Splitting } from "../grouping/split-and-cut.ts";
import { sum } from "../numbers.ts";
import { itemsOf, loadOf, type Solution } from "../problem.ts";
import type { Walk } from "./walk.ts";

export interface Regrouping extends Pick<Splitting, "cap" | "noise" | "pace" | "cutting"> {
  readonly freed: Solution;
  /** Items that no group cuts, to be given a place too. */
  readonly uncut?: readonly number[];
  /** How much dearer the new groups may be. */
  readonly slack: number;
  /** The chance that a layout's items stay together. */
  readonly keep: number;
}

/** Looks for groups to take the place of some of the walk's. */
export function regroup(walk: Walk, { freed, uncut = [], slack, keep, ...options }: Regrouping): Solution | undefined {
  const { problem, random } = walk.context;
  const { tariff } = walk;
  const remaining = walk.without(freed);
  const patterns = freed.flat().map(({ pattern }) => pattern);
  const items = [...itemsOf(freed.flat()), ...uncut].sort((a, b) => a - b);
  const old =
    costOfGroups(problem, tariff, remaining, freed) + tariff.uncut * sum(uncut, (item) => loadOf(problem, item));
  return splitAndCut(walk.context, {
    ...options,
    items,
    remaining,
    tariff,
    cutoff: old + tariff.step + slack,
    known: freed.map(itemsOf),
    kept: patterns.filter(() => random() < keep),
    seeds: [...patterns, ...walk.affinity.patternsFor(items)],
  });
}
