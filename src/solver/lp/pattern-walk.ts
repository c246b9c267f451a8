import type { Pattern } from "../problem.ts";
import type { Completion, Goods } from "./completion.ts";
import type { Shelf } from "./shelf.ts";

/** One kind of pattern to look for: those from one shelf, with or without a credited leftover. */
export interface Search extends Goods {
  readonly shelf: Shelf;
  readonly items: Int32Array;
  /** Each item's row in `apart`, which has `stride` cells to a row. */
  readonly places: Int32Array;
  readonly apart: Uint8Array | undefined;
  readonly stride: number;
  /** Capacity that must stay free on a bar that holds the item. */
  readonly reserves: Float64Array;
  /** Added once for having the item on the bar. */
  readonly fees: Float64Array;
  readonly slots: number;
  /** Added to every reduced cost. */
  readonly fee: number;
  /** Added where `penaltyFrom` or more of the capacity stays free. */
  readonly penalty: number;
  readonly penaltyFrom: number;
}

/** Walks depth first through the patterns of a search whose reduced cost is below a threshold. */
export class PatternWalk {
  nodes = 0;
  nodeLimit = Infinity;
  /** The visitor may lower it; -Infinity ends the walk. */
  threshold = 0;
  readonly #search: Search;
  readonly #completion: Completion | undefined;
  readonly #visit: (position: number, reducedCost: number) => void;
  readonly #path: Int32Array;
  readonly #counts: Float64Array;
  #depth = 0;

  /** The visitor gets the bar's position on the shelf, and may ask for the `pattern`. */
  constructor(
    search: Search,
    completion: Completion | undefined,
    visit: (position: number, reducedCost: number) => void,
  ) {
    this.#search = search;
    this.#completion = completion;
    this.#visit = visit;
    this.#path = new Int32Array(search.count);
    this.#counts = new Float64Array(search.count);
  }

  pattern(position: number): Pattern {
    const items: number[] = [];
    const counts: number[] = [];
    for (let level = 0; level <= this.#depth; level++) {
      items.push(this.#search.items[this.#path[level]!]!);
      counts.push(this.#counts[level]!);
    }
    return { bar: this.#search.shelf.bars[position]!, items, counts };
  }

  /** No pattern whose longest item is `root` has a lower reduced cost. */
  floor(root: number): number {
    const { sizes, values, limits, slots, fee, fees, shelf, reserves } = this.#search;
    if (!this.#completion && slots > 1) return -Infinity;
    let floor = Infinity;
    for (let count = 1; count <= limits[root]!; count++) {
      const size = count * sizes[root]!;
      const rest =
        slots > 1 ? this.#completion!.least(slots - 1, root + 1, size) : shelf.cheapest(size + reserves[root]!);
      floor = Math.min(floor, rest + fee + fees[root]! - count * values[root]!);
    }
    this.nodes += limits[root]!;
    return floor;
  }

  /** Visits the patterns whose longest item is `root`. False if the node limit cut it short. */
  from(root: number): boolean {
    this.#extend(0, root, root + 1, 0, this.#search.fee, 0);
    return this.nodes <= this.nodeLimit;
  }

  #extend(depth: number, start: number, end: number, size: number, cost: number, reserve: number): void {
    const { sizes, values, limits, reserves, fees, shelf, slots, count: goods } = this.#search;
    const completion = depth > 0 ? this.#completion : undefined;
    const deeper = depth + 1 < slots;
    const smallest = sizes[goods - 1]!;
    const room = shelf.reach - size;
    for (let high = end; start < high;) {
      const middle = (start + high) >>> 1;
      if (sizes[middle]! <= room - reserve) high = middle;
      else start = middle + 1;
    }

    for (let good = start; good < end; good++) {
      if (++this.nodes > this.nodeLimit) return;
      if (completion && completion.least(slots - depth, good, size) + cost >= this.threshold) return;
      if (depth > 0 && this.#isApart(depth, good)) continue;
      const kept = reserves[good]! > reserve ? reserves[good]! : reserve;
      const each = sizes[good]!;
      this.#path[depth] = good;
      for (let count = Math.min(limits[good]!, Math.floor((room - kept) / each)); count >= 1; count--) {
        const filled = size + count * each;
        const reduced = cost + fees[good]! - count * values[good]!;
        const first = shelf.first(filled + kept);
        this.#counts[depth] = count;
        this.nodes++;
        if (shelf.floors[first]! + reduced < this.threshold) this.#offer(depth, first, filled, reduced);
        if (!deeper || good + 1 === goods || filled + kept + smallest > shelf.reach) continue;
        if (this.#completion && this.#completion.least(slots - depth - 1, good + 1, filled) + reduced >= this.threshold)
          continue;
        this.#extend(depth + 1, good + 1, goods, filled, reduced, kept);
      }
    }
  }

  #isApart(depth: number, good: number): boolean {
    const { apart, places, stride } = this.#search;
    if (!apart) return false;
    for (let level = 0; level < depth; level++)
      if (apart[places[this.#path[level]!]! * stride + places[good]!]) return true;
    return false;
  }

  #offer(depth: number, first: number, filled: number, cost: number): void {
    const { shelf, penalty, penaltyFrom } = this.#search;
    this.#depth = depth;
    for (let at = first; shelf.floors[at]! + cost < this.threshold; at++) {
      const reducedCost = shelf.costs[at]! + cost + (shelf.capacities[at]! - filled >= penaltyFrom ? penalty : 0);
      if (reducedCost < this.threshold) this.#visit(at, reducedCost);
      this.nodes++;
    }
  }
}
