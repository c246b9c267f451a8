import type { Effort } from "../effort.ts";
import { canBeGroup, longFrom, type Problem } from "../problem.ts";
import type { OpenScope } from "./open-scope.ts";
import { canJoin, itemsIn, join, pack, singleCluster, type Cluster } from "./packing.ts";

/**
 * Joins items into clusters, never so that the clusters would no longer pack into the groups allowed.
 * It keeps the scope's rules in step, so that the LP stops using patterns that have become impossible.
 */
export class Clustering {
  readonly #problem: Problem;
  readonly #effort: Effort;
  readonly #scope: OpenScope;
  readonly #places: Map<number, number>;
  readonly #clusterOf = new Map<number, Cluster>();
  /** Proof that the clusters pack. */
  #packed: Cluster[][] = [];

  private constructor(problem: Problem, effort: Effort, scope: OpenScope) {
    this.#problem = problem;
    this.#effort = effort;
    this.#scope = scope;
    this.#places = new Map(scope.items.map((item, place) => [item, place]));
    for (const item of scope.items) this.#clusterOf.set(item, singleCluster(problem, item));
  }

  /** Starts from the `known` split if that keeps the limits, since packing may find none. */
  static start(
    problem: Problem,
    effort: Effort,
    scope: OpenScope,
    known: readonly (readonly number[])[],
  ): Clustering | undefined {
    const clustering = new Clustering(problem, effort, scope);
    const usable =
      known.length <= scope.leftovers &&
      known.flat().length === scope.items.length &&
      known.every((items) => canBeGroup(problem, items));
    const packed = usable
      ? known.map((items) => items.map((item) => clustering.of(item)))
      : pack(problem, [...clustering.#clusterOf.values()], scope.leftovers);
    if (!packed) return undefined;
    clustering.#packed = packed;
    return clustering;
  }

  of(item: number): Cluster {
    return this.#clusterOf.get(item)!;
  }

  groups(): number[][] {
    return this.#packed.map(itemsIn);
  }

  /** Puts two items in one cluster or, where that cannot be, keeps their clusters apart from now on. */
  join(first: number, second: number): boolean {
    const [a, b] = [this.of(first), this.of(second)];
    if (a === b) return true;
    if (canJoin(this.#problem, a, b) && this.#replace([a, b], join(a, b))) return true;
    this.#setApart(a, b);
    return false;
  }

  /** Gives the item's group this long leftover or, where that cannot be, bars the item from such leftovers. */
  claim(item: number, leftover: number): boolean {
    const cluster = this.of(item);
    const allowed = cluster.leftover === Infinity && leftover > cluster.longest;
    if (allowed && this.#replace([cluster], { ...cluster, leftover })) return true;
    this.#raiseLeftoverFrom(cluster, leftover < this.#scope.longFrom ? this.#scope.longFrom : Infinity);
    return false;
  }

  #replace(old: readonly Cluster[], fresh: Cluster): boolean {
    const rest = this.#packed.map((group) => group.filter((cluster) => !old.includes(cluster)));
    const home = rest.find((group, index) => group.length < this.#packed[index]!.length && this.#holds(group, fresh));
    home?.push(fresh);
    this.#effort.work += 3 + 0.2 * this.#scope.items.length;
    if (!home) this.#effort.work += this.#scope.items.length * (0.5 + 0.015 * this.#scope.leftovers);
    const packed = home
      ? rest.filter((group) => group.length > 0)
      : pack(this.#problem, [...rest.flat(), fresh], this.#scope.leftovers);
    if (!packed) return false;

    this.#packed = packed;
    for (const item of fresh.items) this.#clusterOf.set(item, fresh);
    const longest = fresh.items.reduce((a, b) => Math.min(a, b));
    this.#raiseLeftoverFrom(fresh, fresh.leftover < Infinity ? Infinity : longFrom(this.#problem, longest));
    for (const other of packed.flat())
      if (other !== fresh && !canJoin(this.#problem, fresh, other)) this.#setApart(fresh, other);
    return true;
  }

  #holds(group: readonly Cluster[], cluster: Cluster): boolean {
    return group.length === 0 || canJoin(this.#problem, group.reduce(join), cluster);
  }

  #setApart(a: Cluster, b: Cluster): void {
    const { items, open } = this.#scope;
    for (const first of a.items) {
      const row = this.#places.get(first)!;
      for (const second of b.items) {
        const cell = this.#places.get(second)!;
        open.apart[row * items.length + cell] = open.apart[cell * items.length + row] = 1;
      }
    }
  }

  #raiseLeftoverFrom(cluster: Cluster, length: number): void {
    const { leftoverFrom } = this.#scope.open;
    for (const item of cluster.items) {
      const place = this.#places.get(item)!;
      leftoverFrom[place] = Math.max(leftoverFrom[place]!, length);
    }
  }
}
