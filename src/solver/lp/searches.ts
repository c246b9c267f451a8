import type { Effort } from "../effort.ts";
import { range } from "../numbers.ts";
import type { Problem } from "../problem.ts";
import type { Remaining } from "../remaining.ts";
import type { Scope } from "./column.ts";
import type { Search } from "./pattern-walk.ts";
import type { Prices } from "./prices.ts";
import { Shelf } from "./shelf.ts";
import type { Tariff } from "./tariff.ts";

/** What one round of pricing is for. */
export interface Round {
  readonly tariff: Tariff;
  readonly prices: Prices;
  /** Credited leftovers still to be had, by scope. */
  readonly leftovers: readonly number[];
}

/** Patterns whose cost is the bar's plus a sum over their pieces. */
interface Kind {
  readonly shelf: Shelf;
  readonly useFirst: boolean;
  readonly credited: boolean;
}

/** Turns prices into knapsack searches: one for each scope and each kind of pattern. */
export class Searches {
  readonly #problem: Problem;
  readonly #effort: Effort;
  readonly #scopes: readonly Scope[];
  readonly #remaining: Remaining;
  readonly #kinds: readonly Kind[];

  constructor(problem: Problem, effort: Effort, scopes: readonly Scope[], remaining: Remaining) {
    this.#problem = problem;
    this.#effort = effort;
    this.#scopes = scopes;
    this.#remaining = remaining;
    const left = range(problem.bars.length).filter((bar) => remaining.supply[bar]! > 0);
    this.#kinds = [false, true].flatMap((useFirst) => {
      const bars = left.filter((bar) => problem.bars[bar]!.useFirst === useFirst);
      if (bars.length === 0) return [];
      return [false, true].map((credited) => ({ shelf: new Shelf(problem, bars), useFirst, credited }));
    });
    effort.work += 0.15 * problem.bars.length;
  }

  /** `key` is the same for the same scope and kind in every round. */
  *in(round: Round): Generator<{ search: Search; key: number; scope: number; credited: boolean }> {
    const { bars, kerf } = this.#problem;
    const { tariff, prices, leftovers } = round;
    for (const [index, kind] of this.#kinds.entries()) {
      const { shelf, credited } = kind;
      const scopes = range(this.#scopes.length).filter((scope) => !credited || leftovers[scope]! > 0);
      if (scopes.length === 0) continue;

      // A credited bar is credited as if empty, and each piece on it gives some of that back.
      const credit = credited ? tariff.credit : 0;
      const cost = (bar: number): number =>
        tariff.barCost[bar]! + prices.bars[bar]! - credit * (bars[bar]!.capacity - kerf);
      shelf.setCosts((bar) => (this.#remaining.supply[bar]! > 0 ? cost(bar) : Infinity));
      this.#effort.work += 0.02 * shelf.bars.length;
      for (const scope of scopes) {
        const search = this.#search(round, scope, kind);
        if (search.count > 0) yield { search, key: scope * this.#kinds.length + index, scope, credited };
      }
    }
  }

  #search({ tariff, prices }: Round, scope: number, { shelf, useFirst, credited }: Kind): Search {
    const { items: members, longFrom, open } = this.#scopes[scope]!;
    const { kerf, maxLengthsPerBar } = this.#problem;
    const numbers = new Float64Array(5 * members.length);
    const part = (index: number): Float64Array => numbers.subarray(index * members.length);
    const [sizes, values, limits, reserves, fees] = [part(0), part(1), part(2), part(3), part(4)];
    const items = new Int32Array(members.length);
    const places = new Int32Array(members.length);
    let count = 0;
    members.forEach((item, place) => {
      const { size, length } = this.#problem.items[item]!;
      const reserve = credited ? kerf + (open?.leftoverFrom[place] ?? longFrom) : 0;
      const limit = Math.min(this.#remaining.demand[item]!, Math.floor((shelf.reach - reserve) / size));
      if (limit < 1) return;
      items[count] = item;
      places[count] = place;
      sizes[count] = size;
      limits[count] = limit;
      reserves[count] = reserve;
      fees[count] = credited ? prices.claims[item]! : 0;
      values[count] =
        prices.items[item]! + (useFirst ? tariff.firstBonus * length : 0) - (credited ? tariff.credit * size : 0);
      count++;
    });
    return {
      count,
      items,
      places,
      sizes,
      values,
      limits,
      reserves,
      fees,
      shelf,
      apart: open?.apart,
      stride: members.length,
      slots: Math.min(maxLengthsPerBar, count),
      fee: credited ? prices.leftovers[scope]! : 0,
      penalty: credited ? 0 : tariff.extraLeftover,
      penaltyFrom: longFrom + kerf,
    };
  }
}
