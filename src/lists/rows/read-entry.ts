import type { CellAddress, Grid } from "../../model/book.ts";
import { fromTicks } from "../../model/length.ts";
import { LIMITS } from "../../model/limits.ts";
import type { ListKind } from "../../model/reading.ts";
import { cellAt, isError, lastColumn, textAt, textOf } from "../cells.ts";
import { lengthFault } from "../checks.ts";
import type { Entry } from "../entries.ts";
import type { Columns } from "../finding/columns.ts";
import type { Column } from "../finding/header-rows.ts";
import type { Table } from "../finding/tables.ts";
import { clip, type Remarks, type Outcome } from "../remarks.ts";
import { readFlag, readPrice, readQuantity, saysUnlimited } from "../values/amounts.ts";
import { cleanTicks, readLength, type LengthHabit } from "../values/lengths.ts";
import { errorComplaint } from "../values/unreadable.ts";
import { isDitto, isRule } from "../words/row-words.ts";
import type { Habits } from "./habits.ts";
import { clashingUnits } from "./length-cell.ts";
import type { MaterialTrail } from "./material-trail.ts";
import type { Line } from "./row-kinds.ts";

/** A table whose columns and ways of writing numbers are known. */
export interface KnownTable {
  readonly grid: Grid;
  readonly table: Table;
  readonly kind: ListKind;
  readonly columns: Columns;
  readonly habits: Habits;
}

export interface RowContext extends KnownTable {
  readonly habit: LengthHabit;
  readonly trail: MaterialTrail;
  readonly remarks: Remarks;
  /** Whether prices decide the plan, so that a bad one must stop it. */
  readonly needsPrices: boolean;
}

export interface SheetEntry extends Entry {
  readonly place: CellAddress;
  /** The length is a number with no unit in its cell. */
  readonly isBare: boolean;
  /** The empty cell that took the value above it. */
  readonly borrowed?: "profile" | "grade";
}

export function ticksOf(value: Line["lengthCell"], habit: LengthHabit): Outcome<number> {
  const read = readLength(value, habit);
  return "fault" in read ? read : { value: cleanTicks(read.value.length, read.value.unit) };
}

/** The row's entry, or undefined once all its bad cells are on record. */
export function readEntry(row: number, line: Line, context: RowContext, above?: SheetEntry): SheetEntry | undefined {
  const { grid, columns, remarks, trail } = context;
  const cell = ({ column }: Column): CellAddress => ({ sheet: grid.name, row, column });
  if (isTornByCommas(row, context)) {
    remarks.refuse(cell(columns.length), "extra-cells");
    return undefined;
  }
  const ticks = remarks.take(cell(columns.length), lengthOf(row, line, context));
  const quantity = columns.quantity ? remarks.take(cell(columns.quantity), quantityOf(line, context)) : 1;
  const text = (column: Column | undefined): string => {
    const value = cellAt(grid, row, column?.column);
    if (column && isError(value)) remarks.refuse(cell(column), ...errorComplaint(value.error));
    return textOf(value);
  };
  const { profile, grade, borrowed } = trail.materialOf(joinProfile(columns.profile.map(text)), text(columns.grade));
  const mark = text(columns.label);
  const label = isDitto(mark) ? above?.label : mark || undefined;
  const flag =
    columns.useFirst && remarks.take(cell(columns.useFirst), readFlag(cellAt(grid, row, columns.useFirst.column)));
  const price = columns.price && priceOf(cell(columns.price), columns.price, ticks ?? 0, context);
  if (ticks === undefined || quantity === undefined) return undefined;
  return {
    place: cell(columns.length),
    isBare: isBare(row, line, context),
    ticks,
    quantity,
    material: profile && grade ? `${profile} ${grade}` : (profile ?? grade),
    profile,
    grade,
    borrowed,
    materialPlace: cell(columns.profile[0] ?? columns.grade ?? columns.length),
    label,
    price,
    pricePlace: columns.price && cell(columns.price),
    useFirst: flag,
  };
}

/** Millimetres from a unit column or a number format do not show that the number was typed as meant. */
function isBare(row: number, { lengthCell }: Line, { grid, columns }: RowContext): boolean {
  const isNumber = typeof cellAt(grid, row, columns.length.column) === "number";
  return (isNumber ? /(\d| mm)$/ : /[\d.,]$/).test(textOf(lengthCell));
}

function lengthOf(row: number, { lengthCell, length }: Line, { grid, columns, habit }: RowContext): Outcome<number> {
  if (lengthCell === null) return { fault: ["no-length"] };
  const clash = clashingUnits(grid, row, columns);
  if (clash) return { fault: ["format-unit", textAt(grid, row, columns.length.column), ...clash] };
  if (length === undefined) return ticksOf(lengthCell, habit);
  const fault = lengthFault(length, clip(textOf(lengthCell)));
  return fault ? { fault } : { value: length };
}

function quantityOf({ quantityCell }: Line, { kind, habits }: RowContext): Outcome<number | null> {
  if (kind === "stock" && (quantityCell === null || saysUnlimited(quantityCell))) return { value: null };
  if (quantityCell === null) return { fault: ["no-quantity"] };
  const read = readQuantity(quantityCell, habits.quantityMark);
  return "value" in read && read.value > LIMITS.quantity ? { fault: ["quantity-too-large", LIMITS.quantity] } : read;
}

/** Of one bar, also where the header gives it per metre or per foot. */
function priceOf(place: CellAddress, { unit }: Column, ticks: number, context: RowContext): number | undefined {
  const { grid, habits, remarks, needsPrices } = context;
  const value = cellAt(grid, place.row, place.column);
  if (value === null || isRule(textOf(value))) return undefined;
  const read = readPrice(value, habits.priceMark);
  if ("fault" in read) {
    if (needsPrices) remarks.refuse(place, ...read.fault);
    else remarks.note(place, "price-left-out", clip(textOf(value)));
    return undefined;
  }
  const perBar = unit && unit !== "feet-inches" ? read.value * fromTicks(ticks, unit) : read.value;
  return Number(perBar.toPrecision(12));
}

/** `FL`, `100` and `10` make `FL 100x10`. */
export function joinProfile(parts: readonly string[]): string {
  if (parts.length === 1) return parts[0] ?? "";
  const filled = parts.filter((part) => part !== "" && part !== "0");
  return filled
    .map(
      (part, index) => (index === 0 ? "" : /\d$/.test(filled[index - 1] ?? "") && /^\d/.test(part) ? "x" : " ") + part,
    )
    .join("");
}

/** In a file parted by commas, an unquoted `4250,5` becomes two cells and pushes the others along. */
function isTornByCommas(row: number, { grid, table, columns }: RowContext): boolean {
  if (!/\.(csv|txt)$/i.test(grid.name) || table.first === table.top) return false;
  const headerEnd = Math.max(lastColumn(grid, table.top), lastColumn(grid, table.first - 1));
  const isDigits = (column: number): boolean => /^\d+$/.test(textAt(grid, row, column));
  const { column } = columns.length;
  return textAt(grid, row, headerEnd + 1) !== "" && isDigits(column) && isDigits(column + 1);
}
