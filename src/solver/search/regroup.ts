import { cutGroups, type CutOptions } from "../cutting/cut-groups.ts";
import { costOfGroups } from "../cutting/cut.ts";
import { Clustering } from "../grouping/clustering.ts";
import { formGroups } from "../grouping/form-groups.ts";
import { openScope } from "../grouping/open-scope.ts";
import { groupScope } from "../lp/column.ts";
import { withMaster } from "../lp/master.ts";
import type { Tariff } from "../lp/tariff.ts";
import { sum } from "../numbers.ts";
import { itemsOf, loadOf, type Solution } from "../problem.ts";
import type { Remaining } from "../remaining.ts";
import type { Walk } from "./walk.ts";

export interface Regrouping {
  readonly freed: Solution;
  /** Items that no group cuts, to be given a place too. */
  readonly uncut?: readonly number[];
  /** The most groups that may take the place of those freed. */
  readonly cap: number;
  /** Where less than all that remains is on offer. */
  readonly remaining?: Remaining;
  readonly tariff?: Tariff;
  /** How much dearer the new groups may be. */
  readonly slack: number;
  /** The chance that a layout's items stay together. */
  readonly keep: number;
  readonly noise: number;
  readonly pace: number;
  readonly cutting: Omit<CutOptions, "cutoff" | "seeds">;
}

/** Splits the items of some groups anew and cuts them. Undefined where nothing cheap enough was found. */
export function regroup(
  walk: Walk,
  { freed, uncut = [], cap, slack, keep, noise, pace, cutting, ...given }: Regrouping,
): Solution | undefined {
  const { context } = walk;
  const { problem, effort, random } = context;
  const { remaining = walk.without(freed), tariff = walk.tariff } = given;
  const layouts = freed.flat();
  const items = [...itemsOf(layouts), ...uncut].sort((a, b) => a - b);
  const old =
    costOfGroups(problem, tariff, remaining, freed) + tariff.uncut * sum(uncut, (item) => loadOf(problem, item));
  const cutoff = old + tariff.step + slack;

  const scope = openScope(problem, items, cap);
  const clustering = Clustering.start(problem, effort, scope, freed.map(itemsOf));
  if (!clustering) return undefined;
  let groups: number[][] | undefined = clustering.groups();
  let seeds = [...layouts.map(({ pattern }) => pattern), ...walk.affinity.patternsFor(items)];
  if (cap > 1) {
    for (const { pattern } of layouts)
      if (random() < keep) for (const item of pattern.items) clustering.join(pattern.items[0]!, item);
    withMaster(context, [scope], remaining, tariff, (master) => {
      master.seed(seeds);
      groups = formGroups(context, master, clustering, { cutoff, noise, pace });
      seeds = [...layouts.map(({ pattern }) => pattern), ...master.patterns];
    });
  }
  if (!groups) return undefined;
  const task = { scopes: groups.map((members) => groupScope(problem, members)), remaining, tariff };
  return cutGroups(context, task, { ...cutting, cutoff, seeds }).cut?.layouts;
}
