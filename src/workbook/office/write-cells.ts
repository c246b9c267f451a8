import type { Cell, Sheet } from "../../report/sheet.ts";
import { CALL_BYTES, type Steps } from "./batch.ts";
import { toExcel } from "./cell-values.ts";

/** Office.js slices a larger array itself, at the price of three more calls a slice. */
const BLOCK_CELLS = 1500;
const BLOCK_CHARACTERS = 100_000;

const encoder = new TextEncoder();

export function* writeCells(worksheet: Excel.Worksheet, sheet: Sheet): Steps {
  // Values go in while the cells are still General, so that no format changes how they are parsed.
  yield* writeBlocks(worksheet, sheet, "values", "", (cell) => toExcel(cell.value));
  yield* writeBlocks(worksheet, sheet, "numberFormat", null, (cell) => cell.style?.numberFormat ?? null);
}

type Entry = string | number | null;

/** `blank` is the entry that leaves a new cell as it is. Blank margins of a block are not sent. */
function* writeBlocks(
  worksheet: Excel.Worksheet,
  sheet: Sheet,
  property: "values" | "numberFormat",
  blank: Entry,
  entryOf: (cell: Cell) => Entry,
): Steps {
  let block: Entry[][] = [];
  let [top, left, right, characters] = [0, Infinity, -1, 0];

  function* flush(): Steps {
    const entries = block.map((row) => Array.from({ length: right - left + 1 }, (_, c) => row[left + c] ?? blank));
    const range = worksheet.getRangeByIndexes(top, left, entries.length, right - left + 1);
    range[property] = entries;
    range.untrack();
    [block, left, right, characters] = [[], Infinity, -1, 0];
    yield 2 * CALL_BYTES + encoder.encode(JSON.stringify(entries)).length;
  }

  for (const [index, { cells }] of sheet.rows.entries()) {
    const row = cells.map((cell) => (cell ? entryOf(cell) : blank));
    const first = row.findIndex((entry) => entry !== blank);
    const last = row.findLastIndex((entry) => entry !== blank);
    const width = first < 0 ? right - left + 1 : Math.max(right, last) - Math.min(left, first) + 1;
    const isFull = (block.length + 1) * width > BLOCK_CELLS || characters > BLOCK_CHARACTERS;
    if (block.length > 0 && isFull) yield* flush();
    if (block.length === 0 && first < 0) continue;
    if (block.length === 0) top = index;
    if (first >= 0) [left, right] = [Math.min(left, first), Math.max(right, last)];
    characters += row.join("").length;
    block.push(row);
  }
  if (block.length > 0) yield* flush();
}
