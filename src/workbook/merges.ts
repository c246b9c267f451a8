import type { Area, CellValue, Grid } from "../model/book.ts";

// Only a merge's first cell holds its value. Under a merged number we put a ditto mark, in rows that have numbers of
// their own: left empty, such a cell would mean unlimited stock.

export const DITTO = "〃";

export function isFigure(value: CellValue | undefined): boolean {
  return typeof value === "number" || (typeof value === "string" && /^\s*\d/.test(value));
}

/** Whether this cell of a row gets the mark, if a merged number covers it. */
export function takesDitto(row: readonly CellValue[], column: number): boolean {
  return (row[column] ?? null) === null && row.some(isFigure);
}

/** Where a merge would matter in the area: each number with the empty cells below it, as strips one column wide. */
export function possibleMerges({ top, left, cells }: Grid, area: Area): Area[] {
  const strips: Area[] = [];
  const bottom = area.top + area.rows;
  for (let column = area.left; column < area.left + area.columns; column++) {
    let strip: Area | undefined;
    let numberRow: number | undefined;
    for (let row = area.top; row <= bottom; row++) {
      const values = cells[row - top] ?? [];
      const value = values[column - left] ?? null;
      if (value !== null || row === bottom) {
        if (strip) strips.push(strip);
        [strip, numberRow] = [undefined, isFigure(value) ? row : undefined];
      } else if (numberRow !== undefined && takesDitto(values, column - left)) {
        strip = { top: numberRow, left: column, rows: row - numberRow + 1, columns: 1 };
      }
    }
  }
  return strips;
}

/** The grid with the marks under these merged numbers. */
export function withDittos(grid: Grid, merges: readonly Area[]): Grid {
  const cells = [...grid.cells];
  for (const { top, left, rows } of merges) {
    const column = left - grid.left;
    for (let row = top - grid.top + 1; row < Math.min(top - grid.top + rows, cells.length); row++) {
      const values = cells[row]!;
      if (!takesDitto(values, column)) continue;
      const length = Math.max(values.length, column + 1);
      cells[row] = Array.from({ length }, (_, at) => (at === column ? DITTO : (values[at] ?? null)));
    }
  }
  return { ...grid, cells };
}
