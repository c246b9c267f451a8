import { cellKey } from "../../model/address.ts";
import type { Area, CellValue, Grid } from "../../model/book.ts";
import type { Unit } from "../../model/length.ts";
import { LIMITS } from "../../model/limits.ts";
import { meaningOf, type FormatMeaning } from "../number-format.ts";
import { WorkbookError } from "../workbook.ts";
import { faultOf } from "./batch.ts";
import { fromExcel } from "./cell-values.ts";

/** With type and format a cell is about 30 bytes, so a reply stays near 1.5 MB. */
const CELLS_PER_REQUEST = 50_000;

/** Of all sheets together, so that a workbook full of other data does not hold a plan up for minutes. */
const BOOK_CELLS = 2 * LIMITS.sheetCells;

export const AREA_PROPERTIES = ["rowIndex", "columnIndex", "rowCount", "columnCount"];

export function areaOf(range: Excel.Range): Area {
  return { top: range.rowIndex, left: range.columnIndex, rows: range.rowCount, columns: range.columnCount };
}

/** Whole rows of a sheet's used range, and the grid that they are added to. */
interface Block {
  readonly sheet: Excel.Worksheet;
  readonly area: Area;
  readonly hasHiddenRows: boolean;
  readonly grid: { readonly cells: CellValue[][]; readonly hiddenRows: number[]; shownUnits?: Map<number, Unit> };
}

const cellsIn = ({ area }: Block): number => area.rows * area.columns;

/** The sheets' names and visibility must be loaded. Those in `skipped` come back empty. */
export async function readGrids(
  context: Excel.RequestContext,
  sheets: readonly Excel.Worksheet[],
  skipped: ReadonlySet<string>,
): Promise<Grid[]> {
  // Values only: formatting can swell the used range to the whole sheet.
  const ranges = sheets.map((sheet) => sheet.getUsedRangeOrNullObject(true).load([...AREA_PROPERTIES, "rowHidden"]));
  await context.sync();
  const used = sheets.map((sheet, index): Block => {
    const range = ranges[index]!;
    const grid = { cells: [], hiddenRows: [] };
    if (range.isNullObject || skipped.has(sheet.name))
      return { sheet, grid, area: { top: 0, left: 0, rows: 0, columns: 0 }, hasHiddenRows: false };
    // `rowHidden` is null where only some rows are.
    return { sheet, grid, area: areaOf(range), hasHiddenRows: range.rowHidden !== false };
  });

  const readable = withinLimits(used);
  for (const request of requestsFor(readable)) await readBlocks(context, request);
  return used.map((block) => ({
    name: block.sheet.name,
    top: block.area.top,
    left: block.area.left,
    ...block.grid,
    hidden: block.sheet.visibility !== "Visible",
    ...(!readable.includes(block) && { tooLarge: true }),
  }));
}

function withinLimits(used: readonly Block[]): Block[] {
  let total = 0;
  return used
    .toSorted((a, b) => cellsIn(a) - cellsIn(b))
    .filter((block) => cellsIn(block) <= LIMITS.sheetCells && (total += cellsIn(block)) <= BOOK_CELLS);
}

/** Small sheets share a request, and large ones take several. */
function* requestsFor(used: readonly Block[]): Generator<Block[]> {
  let request: Block[] = [];
  let cells = 0;
  for (const block of used.flatMap((whole) => split(whole, Math.floor(CELLS_PER_REQUEST / whole.area.columns)))) {
    if (cells + cellsIn(block) > CELLS_PER_REQUEST) {
      yield request;
      [request, cells] = [[], 0];
    }
    request.push(block);
    cells += cellsIn(block);
  }
  yield request;
}

function split(block: Block, rowsEach: number): Block[] {
  const { top, rows } = block.area;
  return Array.from({ length: Math.ceil(rows / rowsEach) }, (_, index) => ({
    ...block,
    area: { ...block.area, top: top + index * rowsEach, rows: Math.min(rowsEach, rows - index * rowsEach) },
  }));
}

async function readBlocks(context: Excel.RequestContext, blocks: readonly Block[]): Promise<void> {
  const queued = blocks.map(({ sheet, area, hasHiddenRows, grid }) => {
    const range = sheet.getRangeByIndexes(area.top, area.left, area.rows, area.columns);
    range.load("values,valueTypes,numberFormat");
    const rows = hasHiddenRows ? range.getRowProperties({ rowHidden: true }) : undefined;
    range.untrack();
    return { range, rows, grid, area };
  });
  try {
    await context.sync();
  } catch (error) {
    // Long texts can overfill a reply whatever the number of cells.
    const halves = blocks.flatMap((block) => split(block, Math.ceil(block.area.rows / 2)));
    if (faultOf(error) !== "too-large" || halves.length === 1) throw error;
    for (const half of halves) await readBlocks(context, [half]);
    return;
  }
  for (const { range, rows, grid, area } of queued) {
    addCells(grid, area, range);
    rows?.value.forEach(({ rowHidden }, r) => rowHidden && grid.hiddenRows.push(area.top + r));
  }
}

function addCells(grid: Block["grid"], { top, left }: Area, { values, valueTypes, numberFormat }: Excel.Range): void {
  // Excel gives null, and no error, for values that it finds too many.
  if (!values) throw new WorkbookError("too-large");
  const meanings = new Map<string, FormatMeaning>();
  values.forEach((row, r) => {
    const cells = row.map((value, c) => {
      const code: string = numberFormat[r]![c];
      if (!meanings.has(code)) meanings.set(code, meaningOf(code));
      const format = meanings.get(code);
      // Also for an empty cell: a setting that the pane writes there will show in that unit.
      if (format && format !== "date") (grid.shownUnits ??= new Map()).set(cellKey(top + r, left + c), format);
      return fromExcel(value, valueTypes[r]![c]!, format);
    });
    grid.cells.push(cells.slice(0, cells.findLastIndex((cell) => cell !== null) + 1));
  });
}
