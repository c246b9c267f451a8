import type { Notation, Unit } from "../../model/length.ts";
import { LIMITS } from "../../model/limits.ts";
import type { ListKind } from "../../model/reading.ts";
import { filledCells, lastRow, looksNumeric } from "../cells.ts";
import type { Source } from "../finding/candidates.ts";
import { chosenColumns } from "../finding/chosen-columns.ts";
import { guessColumns } from "../finding/columns.ts";
import { sourceName } from "../finding/locate.ts";
import { Remarks } from "../remarks.ts";
import { readHeader } from "../words/headers.ts";
import { habitsOf } from "./habits.ts";
import type { KnownTable, RowContext, SheetEntry } from "./read-entry.ts";
import { lineAt, readTable, type Skip } from "./read-table.ts";

/** A list before its rows are read, which may wait for the other list to tell the unit. */
export interface KnownList {
  readonly source: Source;
  readonly kind: ListKind;
  readonly tables: readonly [KnownTable, ...KnownTable[]];
  /** The unit that the list itself names. */
  readonly unit?: Unit;
  readonly notation: Notation;
}

export interface ReadList extends KnownList {
  readonly unit: Unit;
  readonly entries: readonly SheetEntry[];
  readonly skips: readonly Skip[];
  readonly bottom: number;
  readonly remarks: Remarks;
}

export interface Fallback {
  readonly unit: Unit;
  /** Nobody stated it. */
  readonly assumed: boolean;
}

export function surveyList(source: Source, kind: ListKind, remarks: Remarks): KnownList | undefined {
  const { grid, columns: chosen } = source;
  if (grid.tooLarge) remarks.refuse(grid.name, "sheet-too-large", LIMITS.sheetCells, LIMITS.rows);
  else if (source.tables.length === 0) remarks.refuse(sourceName(source), "no-length-column");
  if (chosen?.length !== undefined && chosen.quantity === undefined) remarks.note(grid.name, "one-each");

  const [first, ...rest] = (grid.tooLarge ? [] : source.tables).flatMap((table): KnownTable[] => {
    const columns =
      chosen?.length === undefined
        ? guessColumns(grid, table, kind, table.kind === "recap" ? new Remarks() : remarks)
        : chosenColumns(grid, table, kind, chosen, chosen.length);
    return columns ? [{ grid, table, kind, columns, habits: habitsOf(grid, table, columns) }] : [];
  });
  if (!first) return undefined;
  const { unit, notation } = ([first, ...rest].find(({ habits }) => habits.unit) ?? first).habits;
  return { source, kind, tables: [first, ...rest], unit, notation };
}

export function readList(list: KnownList, fallback: Fallback, needsPrices: boolean): ReadList {
  const remarks = new Remarks();
  const unit = list.unit ?? fallback.unit;
  const contexts = list.tables.map((known) => {
    const { length } = known.habits;
    const habit = { ...length, unit: length.unit ?? unit, assumed: !list.unit && fallback.assumed };
    return { ...known, habit, remarks, needsPrices };
  });
  const read = contexts.map(readTable);
  const entries = read.flatMap((rows) => rows.entries);
  const strays = [...strayRows(list.source, contexts), ...(list.source.area ? [] : list.tables.flatMap(shiftedRows))];
  const skips = [...read.flatMap((rows) => rows.skips), ...strays].sort((a, b) => a.row - b.row);

  const name = list.source.grid.name;
  const [stray] = strays;
  if (stray)
    remarks.note(
      { sheet: name, row: stray.row, column: list.tables[0].columns.length.column },
      "rows-outside",
      strays.length,
    );
  if (entries.length === 0 && remarks.ok) remarks.refuse(name, "empty-list", list.kind);
  const bottom = read.reduce((last, rows) => Math.max(last, rows.bottom), 0);
  return { ...list, unit, entries, skips, bottom, remarks };
}

/** Rows that look like the list's own, but stand above its headers or were added below its range. */
function strayRows({ grid, area }: Source, contexts: readonly Omit<RowContext, "trail">[]): Skip[] {
  const [first, last] = [contexts[0], contexts.at(-1)];
  if (!first || !last) return [];
  const skips: Skip[] = [];
  const take = (row: number, reason: Skip["reason"], context: typeof first): boolean => {
    const line = lineAt(row, context);
    const isRow =
      line?.length !== undefined &&
      (line.quantity !== undefined || (reason === "below-range" && context.kind === "stock"));
    if (isRow) skips.push({ row, reason, cells: line.cells });
    return line === undefined || isRow;
  };
  for (let row = first.table.ceiling; row < first.table.top; row++) take(row, "above-header", first);
  let below = area ? area.top + area.rows : Infinity;
  while (below <= lastRow(grid) && take(below, "below-range", last)) below++;
  return skips;
}

/** Rows of numbers that were pasted to the right of the list's columns, where no other table stands. */
function shiftedRows({ grid, table }: KnownTable): Skip[] {
  const skips: Skip[] = [];
  for (let row = grid.top; row <= table.last; row++) {
    const cells = filledCells(grid, row, { left: table.span.right + 1, right: Infinity });
    const numbers = cells.filter(({ text }) => looksNumeric(text)).length;
    if (numbers === 0 && cells.some(({ text }) => readHeader(text).meaning === "length")) break;
    if (numbers > 1 && row >= table.first && filledCells(grid, row, table.span).length === 0)
      skips.push({ row, reason: "beside", cells });
  }
  return skips;
}
