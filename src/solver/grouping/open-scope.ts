import type { OpenRules, Scope } from "../lp/column.ts";
import { fitsGroup, loadOf, longFrom, type Problem } from "../problem.ts";

export type OpenScope = Scope & { readonly open: OpenRules };

/** Items that are still to be split into at most `cap` groups. Loads keep items apart only if they are cut `inFull`. */
export function openScope(problem: Problem, items: readonly number[], cap: number, inFull = true): OpenScope {
  const apart = new Uint8Array(items.length ** 2);
  if (inFull && problem.maxGroupLength < Infinity) {
    const loads = items.map((item) => loadOf(problem, item));
    loads.forEach((a, row) =>
      loads.forEach((b, cell) => (apart[row * items.length + cell] = Number(!fitsGroup(problem, 2, a + b)))),
    );
  }
  const leftoverFrom = Float64Array.from(items, (item) => longFrom(problem, cap === 1 && inFull ? items[0]! : item));
  return { items, longFrom: longFrom(problem, items[0]!), leftovers: cap, open: { apart, leftoverFrom } };
}
