import type { Row, Variable } from "../engines/model.ts";
import { greatest, range } from "../numbers.ts";
import type { Pattern, Problem } from "../problem.ts";
import type { Remaining } from "../remaining.ts";
import type { Column, Scope } from "./column.ts";
import { zeroPrices, type Prices } from "./prices.ts";
import type { Tariff } from "./tariff.ts";

/** Numbers the rows of a pattern model: items, then scopes, then the late rows, each added once a column needs it. */
export class Rows {
  readonly items: readonly number[];
  readonly #problem: Problem;
  readonly #scopes: number;
  readonly #rowOfItem: Int32Array;
  readonly #scopeOfItem: Int32Array;
  readonly #placeOfItem: Int32Array;
  readonly #open: readonly boolean[];
  /** What each late row limits: a bar, or `~item` for an item's one credited leftover. */
  readonly #late: number[] = [];
  readonly #rowOfLate = new Map<number, number>();

  constructor(problem: Problem, scopes: readonly Scope[]) {
    this.items = scopes.flatMap(({ items }) => items);
    this.#problem = problem;
    this.#scopes = scopes.length;
    this.#open = scopes.map(({ open }) => open !== undefined);
    this.#rowOfItem = new Int32Array(problem.items.length);
    this.#scopeOfItem = new Int32Array(problem.items.length).fill(-1);
    this.#placeOfItem = new Int32Array(problem.items.length);
    this.items.forEach((item, row) => (this.#rowOfItem[item] = row));
    scopes.forEach(({ items }, scope) =>
      items.forEach((item, place) => {
        this.#scopeOfItem[item] = scope;
        this.#placeOfItem[item] = place;
      }),
    );
  }

  get count(): number {
    return this.items.length + this.#scopes + this.#late.length;
  }

  /** The scope that holds all the pattern's items, if one does. */
  scopeOf({ items }: Pattern): number | undefined {
    const scope = this.#scopeOfItem[items[0]!]!;
    return scope >= 0 && items.every((item) => this.#scopeOfItem[item] === scope) ? scope : undefined;
  }

  placeOf(item: number): number {
    return this.#placeOfItem[item]!;
  }

  variable({ pattern, scope, credited }: Column, cost: number, upper = Infinity): Variable {
    const rows = pattern.items.map((item) => this.#rowOfItem[item]!);
    const values = [...pattern.counts];
    if (credited) rows.push(this.items.length + scope);
    if (this.#problem.bars[pattern.bar]!.supply < Infinity) rows.push(this.#lateRow(pattern.bar));
    // An item is in one group, which has one credited leftover.
    if (credited && this.#open[scope]) for (const item of pattern.items) rows.push(this.#lateRow(~item));
    while (values.length < rows.length) values.push(1);
    return { cost, upper, rows, values };
  }

  /** One for each item, in row order. */
  uncutVariables(tariff: Tariff): Variable[] {
    return this.items.map((item, row) => ({
      cost: this.#uncutCost(tariff, item),
      upper: Infinity,
      rows: [row],
      values: [1],
    }));
  }

  /**
   * Variables that let a piece stand in for the next shorter one, and a bar likewise at the difference in cost.
   * They make the duals grow with length, which saves most rounds of pricing, but the solution is no longer a plan.
   */
  standIns(tariff: Tariff): Variable[] {
    const { bars } = this.#problem;
    const pieces = this.items
      .slice(1)
      .map((_, row) => ({ cost: 0, upper: Infinity, rows: [row, row + 1], values: [-1, 1] }));
    const limited = range(bars.length).filter((bar) => bars[bar]!.supply < Infinity);
    const longer = limited.slice(1).map((bar, k) => ({
      cost: Math.max(0, tariff.barCost[bar]! - tariff.barCost[limited[k]!]!),
      upper: Infinity,
      rows: [this.#lateRow(limited[k]!), this.#lateRow(bar)],
      values: [-1, 1],
    }));
    return [...pieces, ...longer];
  }

  limit(row: number, { demand, supply }: Remaining, leftovers: readonly number[], exact: boolean): Row {
    const item = this.items[row];
    if (item !== undefined) return { lower: demand[item]!, upper: exact ? demand[item]! : Infinity };
    const scope = row - this.items.length;
    if (scope < this.#scopes) return { lower: -Infinity, upper: leftovers[scope]! };
    const late = this.#late[scope - this.#scopes]!;
    return { lower: -Infinity, upper: this.#upper(late, supply) };
  }

  /** Duals, held to the ranges in which they give a true bound. */
  prices(duals: Float64Array, tariff: Tariff): Prices {
    const { items, bars, claims, leftovers } = zeroPrices(this.#problem, this.#scopes);
    const first = this.items.length;
    this.items.forEach((item, row) => (items[item] = Math.min(duals[row]!, this.#uncutCost(tariff, item))));
    leftovers.forEach((_, scope) => (leftovers[scope] = Math.max(0, -duals[first + scope]!)));
    this.#late.forEach((late, k) => {
      const price = Math.max(0, -duals[first + this.#scopes + k]!);
      if (late < 0) claims[~late] = price;
      else bars[late] = price;
    });
    return { items, bars, claims, leftovers };
  }

  /** The dual objective. */
  worth(prices: Prices, { demand, supply }: Remaining, leftovers: readonly number[]): number {
    let worth = 0;
    for (const item of this.items) worth += prices.items[item]! * demand[item]!;
    for (const late of this.#late)
      worth -= (late < 0 ? prices.claims[~late]! : prices.bars[late]!) * this.#upper(late, supply);
    leftovers.forEach((count, scope) => (worth -= prices.leftovers[scope]! * count));
    return worth;
  }

  dearest(prices: Prices): number {
    return greatest(this.items, (item) => Math.abs(prices.items[item]!));
  }

  #uncutCost(tariff: Tariff, item: number): number {
    return tariff.uncut * this.#problem.items[item]!.length;
  }

  #upper(late: number, supply: Float64Array): number {
    return late < 0 ? (this.#problem.items[~late]!.merged ?? 1) : supply[late]!;
  }

  #lateRow(late: number): number {
    let row = this.#rowOfLate.get(late);
    if (row === undefined) {
      this.#rowOfLate.set(late, (row = this.count));
      this.#late.push(late);
    }
    return row;
  }
}
