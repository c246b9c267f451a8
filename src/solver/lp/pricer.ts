import type { Effort } from "../effort.ts";
import type { Pattern, Problem } from "../problem.ts";
import type { Remaining } from "../remaining.ts";
import type { Column, Scope } from "./column.ts";
import { PatternWalk, type Search } from "./pattern-walk.ts";
import { Searches, type Round } from "./searches.ts";
import { MOST_NODES, Tables, type Aid } from "./tables.ts";

export interface Priced extends Column {
  readonly reducedCost: number;
}

export interface Listing {
  /** Cheapest first, where not `all`. */
  readonly columns: readonly Priced[];
  readonly all: boolean;
}

/** Of the patterns in which one item is the longest. */
interface Cheapest {
  readonly item: number;
  /** None has a lower reduced cost. */
  readonly floor: number;
  readonly found?: { readonly pattern: Pattern; readonly reducedCost: number };
}

const NODES_TO_IMPROVE = 500;
/** How many times fewer nodes a search has that need not be thorough. */
const HASTE = 10;
const WORK_PER_NODE = 0.012;
/** The part of the tolerance below which a difference in reduced cost is overlooked. */
export const BLUR = 1e-3;

/** Finds the patterns with the least reduced cost. */
export class Pricer {
  readonly #effort: Effort;
  readonly #searches: Searches;
  readonly #tables: Tables;

  constructor(problem: Problem, effort: Effort, scopes: readonly Scope[], remaining: Remaining) {
    this.#effort = effort;
    this.#searches = new Searches(problem, effort, scopes, remaining);
    this.#tables = new Tables(effort);
  }

  /**
   * For each item, the best pattern below `-tolerance` in which it is the longest. Lowering each item's price by its
   * `excess` leaves no pattern with a negative reduced cost, which is what makes a bound true at any stage.
   */
  best(round: Round, tolerance: number, thorough = false): { columns: Priced[]; excess: Map<number, number> } {
    const columns: Priced[] = [];
    const excess = new Map<number, number>();
    for (const { search, key, scope, credited } of this.#searches.in(round)) {
      let cheapest: Cheapest[] | undefined;
      while (!(cheapest = this.#cheapest(search, this.#tables.aidFor(search, key), tolerance * BLUR, thorough)))
        this.#tables.widen(key);
      for (const { item, floor, found } of cheapest) {
        excess.set(item, Math.max(-floor, excess.get(item) ?? 0));
        if (found && found.reducedCost < -tolerance) columns.push({ ...found, scope, credited });
      }
    }
    return { columns, excess };
  }

  /** The patterns with a reduced cost below `ceiling`, or the best `most` of them. */
  below(round: Round, ceiling: number, most: number): Listing {
    let columns: Priced[] = [];
    let all = true;
    const trim = (): void => {
      columns = columns.sort((a, b) => a.reducedCost - b.reducedCost).slice(0, most);
      ceiling = columns.at(-1)?.reducedCost ?? ceiling;
      all = false;
    };
    for (const { search, key, scope, credited } of this.#searches.in(round)) {
      const aid = this.#tables.aidFor(search, key);
      const walk: PatternWalk = new PatternWalk(search, aid.completion, (position, reducedCost) => {
        columns.push({ pattern: walk.pattern(position), scope, credited, reducedCost });
        this.#effort.work += 0.4;
        if (columns.length > 2 * most) trim();
        walk.threshold = ceiling;
      });
      walk.threshold = ceiling;
      for (let root = 0; root < search.count; root++) {
        walk.nodeLimit = walk.nodes + (aid.nodes + MOST_NODES) / Math.min(search.count, 20);
        if (walk.nodes > 4 * MOST_NODES || !walk.from(root)) all = false;
      }
      this.#charge(search, walk);
    }
    if (columns.length > most || !all) trim();
    return { columns, all };
  }

  /** Leaves out items with no pattern below zero. Undefined where the search needs a wider table. */
  #cheapest(search: Search, { completion, nodes, last }: Aid, blur: number, thorough: boolean): Cheapest[] | undefined {
    let found: Cheapest["found"];
    let floor = 0;
    const walk: PatternWalk = new PatternWalk(search, completion, (position, reducedCost) => {
      found = { pattern: walk.pattern(position), reducedCost };
      walk.threshold = reducedCost <= floor + blur ? -Infinity : reducedCost - blur;
      // A coarse table cannot prove a column the best at any fair price, and a good one will do.
      if (last && completion) walk.nodeLimit = Math.min(walk.nodeLimit, walk.nodes + NODES_TO_IMPROVE);
    });
    const look = (root: number, threshold: number): { found: Cheapest["found"]; whole: boolean } => {
      found = undefined;
      walk.threshold = threshold;
      walk.nodeLimit = last ? walk.nodes + nodes / search.count / (thorough || !completion ? 1 : HASTE) : nodes;
      const whole = walk.from(root);
      return { found, whole };
    };

    let cheapest: Cheapest[] | undefined = [];
    for (let root = 0; root < search.count && cheapest; root++) {
      floor = walk.floor(root);
      if (floor >= -blur) continue;
      // Where the table is exact, aiming at its value leads straight to the pattern.
      const aimed = floor > -Infinity ? look(root, floor + blur) : undefined;
      const { found, whole } = aimed?.found ? { found: aimed.found, whole: true } : look(root, -blur);
      if (whole || last)
        cheapest.push({ item: search.items[root]!, floor: whole ? (found?.reducedCost ?? 0) : floor, found });
      else cheapest = undefined;
    }
    this.#charge(search, walk);
    return cheapest;
  }

  #charge(search: Search, walk: PatternWalk): void {
    this.#effort.work += 3 + 0.1 * search.count + WORK_PER_NODE * walk.nodes;
  }
}
