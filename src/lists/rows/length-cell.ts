import type { CellValue, Grid } from "../../model/book.ts";
import type { Unit } from "../../model/length.ts";
import { cellAt, looksNumeric, shownUnit, textAt, textOf } from "../cells.ts";
import type { Columns } from "../finding/columns.ts";
import { unitOfWord } from "../words/units.ts";

/** A row's length as if it stood in one cell, with its inches, its fraction and its unit. */
export function lengthCell(grid: Grid, row: number, columns: Columns): CellValue {
  const value = cellAt(grid, row, columns.length.column);
  if (value !== null && !looksNumeric(value)) return value;
  const part = cellAt(grid, row, columns.fraction?.column);
  const fraction = typeof part === "number" && part < 1 ? `${part * 64}/64` : textOf(part);

  if (columns.inches) {
    const inches = textAt(grid, row, columns.inches.column).replace(/"$/, "");
    if (value === null && inches === "" && fraction === "") return null;
    return `${textOf(value).replace(/'$/, "") || 0}'-${inches || 0} ${fraction}`.trim();
  }
  if (value === null) return null;
  if (fraction !== "") return `${textOf(value)} ${fraction}`;
  const unit = unitInColumn(grid, row, columns) ?? unitInFormat(grid, row, columns);
  if (!unit || !/\d$/.test(textOf(value))) return value;
  // With three decimals, a number's point would look like a thousands separator.
  return `${typeof value === "number" ? textOf(value).replace(/\.\d{3}$/, "$&0") : textOf(value)} ${unit}`;
}

/** Both units, where a length's number format shows another than its unit column or its header names. */
export function clashingUnits(grid: Grid, row: number, columns: Columns): [Unit, Unit] | undefined {
  const shown = unitInFormat(grid, row, columns);
  const named = shown && !columns.inches && (unitInColumn(grid, row, columns) ?? columns.length.unit);
  return named && named !== "feet-inches" && named !== shown ? [named, shown] : undefined;
}

function unitInColumn(grid: Grid, row: number, { unit }: Columns): Unit | undefined {
  return unit && unitOfWord(textAt(grid, row, unit.column).replace(/\.$/, ""));
}

/** A format leaves text as it is. */
function unitInFormat(grid: Grid, row: number, { length: { column } }: Columns): Unit | undefined {
  return typeof cellAt(grid, row, column) === "number" ? shownUnit(grid, row, column) : undefined;
}
