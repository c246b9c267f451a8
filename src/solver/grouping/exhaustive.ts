import type { Context } from "../context.ts";
import { cutGroups } from "../cutting/cut-groups.ts";
import { rulesOut, type Cut } from "../cutting/cut.ts";
import type { Settled } from "../cutting/exact.ts";
import { groupScope } from "../lp/column.ts";
import { withMaster } from "../lp/master.ts";
import type { Tariff } from "../lp/tariff.ts";
import { range } from "../numbers.ts";
import { canBeGroup, longFrom, type Problem } from "../problem.ts";
import { Remaining } from "../remaining.ts";
import { openScope, type OpenScope } from "./open-scope.ts";

/**
 * Branch and bound over every split of the order into at most `cap` groups, for small jobs. Items are placed longest
 * first, so a group's first item settles what a long leftover is in it.
 */
export function tryEverySplit(context: Context, tariff: Tariff, cap: number, cutoff: number, work: number): Settled {
  const { problem, effort } = context;
  const scope = openScope(problem, range(problem.items.length), cap);
  const remaining = Remaining.after(problem);
  const end = effort.work + work;
  const mustStop = effort.allow(work);
  const groups: number[][] = [];
  let best: Cut | undefined;
  let proven = true;

  withMaster(context, { scopes: [scope], remaining, tariff }, (master) => {
    const cutSplit = (): void => {
      const task = { scopes: groups.map((items) => groupScope(problem, [...items])), remaining, tariff };
      const exact = { columns: 2000, work: end - effort.work, forProof: true };
      const settled = cutGroups(context, task, {
        cutoff,
        seeds: master.patterns,
        discrepancies: 1,
        diveWork: 5000,
        exact,
      });
      if (settled.cut) [best, cutoff] = [settled.cut, settled.cut.cost];
      proven &&= settled.proven;
    };
    const place = (item: number, branched: boolean): void => {
      if (mustStop()) return void (proven = false);
      if (branched) {
        describe(problem, scope, groups, item);
        const relaxation = master.solve({
          isMet: (value, bound) => rulesOut(bound, cutoff, tariff) || !rulesOut(value, cutoff, tariff),
        });
        if (relaxation && rulesOut(relaxation.bound, cutoff, tariff)) return;
      }
      if (item === problem.items.length) return cutSplit();

      const homes = groups.filter((group) => canBeGroup(problem, [...group, item]));
      const mayOpen = groups.length < cap;
      const branches = homes.length + Number(mayOpen) > 1;
      for (const home of homes) {
        home.push(item);
        place(item + 1, branches);
        home.pop();
      }
      if (!mayOpen) return;
      groups.push([item]);
      place(item + 1, branches);
      groups.pop();
    };
    place(0, false);
  });
  return { cut: best, proven };
}

/** Writes what the groups so far imply into the scope's rules. Items from `next` on are not placed yet. */
function describe(
  problem: Problem,
  { items, leftovers: cap, open }: OpenScope,
  groups: readonly number[][],
  next: number,
): void {
  const setApart = (a: number, b: number, apart: boolean): void => {
    open.apart[a * items.length + b] = open.apart[b * items.length + a] = Number(apart);
  };
  for (const group of groups) {
    for (const item of group) {
      open.leftoverFrom[item] = longFrom(problem, group[0]!);
      for (const other of groups) for (const member of other) setApart(item, member, other !== group);
    }
  }
  for (const item of items.slice(next)) {
    for (const later of items.slice(item + 1)) setApart(item, later, !canBeGroup(problem, [item, later]));
    const homes = groups.filter((group) => canBeGroup(problem, [...group, item]));
    for (const group of groups) for (const member of group) setApart(item, member, !homes.includes(group));
    open.leftoverFrom[item] = longFrom(problem, groups.length < cap ? item : (homes.at(-1)?.[0] ?? item));
  }
}
