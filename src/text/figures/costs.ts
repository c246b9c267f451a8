import type { Job } from "../../model/job.ts";
import type { Group } from "../../model/plan.ts";

export interface Cost {
  /** Of the bars that have a price; null if none has. */
  readonly price: number | null;
  readonly unpricedBars: number;
}

/** Money only. The plan's own `cost` counts a bar with no price as its length, which no manager should be shown. */
export function costOf(groups: readonly Group[], { stock }: Job): Cost {
  let price: number | null = null;
  let unpricedBars = 0;
  for (const { row, count } of groups.flatMap(({ bars }) => bars.flatMap(({ sources }) => sources))) {
    const each = stock[row]?.price;
    if (each === undefined) unpricedBars += count;
    else price = (price ?? 0) + each * count;
  }
  return { price, unpricedBars };
}
