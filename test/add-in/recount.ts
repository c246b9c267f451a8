import type { HostSheet } from "../host/book.ts";

export interface WrittenLayout {
  group: number;
  bars: number;
  barLength: number;
  remainder: number;
  cuts: { length: number; perBar: number }[];
}

/** The rows under the header that has all the given columns, by column name without its unit. */
export function tableOf(sheet: HostSheet, ...columns: string[]): Record<string, unknown>[] {
  const rows = sheet.values();
  const names = rows.map((row) =>
    row.map((cell) =>
      String(cell)
        .replace(/\s+/g, " ")
        .replace(/ \(.*\)$/, ""),
    ),
  );
  const header = names.findIndex((row) => columns.every((column) => row.includes(column)));
  if (header < 0) throw new Error(`${sheet.name} has no header with ${columns.join(", ")}`);
  return rows.slice(header + 1).map((row) => Object.fromEntries(names[header]!.map((name, c) => [name, row[c]])));
}

/** The layouts as a saw operator reads them off the cutting plan. */
export function layoutsOf(cuttingPlan: HostSheet): WrittenLayout[] {
  const layouts: WrittenLayout[] = [];
  for (const row of tableOf(cuttingPlan, "Layout", "Pieces per bar") as Record<string, number>[]) {
    if (typeof row.Layout === "number") {
      layouts.push({
        group: row.Group!,
        bars: row.Bars!,
        barLength: row["Bar length"]!,
        remainder: row.Remainder!,
        cuts: [],
      });
    }
    if (typeof row["Pieces per bar"] === "number") {
      layouts.at(-1)!.cuts.push({ length: row["Cut length"]!, perBar: row["Pieces per bar"] });
    }
  }
  return layouts;
}

export function totals(entries: (readonly [key: unknown, amount: unknown])[]) {
  const sums = new Map<unknown, number>();
  for (const [key, amount] of entries) sums.set(key, (sums.get(key) ?? 0) + (amount as number));
  return sums;
}

/** The first number to the right of a label. */
export function figure(summary: HostSheet, label: string) {
  return summary
    .values()
    .find((row) => row[0] === label)
    ?.find((cell) => typeof cell === "number");
}
