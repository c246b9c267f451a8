import type { Area, Grid } from "../../model/book.ts";
import { cellAt, filledCells, lastRow, looksNumeric } from "../cells.ts";
import { quantityFigure } from "../values/amounts.ts";
import { writtenLength } from "../values/lengths.ts";
import { RANK, readHeader, type Meaning } from "../words/headers.ts";
import type { Column } from "./header-rows.ts";
import { findTables, type Table } from "./tables.ts";

const SAMPLE_ROWS = 200;

/** The tables in a place that is known to hold a list, so that headers may be just above it or missing. */
export function tablesIn(grid: Grid, area: Area): Table[] {
  const tables = findTables(grid, area);
  if (tables.length > 0) return tables;
  const headed = area.top > 0 ? findTables(grid, { ...area, top: area.top - 1, rows: area.rows + 1 }) : [];
  if (headed.length > 0) return headed;
  const table = bareTable(grid, area);
  const columns = columnsByValues(grid, table);
  return columns ? [{ ...table, columns }] : [];
}

/** The whole area as data. */
export function bareTable(grid: Grid, area: Area): Table {
  const top = Math.max(area.top, grid.top);
  return {
    columns: [],
    span: { left: area.left, right: area.left + area.columns - 1 },
    ceiling: top,
    top,
    first: top,
    last: Math.min(area.top + area.rows - 1, lastRow(grid)),
    repeatedHeaders: new Set(),
    titles: [],
  };
}

/** Two columns of numbers with no headers, where one plainly holds the lengths. */
function columnsByValues(grid: Grid, { first, last, span }: Table): Column[] | undefined {
  const numbers = new Map<number, number[]>();
  const texts = new Set<number>();
  for (let row = first; row <= Math.min(last, first + SAMPLE_ROWS); row++) {
    const cells = filledCells(grid, row, span);
    const numeric = cells.filter(({ column }) => looksNumeric(cellAt(grid, row, column)));
    // Words above the numbers are headers that we do not know, and may mean anything.
    if (numeric.length === 0 && cells.length > 1 && numbers.size === 0) return undefined;
    for (const { column } of numeric) numbers.set(column, [...(numbers.get(column) ?? []), row]);
    if (numeric.length > 0) for (const { column } of cells) texts.add(column);
    if (numbers.size > 2) return undefined;
  }

  const share = (column: number, test: (row: number) => boolean): number => {
    const rows = numbers.get(column) ?? [];
    return rows.filter(test).length / rows.length;
  };
  const isLong = (column: number): boolean =>
    share(column, (row) => {
      const written = writtenLength(cellAt(grid, row, column));
      if (written?.form !== "decimal") return written !== undefined;
      return written.unit !== undefined || (written.figure.grouped ?? written.figure.value) >= 200;
    }) > 0.5;
  const [length, ...moreLengths] = [...numbers.keys()].filter(isLong);
  const quantity = [...numbers.keys()].find((column) => column !== length);
  if (length === undefined || quantity === undefined || moreLengths.length > 0) return undefined;
  if (share(quantity, (row) => quantityFigure(cellAt(grid, row, quantity)) !== undefined) <= 0.5) return undefined;

  const column = (index: number, meaning: Meaning): Column => ({
    ...readHeader(""),
    column: index,
    meaning,
    rank: RANK.partial,
  });
  const others = [...texts].filter((index) => !numbers.has(index)).map((index) => column(index, "description"));
  return [column(length, "length"), column(quantity, "quantity"), ...others].sort((a, b) => a.column - b.column);
}
