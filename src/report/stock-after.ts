import type { Job, StockRow } from "../model/job.ts";
import type { Plan } from "../model/plan.ts";
import { listSheet } from "./parts/list-sheet.ts";
import type { Look } from "./parts/look.ts";
import { stockColumns } from "./parts/stock-columns.ts";
import { COLORS } from "./parts/styles.ts";
import { lengthColumns, textColumn } from "./parts/table.ts";
import { tally } from "./parts/tally.ts";
import type { Sheet } from "./sheet.ts";

interface Line extends StockRow {
  readonly origin: string;
}

export function stockAfterSheet(name: string, job: Job, plan: Plan, look: Look): Sheet {
  const materials = new Map(
    [...new Set(job.stock.map((row) => row.material))].map((material, rank) => [material, rank]),
  );
  const rank = (line: Line): number => materials.get(line.material) ?? 0;
  const items = [...unusedBars(job, plan, look), ...leftovers(job, plan, look)].sort((a, b) => rank(a) - rank(b));
  const length = lengthColumns<Line>(look.labels.columns.length, (line) => line.length, look);
  const columns = [
    ...stockColumns(items, length, look),
    textColumn<Line>(look.words.columns.origin, (line) => line.origin),
  ];
  return listSheet({ name, columns, items, filter: true, tabColor: COLORS.bar }, look);
}

function unusedBars({ stock }: Job, plan: Plan, { words }: Look): Line[] {
  const taken = new Map<number, number>();
  for (const { row, count } of plan.groups.flatMap(({ bars }) => bars.flatMap(({ sources }) => sources))) {
    taken.set(row, (taken.get(row) ?? 0) + count);
  }
  return stock.flatMap((row, index): Line[] => {
    if (row.quantity === null) return [{ ...row, origin: words.stockAfter.unlimited }];
    const quantity = row.quantity - (taken.get(index) ?? 0);
    return quantity > 0 ? [{ ...row, quantity, origin: words.stockAfter.unused }] : [];
  });
}

/** A leftover keeps its bar's ID and flag, and its share of the price: a priced list must have no row without one. */
function leftovers({ stock }: Job, plan: Plan, { words }: Look): Line[] {
  const lines = plan.groups.flatMap(({ material, bars }, group) =>
    bars
      .filter(({ reusable, remainder }) => reusable && remainder > 0)
      .flatMap(({ sources, remainder, stockLength }) =>
        sources.map(({ row, id, count }) => {
          const { price, useFirst } = stock[row] ?? {};
          return {
            material,
            length: remainder,
            quantity: count,
            price: price === undefined ? undefined : Math.round((100 * price * remainder) / stockLength) / 100,
            id,
            useFirst,
            origin: words.stockAfter.leftover(group + 1),
          };
        }),
      ),
  );
  return tally(lines, (line) => [line.origin, line.length, line.price, line.id, line.useFirst]);
}
