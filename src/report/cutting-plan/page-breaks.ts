import { LINE_HEIGHT, SHEET_LIMITS } from "../parts/finish.ts";
import { sumOf } from "../parts/tally.ts";
import type { Sheet } from "../sheet.ts";

/** Landscape, in points. */
const PAPER = { a4: { width: 842, height: 595 }, letter: { width: 792, height: 612 } };
const POINTS_PER_CHARACTER = 5.25;
/** Printers round rows and scale differently, and a page that overflows leaves a stray strip on the next. */
const FILL = 0.95;

/**
 * Each group starts a page. Where Excel allows that many breaks, a page also ends before a block that would not fit.
 * `blockRows` are the first rows of all blocks, those that open a group among them.
 */
export function pageBreaks(
  { rows, widths, print, frozenRows, groupRows = [] }: Sheet,
  blockRows: readonly number[],
): number[] {
  const { margins } = print;
  const paper = PAPER[print.paper];
  const heightOf = (from: number, to: number): number =>
    sumOf(rows.slice(from, to), (row) => row.height ?? LINE_HEIGHT);
  const scale = Math.min(
    1,
    (paper.width - margins.left - margins.right) / (sumOf(widths, Number) * POINTS_PER_CHARACTER),
  );
  const room = (FILL * (paper.height - margins.top - margins.bottom)) / scale - heightOf(0, frozenRows);

  const opensGroup = new Set(groupRows);
  const breaks: number[] = [];
  let used = 0;
  blockRows.forEach((row, index) => {
    const height = heightOf(row, blockRows[index + 1] ?? rows.length);
    if (index > 0 && (opensGroup.has(row) || used + height > room)) {
      breaks.push(row);
      used = 0;
    }
    // A block taller than a page breaks by itself.
    used = (used + height) % room;
  });
  return breaks.length <= SHEET_LIMITS.pageBreaks ? breaks : groupRows.slice(1);
}
