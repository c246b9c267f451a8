import type { Sheet } from "../sheet.ts";
import { LINE_HEIGHT, SHEET_LIMITS } from "./finish.ts";
import { sumOf } from "./tally.ts";

/** Short and long side, in points. */
const PAPER = { a4: [595, 842], letter: [612, 792] } as const;
const POINTS_PER_CHARACTER = 5.25;
/** Printers round rows and scale differently, and a page that overflows leaves a stray strip on the next. */
const FILL = 0.95;

/**
 * Each group starts a page. Where Excel allows that many breaks, a page also ends before a block that would not fit.
 * `blockRows` are the first rows of the blocks, those that open a group among them.
 */
export function withPageBreaks(sheet: Sheet, blockRows: readonly number[]): Sheet {
  const { rows, frozenRows, groupRows = [] } = sheet;
  const heightOf = (from: number, to: number): number =>
    sumOf(rows.slice(from, to), (row) => row.height ?? LINE_HEIGHT);
  const room = pageHeight(sheet) - heightOf(0, frozenRows);
  const opensPage = new Set(groupRows.slice(1));
  const blockHeights = new Map(
    blockRows.map((row, index) => [row, heightOf(row, blockRows[index + 1] ?? rows.length)]),
  );

  const breaks: number[] = [];
  let used = 0;
  for (let row = frozenRows; row < rows.length; row++) {
    const height = heightOf(row, row + 1);
    // A tall block may be split rather than leave much of a page empty.
    const needed = Math.max(height, Math.min(blockHeights.get(row) ?? 0, room / 3));
    if (opensPage.has(row) || (used > 0 && used + needed > room)) {
      breaks.push(row);
      used = 0;
    }
    used += height;
  }
  const pageBreaks = breaks.length <= SHEET_LIMITS.pageBreaks ? breaks : [...opensPage];
  return { ...sheet, print: { ...sheet.print, pageBreaks } };
}

/** In the sheet's own points, before it is shrunk to the paper's width. */
function pageHeight({ widths, print: { paper, orientation, margins } }: Sheet): number {
  const [short, long] = PAPER[paper];
  const [width, height] = orientation === "portrait" ? [short, long] : [long, short];
  const scale = Math.min(1, (width - margins.left - margins.right) / (sumOf(widths, Number) * POINTS_PER_CHARACTER));
  return (FILL * (height - margins.top - margins.bottom)) / scale;
}
