import type { CellValue, Grid } from "../../model/book.ts";
import { cellAt, looksNumeric, textAt, textOf } from "../cells.ts";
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
  const unit = columns.unit && unitOfWord(textAt(grid, row, columns.unit.column).replace(/\.$/, ""));
  if (!unit || !/\d$/.test(textOf(value))) return value;
  // With three decimals, a number's point would look like a thousands separator.
  return `${typeof value === "number" ? textOf(value).replace(/\.\d{3}$/, "$&0") : textOf(value)} ${unit}`;
}
