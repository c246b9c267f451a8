import type { Context } from "../context.ts";
import { LinearProgram } from "../engines/linear-program.ts";
import type { Row, Variable } from "../engines/model.ts";
import { range, sum } from "../numbers.ts";
import { remainderOf, type Pattern } from "../problem.ts";
import type { Remaining } from "../remaining.ts";
import { costOf, type Column, type Task } from "./column.ts";
import { Pool, type Used } from "./pool.ts";
import { BLUR, Pricer, type Listing } from "./pricer.ts";
import type { Prices } from "./prices.ts";
import { Rows } from "./rows.ts";
import type { Tariff } from "./tariff.ts";

// The pattern LP, with x the bars cut to each pattern and u the pieces left uncut:
//   least     sum of cost * x  +  sum of penalty * u
//   where     each item's pieces cut + u >= its demand
//             each kind's bars <= its supply
//             each scope's credited patterns <= its leftovers
// A surplus piece can be left off its bar at no cost, so ">=" loses nothing and converges sooner than "=".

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

/** When to stop adding columns. */
export interface Goal {
  /** `earlier` has the values of the rounds before. */
  isMet(value: number, bound: number, earlier: readonly number[]): boolean;
  /** The bound matters, so pricing may take long to prove that no better column exists. */
  readonly thorough?: boolean;
}

export interface MasterTask extends Task {
  /** See `Rows.standIns`. */
  readonly standIns?: boolean;
}

/** Every column slows every pivot, so the pool is cut back to this many for each item when it has doubled. */
const COLUMNS_PER_ITEM = 3;

export function withMaster<Result>(context: Context, task: MasterTask, use: (master: Master) => Result): Result {
  const program = new LinearProgram(context.highs, context.effort);
  try {
    return use(new Master(context, task, program));
  } finally {
    program.dispose();
  }
}

/** Column generation over some scopes. Patterns can be fixed and freed again. */
export class Master {
  readonly remaining: Remaining;
  /** Credited leftovers still to be had, by scope. */
  readonly leftovers: number[];
  readonly #context: Context;
  readonly #task: MasterTask;
  readonly #program: LinearProgram;
  readonly #pricer: Pricer;
  readonly #rows: Rows;
  readonly #pool: Pool;
  readonly #limits: Row[] = [];
  #tariff: Tariff;
  #fixedCost = 0;

  constructor(context: Context, task: MasterTask, program: LinearProgram) {
    this.remaining = task.remaining.copy();
    this.leftovers = task.scopes.map(({ leftovers }) => leftovers);
    this.#context = context;
    this.#task = task;
    this.#program = program;
    this.#tariff = task.tariff;
    this.#rows = new Rows(context.problem, task.scopes);
    this.#pricer = new Pricer(context.problem, context.effort, task.scopes, this.remaining);
    const first = this.#firstVariables();
    this.#pool = new Pool(program, first.length);
    this.#addVariables(first);
  }

  get tariff(): Tariff {
    return this.#tariff;
  }

  get patterns(): Pattern[] {
    return this.#pool.columns.map(({ pattern }) => pattern);
  }

  /** Only while nothing is fixed. */
  setTariff(tariff: Tariff): void {
    this.#tariff = tariff;
    const first = this.#firstVariables().map(({ cost }) => cost);
    this.#program.setCosts([...first, ...this.#pool.columns.map((column) => this.#cost(column))]);
  }

  /** From here on, the solution is one of real patterns. */
  dropStandIns(): void {
    const items = this.#rows.items.length;
    const standIns = range(this.#firstVariables().length).slice(items);
    this.#program.setUppers(
      standIns,
      standIns.map(() => 0),
    );
  }

  /** Starts from those of these patterns that the scopes allow. */
  seed(patterns: readonly Pattern[]): void {
    const columns = patterns.flatMap((pattern) => {
      const scope = this.#rows.scopeOf(pattern);
      return scope === undefined ? [] : [false, true].map((credited) => ({ pattern, scope, credited }));
    });
    this.#add(columns.filter((column) => this.#allows(column)));
  }

  /** A negative count frees what was fixed. */
  fix(column: Column, count: number): void {
    this.remaining.take([{ pattern: column.pattern, count }]);
    if (column.credited) this.leftovers[column.scope]! -= count;
    this.#fixedCost += count * this.#cost(column);
  }

  /** How many more bars can be cut so. */
  timesFor({ pattern, scope, credited }: Column): number {
    return Math.min(this.remaining.timesFor(pattern), credited ? this.leftovers[scope]! : Infinity);
  }

  /** Adds columns until none helps or the goal is met. Undefined where time ran out before the first solution. */
  solve(goal: Goal): Relaxation | undefined {
    this.#refresh();
    const pieces = sum(this.#rows.items, (item) => this.remaining.demand[item]!);
    const keep = 100 + COLUMNS_PER_ITEM * this.#rows.items.length;
    let last: Relaxation | undefined;
    const values: number[] = [];
    let shrunkAt = Infinity;
    for (let solution = this.#program.solve(); solution; solution = this.#program.solve()) {
      const prices = this.#rows.prices(solution.rowDual, this.#tariff);
      const value = this.#worth(prices);
      const tolerance = 1e-5 + 1e-10 * this.#rows.dearest(prices);
      const { columns, excess } = this.#pricer.best(
        { tariff: this.#tariff, prices, leftovers: this.leftovers },
        tolerance,
        goal.thorough,
      );
      const safePrices = { ...prices, items: prices.items.slice() };
      for (const [item, amount] of excess) safePrices.items[item]! -= amount;
      const bound = this.#worth(safePrices) - pieces * tolerance * BLUR;
      const proof = last && last.bound > bound ? last : { bound, safePrices };
      last = { ...proof, value, prices, used: this.#pool.usedIn(solution) };
      if (columns.length === 0 || goal.isMet(value, last.bound, values)) break;
      values.push(value);

      // Shrinking only after progress rules out dropping and finding the same columns for ever.
      if (this.#pool.size >= 2 * keep && value < shrunkAt - tolerance) {
        this.#pool.shrink(keep, solution);
        shrunkAt = value;
      }
      if (this.#add(columns) === 0) break;
    }
    return last;
  }

  /** The columns whose reduced cost at these prices is below `ceiling`, or the best `most` of them. */
  columnsBelow(prices: Prices, ceiling: number, most: number): Listing {
    return this.#pricer.below({ tariff: this.#tariff, prices, leftovers: this.leftovers }, ceiling, most);
  }

  #firstVariables(): Variable[] {
    const standIns = this.#task.standIns ? this.#rows.standIns(this.#tariff) : [];
    return [...this.#rows.uncutVariables(this.#tariff), ...standIns];
  }

  #cost({ pattern, scope, credited }: Column): number {
    return costOf(this.#context.problem, this.#tariff, this.#task.scopes[scope]!, pattern, credited);
  }

  #worth(prices: Prices): number {
    return this.#fixedCost + this.#rows.worth(prices, this.remaining, this.leftovers);
  }

  #allows(column: Column): boolean {
    if (this.timesFor(column) < 1) return false;
    const { pattern, scope, credited } = column;
    const { open, longFrom, items } = this.#task.scopes[scope]!;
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
    const fresh = this.#pool.admit(columns);
    this.#addVariables(fresh.map((column) => this.#rows.variable(column, this.#cost(column))));
    return fresh.length;
  }

  #addVariables(variables: readonly Variable[]): void {
    const known = this.#limits.length;
    for (let row = known; row < this.#rows.count; row++) this.#limits.push(this.#limit(row));
    this.#program.addRows(this.#limits.slice(known));
    this.#program.addColumns(variables);
  }

  #limit(row: number): Row {
    // The bonus for bars to use first would pay for surplus pieces.
    return this.#rows.limit(row, this.remaining, this.leftovers, this.#tariff.firstBonus > 0);
  }

  /** Brings rows and columns in line with what is fixed and with the scopes' rules. */
  #refresh(): void {
    const changed = range(this.#limits.length).filter((row) => {
      const [old, limit] = [this.#limits[row]!, this.#limit(row)];
      this.#limits[row] = limit;
      return limit.lower !== old.lower || limit.upper !== old.upper;
    });
    this.#program.setRows(
      changed,
      changed.map((row) => this.#limits[row]!),
    );
    this.#pool.restrict((column) => this.#allows(column));
    this.#context.effort.work += 20 + 0.08 * this.#pool.size;
  }
}
