import { columnName, type Area, type Grid } from "../../model/book.ts";

const SAMPLE_ROWS = 40;
const SAMPLES = 3;
const SAMPLE_CHARACTERS = 16;

/** The columns that hold anything, each shown by its letter and first values, since it may have no header. */
export function columnOptions(grid: Grid, area?: Area): { column: number; label: string }[] {
  const first = Math.max(0, (area?.top ?? 0) - grid.top);
  const rows = grid.cells.slice(first, area && Math.max(0, area.top + area.rows - grid.top));
  const samples = new Map<number, string[]>();
  for (const [index, row] of rows.entries()) {
    for (const [offset, value] of row.entries()) {
      const column = grid.left + offset;
      if (value === null || value === "" || (area && (column < area.left || column >= area.left + area.columns)))
        continue;
      const seen = samples.get(column) ?? [];
      samples.set(column, seen);
      const wanted = seen.length === 0 || (index < SAMPLE_ROWS && seen.length < SAMPLES);
      if (wanted && typeof value !== "object") seen.push(String(value).slice(0, SAMPLE_CHARACTERS));
    }
  }
  return [...samples]
    .sort(([one], [other]) => one - other)
    .map(([column, values]) => ({ column, label: `${columnName(column)}: ${values.join("; ")}` }));
}
