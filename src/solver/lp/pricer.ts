import type { Effort } from "../effort.ts";
import { gcd, range } from "../numbers.ts";
import type { Problem } from "../problem.ts";
import type { Remaining } from "../remaining.ts";
import type { Column, Scope } from "./column.ts";
import { Completion } from "./completion.ts";
import { PatternWalk, type Search } from "./pattern-walk.ts";
import { Shelf } from "./shelf.ts";
import type { Tariff } from "./tariff.ts";

/** Duals. Those of bars and leftovers are what one more would save, so they are never negative. */
export interface Prices {
  readonly items: Float64Array;
  readonly bars: Float64Array;
  /** By item: for being on a bar whose leftover is credited. */
  readonly claims: Float64Array;
  /** By scope. */
  readonly leftovers: Float64Array;
}

export interface Priced extends Column {
  readonly reducedCost: number;
}

const WORK_PER_NODE = 0.012;
const WORK_PER_CELL = 0.002;
const NARROWEST_TABLE = 1024;
const MOST_CELLS = 4e6;
const MOST_LAYERS = 5;
const MOST_NODES = 3e6;

/** Finds the patterns with the least reduced cost, by plain enumeration until a knapsack table proves cheaper. */
export class Pricer {
  readonly #problem: Problem;
  readonly #effort: Effort;
  readonly #scopes: readonly Scope[];
  readonly #remaining: Remaining;
  readonly #shelves: { readonly shelf: Shelf; readonly useFirst: boolean; readonly credited: boolean }[];
  readonly #completion = new Completion();
  /** Cells to a table row, by scope and shelf; 0 for no table. */
  readonly #widths: number[];

  constructor(problem: Problem, effort: Effort, scopes: readonly Scope[], remaining: Remaining) {
    this.#problem = problem;
    this.#effort = effort;
    this.#scopes = scopes;
    this.#remaining = remaining;
    const left = range(problem.bars.length).filter((bar) => remaining.supply[bar]! > 0);
    this.#shelves = [false, true].flatMap((useFirst) => {
      const bars = left.filter((bar) => problem.bars[bar]!.useFirst === useFirst);
      return bars.length === 0
        ? []
        : [false, true].map((credited) => ({ shelf: new Shelf(problem, bars), useFirst, credited }));
    });
    this.#widths = new Array<number>(scopes.length * this.#shelves.length).fill(0);
    effort.work += 0.15 * problem.bars.length;
  }

  /**
   * For each item, the best pattern below `-tolerance` in which it is the longest. Lowering each item's price by its
   * `excess` leaves no pattern with a negative reduced cost, which is what makes a bound true at any stage.
   */
  best(
    tariff: Tariff,
    prices: Prices,
    leftovers: readonly number[],
    tolerance: number,
  ): { columns: Priced[]; excess: Map<number, number> } {
    const columns: Priced[] = [];
    const excess = new Map<number, number>();
    this.#eachSearch(tariff, prices, leftovers, (search, completion, budget, kind) => {
      const found: Priced[] = [];
      let best: Priced | undefined;
      let enough = -Infinity;
      const walk: PatternWalk = new PatternWalk(search, completion, (position, reducedCost) => {
        best = { pattern: walk.pattern(position), ...kind, reducedCost };
        walk.threshold = reducedCost <= enough ? -Infinity : reducedCost - tolerance / 1e3;
      });
      const floors: [number, number][] = [];
      for (let root = 0; root < search.count; root++) {
        const floor = walk.floor(root);
        if (floor >= -tolerance / 1e3) continue;
        best = undefined;
        enough = floor + tolerance / 1e3;
        walk.nodeLimit = budget.last ? walk.nodes + budget.nodes / search.count : budget.nodes;
        // Where the table is exact, aiming at its value leads straight to the pattern.
        walk.threshold = Math.min(enough, 0);
        let whole = floor === -Infinity || walk.from(root);
        if (!best) {
          walk.threshold = -tolerance / 1e3;
          if (budget.last) walk.nodeLimit = walk.nodes + budget.nodes / search.count;
          whole = walk.from(root);
        }
        if (!whole && !budget.last) return { nodes: walk.nodes, again: true };
        const column = best as Priced | undefined;
        floors.push([
          search.items[root]!,
          whole || (column && column.reducedCost <= enough) ? (column?.reducedCost ?? 0) : floor,
        ]);
        if (column && column.reducedCost < -tolerance) found.push(column);
      }
      for (const [item, floor] of floors) if (floor < 0) excess.set(item, Math.max(-floor, excess.get(item) ?? 0));
      for (const column of found) columns.push(column);
      return { nodes: walk.nodes, again: false };
    });
    return { columns, excess };
  }

  /** The patterns with a reduced cost below `ceiling`, or the best `most` of them. */
  below(
    tariff: Tariff,
    prices: Prices,
    leftovers: readonly number[],
    ceiling: number,
    most: number,
  ): { columns: Priced[]; all: boolean } {
    let columns: Priced[] = [];
    let all = true;
    const trim = (): void => {
      if (columns.length <= most) return;
      columns = columns.sort((a, b) => a.reducedCost - b.reducedCost).slice(0, most);
      ceiling = columns.at(-1)!.reducedCost;
      all = false;
    };
    this.#eachSearch(tariff, prices, leftovers, (search, completion, budget, kind) => {
      const walk: PatternWalk = new PatternWalk(search, completion, (position, reducedCost) => {
        columns.push({ pattern: walk.pattern(position), ...kind, reducedCost });
        walk.nodes += 30;
        if (columns.length > 2 * most) trim();
        walk.threshold = ceiling;
      });
      walk.threshold = ceiling;
      for (let root = 0; root < search.count; root++) {
        walk.nodeLimit = walk.nodes + (budget.nodes + MOST_NODES) / Math.min(search.count, 20);
        if (walk.nodes > 4 * MOST_NODES || !walk.from(root)) all = false;
      }
      return { nodes: walk.nodes, again: false };
    });
    trim();
    return { columns, all };
  }

  #eachSearch(tariff: Tariff, prices: Prices, leftovers: readonly number[], run: Run): void {
    const { bars, kerf } = this.#problem;
    this.#shelves.forEach(({ shelf, useFirst, credited }, shelfIndex) => {
      if (credited && !leftovers.some((count) => count > 0)) return;
      const credit = credited ? tariff.credit : 0;
      shelf.setCosts((bar) =>
        this.#remaining.supply[bar]! > 0
          ? tariff.barCost[bar]! + prices.bars[bar]! - credit * (bars[bar]!.capacity - kerf)
          : Infinity,
      );
      this.#effort.work += 0.02 * shelf.bars.length;
      this.#scopes.forEach((_, scope) => {
        if (credited && leftovers[scope] === 0) return;
        const search = this.#search(tariff, prices, scope, shelf, useFirst, credited);
        if (search.count > 0)
          this.#runWithTable(search, scope * this.#shelves.length + shelfIndex, (...rest) =>
            run(search, ...rest, { scope, credited }),
          );
      });
    });
  }

  /** Runs with the narrowest table that keeps the walk cheaper than the next wider one would be. */
  #runWithTable(
    search: Search,
    key: number,
    run: (completion: Completion | undefined, budget: Budget) => Result,
  ): void {
    const { count, sizes, reserves, slots, shelf } = search;
    const reserve = reserves.subarray(0, count).reduce((a, b) => Math.min(a, b));
    const span = shelf.reach - reserve;
    const layers = slots - 1 <= MOST_LAYERS && slots < Math.min(count, span / sizes[count - 1]!) ? slots - 1 : 0;
    const rows = Math.max(1, layers) * count;
    for (;;) {
      const width = this.#widths[key]!;
      const exactGrid = width === 0 ? 1 : sizes.subarray(0, count).reduce(gcd);
      const grid = Math.max(exactGrid, Math.ceil(span / width));
      const wider = width === 0 ? NARROWEST_TABLE : 4 * width;
      const last = slots === 1 || (width > 0 && (grid === exactGrid || rows * wider > MOST_CELLS));
      if (width > 0 && slots > 1)
        this.#effort.work += WORK_PER_CELL * this.#completion.build(search, shelf, reserve, grid, layers);
      const pairs = slots === 2 ? 8 * count ** 2 : 0;
      const nodes =
        pairs + (last ? MOST_NODES + 4 * count * search.limits[count - 1]! : 0.5 * rows * Math.min(wider, span));
      const result = run(width > 0 && slots > 1 ? this.#completion : undefined, { nodes, last });
      this.#effort.work += 3 + 0.1 * count + WORK_PER_NODE * result.nodes;
      if (!result.again) return;
      this.#widths[key] = wider;
    }
  }

  #search(tariff: Tariff, prices: Prices, scope: number, shelf: Shelf, useFirst: boolean, credited: boolean): Search {
    const { items, longFrom, open } = this.#scopes[scope]!;
    const { kerf, maxLengthsPerBar } = this.#problem;
    const numbers = new Float64Array(5 * items.length);
    const part = (index: number): Float64Array => numbers.subarray(index * items.length);
    const [sizes, values, limits, reserves, fees] = [part(0), part(1), part(2), part(3), part(4)];
    const goods = new Int32Array(items.length);
    const places = new Int32Array(items.length);
    let count = 0;
    items.forEach((item, place) => {
      const { size, length } = this.#problem.items[item]!;
      const reserve = credited ? kerf + (open?.leftoverFrom[place] ?? longFrom) : 0;
      const limit = Math.min(this.#remaining.demand[item]!, Math.floor((shelf.reach - reserve) / size));
      if (limit < 1) return;
      [goods[count], places[count], sizes[count], limits[count], reserves[count]] = [item, place, size, limit, reserve];
      if (credited) fees[count] = prices.claims[item]!;
      values[count++] =
        prices.items[item]! + (useFirst ? tariff.firstBonus * length : 0) - (credited ? tariff.credit * size : 0);
    });
    return {
      count,
      sizes,
      values,
      limits,
      reserves,
      fees,
      shelf,
      places,
      items: goods,
      apart: open?.apart,
      stride: items.length,
      slots: Math.min(maxLengthsPerBar, count),
      fee: credited ? prices.leftovers[scope]! : 0,
      penalty: credited ? 0 : tariff.extraLeftover,
      penaltyFrom: longFrom + kerf,
    };
  }
}

/** `last` where no wider table is to be had, so the walk must make do. */
interface Budget {
  readonly nodes: number;
  readonly last: boolean;
}

interface Result {
  readonly nodes: number;
  /** The budget ran out; try with a wider table. */
  readonly again: boolean;
}

type Run = (
  search: Search,
  completion: Completion | undefined,
  budget: Budget,
  kind: Omit<Column, "pattern">,
) => Result;
