import type { Solution as LpSolution } from "highs";
import type { Context } from "../context.ts";
import { LinearProgram } from "../engines/linear-program.ts";
import type { Row, Variable } from "../engines/model.ts";
import { range, sum } from "../numbers.ts";
import { patternKey, remainderOf, type Pattern } from "../problem.ts";
import type { Remaining } from "../remaining.ts";
import { costOf, type Column, type Scope } from "./column.ts";
import { Pricer, type Priced, type Prices } from "./pricer.ts";
import { Rows } from "./rows.ts";
import type { Tariff } from "./tariff.ts";

// The pattern LP, with x the bars cut to each pattern and u the pieces left uncut:
//   least  sum cost x + sum penalty u
//   pieces of each item cut + u >= demand    bars of each kind <= supply    credited patterns of each scope <= leftovers
// A surplus piece can be left off its bar at no cost, so ">=" loses nothing and converges sooner than "=".

export interface Used {
  readonly column: Column;
  readonly amount: number;
}

/** Costs include what has been fixed. */
export interface Relaxation {
  readonly value: number;
  /** No way to cut the rest is cheaper. */
  readonly bound: number;
  readonly used: readonly Used[];
  readonly prices: Prices;
  /** Prices at which no pattern has a negative reduced cost, and which give `bound`. */
  readonly safePrices: Prices;
}

interface Entry {
  readonly column: Column;
  readonly key: string;
  open: boolean;
}

/** Column generation over some scopes. Patterns can be fixed and freed again. Dispose of it. */
export class Master {
  readonly scopes: readonly Scope[];
  readonly remaining: Remaining;
  /** Credited leftovers still to be had, by scope. */
  readonly leftovers: number[];
  readonly #context: Context;
  readonly #program: LinearProgram;
  readonly #pricer: Pricer;
  readonly #rows: Rows;
  readonly #standIns: boolean;
  /** The LP's variables before the first pattern. */
  readonly #offset: number;
  #tariff: Tariff;
  #entries: Entry[] = [];
  readonly #keys = new Set<string>();
  #limits: Row[] = [];
  #fixedCost = 0;
  #last: LpSolution | undefined;

  constructor(context: Context, scopes: readonly Scope[], remaining: Remaining, tariff: Tariff, standIns = false) {
    this.scopes = scopes;
    this.remaining = remaining.copy();
    this.leftovers = scopes.map(({ leftovers }) => leftovers);
    this.#context = context;
    this.#tariff = tariff;
    this.#rows = new Rows(context.problem, scopes);
    this.#pricer = new Pricer(context.problem, context.effort, scopes, this.remaining);
    this.#program = new LinearProgram(context.highs, context.effort);
    this.#standIns = standIns;
    const variables = this.#firstVariables();
    this.#offset = variables.length;
    this.#addRows();
    this.#program.addColumns(variables);
  }

  get tariff(): Tariff {
    return this.#tariff;
  }

  get patterns(): Pattern[] {
    return this.#entries.map(({ column }) => column.pattern);
  }

  /** Only while nothing is fixed. */
  setTariff(tariff: Tariff): void {
    this.#tariff = tariff;
    const uncut = this.#firstVariables().map(({ cost }) => cost);
    this.#program.setCosts([...uncut, ...this.#entries.map(({ column }) => this.#cost(column))]);
  }

  /** Starts from those of these patterns that lie within one scope. */
  seed(patterns: Iterable<Pattern>): void {
    const columns: Column[] = [];
    for (const pattern of patterns) {
      const scope = this.#rows.scopeOf(pattern);
      if (scope === undefined) continue;
      for (const credited of [false, true])
        if (this.#allows({ pattern, scope, credited })) columns.push({ pattern, scope, credited });
    }
    this.#add(columns);
  }

  /** A negative count frees what was fixed. */
  fix(column: Column, count: number): void {
    this.remaining.take([{ pattern: column.pattern, count }]);
    if (column.credited) this.leftovers[column.scope]! -= count;
    this.#fixedCost += count * this.#cost(column);
  }

  /** How many more bars can be cut so. */
  timesFor(column: Column): number {
    return Math.min(
      this.remaining.timesFor(column.pattern),
      column.credited ? this.leftovers[column.scope]! : Infinity,
    );
  }

  /** Adds columns until none helps or `isEnough`. Undefined where time ran out before the first solution. */
  solve(isEnough: (value: number, bound: number) => boolean = (): boolean => false): Relaxation | undefined {
    this.#refresh();
    let best: Relaxation | undefined;
    const pieces = sum(this.#rows.items, (item) => this.remaining.demand[item]!);
    let purgedAt = Infinity;
    for (;;) {
      const solution = this.#program.solve();
      if (!solution) return best;
      this.#last = solution;
      const prices = this.#rows.prices(solution.rowDual, this.#tariff);
      const value = this.#worth(prices);
      const tolerance = 1e-5 + 1e-10 * this.#rows.dearest(prices);
      const { columns, excess } = this.#pricer.best(this.#tariff, prices, this.leftovers, tolerance);
      const safePrices = { ...prices, items: prices.items.slice() };
      for (const [item, amount] of excess) safePrices.items[item]! -= amount;
      // The pricer overlooks differences below a thousandth of the tolerance, on each bar.
      const bound = this.#worth(safePrices) - (pieces * tolerance) / 1e3;
      const proof = best && best.bound > bound ? best : { bound, safePrices };
      best = { value, bound: proof.bound, safePrices: proof.safePrices, prices, used: this.#used(solution) };
      if (columns.length === 0 || isEnough(value, best.bound)) return best;

      // Purging only after progress rules out dropping and finding the same columns for ever.
      if (value < purgedAt - tolerance && this.#purge()) purgedAt = value;
      if (this.#add(columns) === 0) return best;
    }
  }

  /** The columns whose reduced cost at these prices is below `ceiling`, or the best `most` of them. */
  columnsBelow(prices: Prices, ceiling: number, most: number): { columns: Priced[]; all: boolean } {
    return this.#pricer.below(this.#tariff, prices, this.leftovers, ceiling, most);
  }

  dispose(): void {
    this.#program.dispose();
  }

  #firstVariables(): Variable[] {
    return [...this.#rows.uncutVariables(this.#tariff), ...(this.#standIns ? this.#rows.standIns(this.#tariff) : [])];
  }

  #cost({ pattern, scope, credited }: Column): number {
    return costOf(this.#context.problem, this.#tariff, this.scopes[scope]!, pattern, credited);
  }

  #worth(prices: Prices): number {
    return this.#fixedCost + this.#rows.worth(prices, this.remaining, this.leftovers);
  }

  #used({ colValue }: LpSolution): Used[] {
    const used: Used[] = [];
    const offset = this.#offset;
    this.#entries.forEach(({ column }, index) => {
      if (colValue[offset + index]! > 1e-6) used.push({ column, amount: colValue[offset + index]! });
    });
    return used;
  }

  #allows(column: Column): boolean {
    if (this.timesFor(column) < 1) return false;
    const { pattern, scope, credited } = column;
    const { open, longFrom, items } = this.scopes[scope]!;
    const remainder = credited ? remainderOf(this.#context.problem, pattern) : Infinity;
    if (!open) return remainder >= longFrom;
    for (let k = 0; k < pattern.items.length; k++) {
      const place = this.#rows.placeOf(pattern.items[k]!);
      if (remainder < open.leftoverFrom[place]!) return false;
      for (let j = 0; j < k; j++)
        if (open.apart[place * items.length + this.#rows.placeOf(pattern.items[j]!)]) return false;
    }
    return true;
  }

  #add(columns: readonly Column[]): number {
    const fresh: Entry[] = [];
    for (const column of columns) {
      const key = patternKey(column.pattern) + (column.credited ? "+" : "");
      if (this.#keys.has(key)) continue;
      this.#keys.add(key);
      fresh.push({ column, key, open: true });
    }
    const variables = fresh.map(({ column }) => this.#rows.variable(column, this.#cost(column)));
    this.#addRows();
    this.#program.addColumns(variables);
    this.#entries = this.#entries.concat(fresh);
    return fresh.length;
  }

  #limit(row: number): Row {
    // The bonus for bars to use first would pay for surplus pieces.
    return this.#rows.limit(row, this.remaining, this.leftovers, this.#tariff.firstBonus > 0);
  }

  #addRows(): void {
    const added = range(this.#rows.count - this.#limits.length).map((k) => this.#limit(this.#limits.length + k));
    this.#program.addRows(added);
    this.#limits = this.#limits.concat(added);
  }

  /** Brings rows and columns in line with what is fixed and with the scopes' rules. */
  #refresh(): void {
    const rows: number[] = [];
    this.#limits.forEach((old, row) => {
      const limit = this.#limit(row);
      if (limit.lower === old.lower && limit.upper === old.upper) return;
      this.#limits[row] = limit;
      rows.push(row);
    });
    this.#program.setRows(
      rows,
      rows.map((row) => this.#limits[row]!),
    );

    const columns: number[] = [];
    const uppers: number[] = [];
    this.#entries.forEach((entry, index) => {
      if (entry.open === this.#allows(entry.column)) return;
      entry.open = !entry.open;
      columns.push(this.#offset + index);
      uppers.push(entry.open ? Infinity : 0);
    });
    this.#program.setUppers(columns, uppers);
    this.#context.effort.work += 20 + 0.08 * this.#entries.length;
  }

  /** Drops the least promising columns once there are many, since each slows every pivot. */
  #purge(): boolean {
    const offset = this.#offset;
    const keep = 100 + 3 * this.#rows.items.length;
    if (this.#entries.length < 2 * keep) return false;
    const { colDual } = this.#last!;
    // A basic column has no reduced cost, and stays.
    const merit = (index: number): number =>
      colDual[offset + index] === 0 ? 0 : this.#entries[index]!.open ? Math.abs(colDual[offset + index]!) : 1e300;
    const merits = range(this.#entries.length).map(merit);
    const limit = Float64Array.from(merits).sort()[keep]!;
    const dropped = range(merits.length).filter((index) => merits[index]! > 0 && merits[index]! >= limit);
    this.#program.deleteColumns(dropped.map((index) => offset + index));
    for (const index of dropped) this.#keys.delete(this.#entries[index]!.key);
    this.#entries = this.#entries.filter(({ key }) => this.#keys.has(key));
    return true;
  }
}

export function withMaster<Result>(
  context: Context,
  scopes: readonly Scope[],
  remaining: Remaining,
  tariff: Tariff,
  use: (master: Master) => Result,
  standIns = false,
): Result {
  const master = new Master(context, scopes, remaining, tariff, standIns);
  try {
    return use(master);
  } finally {
    master.dispose();
  }
}
