import type { CellValue, Grid } from "../../model/book.ts";
import { LIMITS } from "../../model/limits.ts";

const EMPTY_ROW: readonly CellValue[] = [];

/** What a row costs beside its cells, counted in cells. */
const ROW_COST = 6;

/** Collects a sheet's rows within the limits. Cells that are only formatted cost nothing. */
export class GridBuilder {
  private rows: (readonly CellValue[])[] = [];
  private readonly hiddenRows: number[] = [];
  private cells = 0;
  private readonly book: { room: number };
  tooLarge = false;

  /** `book` is what the sheets of one workbook may still hold between them. */
  constructor(book = GridBuilder.roomForBook()) {
    this.book = book;
  }

  static roomForBook(): { room: number } {
    return { room: 8 * LIMITS.sheetCells };
  }

  add(row: number, values: readonly CellValue[], hidden = false): void {
    if (this.tooLarge || values.length === 0) return;
    this.cells += values.length;
    this.book.room -= values.length + ROW_COST + Math.max(0, row - this.rows.length);
    this.tooLarge = this.cells > LIMITS.sheetCells || this.book.room < 0;
    if (this.tooLarge) {
      this.rows = [];
      return;
    }
    while (this.rows.length < row) this.rows.push(EMPTY_ROW);
    // A copy has no spare capacity.
    this.rows[row] = values.slice();
    if (hidden) this.hiddenRows.push(row);
  }

  finish(name: string, hidden: boolean): Grid {
    const { rows: cells, hiddenRows, tooLarge } = this;
    return { name, top: 0, left: 0, cells, hiddenRows, hidden, ...(tooLarge && { tooLarge }) };
  }
}
