import type { Problem } from "../problem.ts";

/** The pattern LP's duals. Those of bars and leftovers are what one more would save, so they are never negative. */
export interface Prices {
  readonly items: Float64Array;
  readonly bars: Float64Array;
  /** By item: for being on a bar whose leftover is credited. */
  readonly claims: Float64Array;
  /** By scope. */
  readonly leftovers: Float64Array;
}

export function zeroPrices({ items, bars }: Problem, scopes: number): Prices {
  return {
    items: new Float64Array(items.length),
    bars: new Float64Array(bars.length),
    claims: new Float64Array(items.length),
    leftovers: new Float64Array(scopes),
  };
}
