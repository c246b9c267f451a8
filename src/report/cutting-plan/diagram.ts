import type { Settings } from "../../model/job.ts";
import type { Layout } from "../../model/plan.ts";
import type { Look } from "../parts/look.ts";
import { textWidth } from "../parts/measure.ts";
import { COLORS, STYLES } from "../parts/styles.ts";
import type { Cell, Style } from "../sheet.ts";

/** Columns, each one character wide, that the longest bar of a group fills. */
export const DIAGRAM_COLUMNS = 64;

/** The cells that open and continue a stretch of the bar. All diagrams share them, as there are very many. */
interface Paint {
  readonly first: Cell;
  readonly next: Cell;
}

function paint(look: Style): Paint {
  const style: Style = { ...STYLES.plain, align: "center", size: 9, top: "thin", bottom: "thin", ...look };
  return { first: { value: null, style: { ...style, left: "thin" } }, next: { value: null, style } };
}

// In black and white, pieces are grey, a leftover is white and scrap is black.
const PIECE = paint({ fill: COLORS.bar });
const OTHER_PIECE = paint({ fill: "#CFE2F3" });
const KEEP = paint({ color: COLORS.good, bold: true });
const SCRAP = paint({ fill: "#404040", color: COLORS.white });
const END: Cell = { value: null, style: { left: "thin" } };

/** A bar to scale, as nearly as whole cells allow, and one more cell that closes it. */
export function diagram(layout: Layout, longestBar: number, settings: Settings, look: Look): Cell[] {
  const scale = DIAGRAM_COLUMNS / longestBar;
  const width = Math.max(1, Math.round(layout.stockLength * scale));
  const cells: Cell[] = [];
  const drawTo = (position: number, paint: Paint, labels: readonly string[], least = 0): void => {
    const end = Math.min(Math.max(Math.round(position * scale), cells.length + least), width);
    cells.push(...stretch(end - cells.length, paint, labels));
  };

  let position = settings.trimStart;
  drawTo(position, SCRAP, []);
  layout.cuts.forEach(({ length, count }, index) => {
    const step = length + settings.kerf;
    const paint = index % 2 === 0 ? PIECE : OTHER_PIECE;
    const label = look.bare(length);
    const [cellsEach, together] = [step * scale, `${count} × ${label}`];
    // Whole cells would make equal short pieces look unequal, so a row of them is one stretch.
    if (cellsEach < 1 || (cellsEach < 3 && fits(together, Math.floor(count * cellsEach)))) {
      drawTo(position + count * step, paint, [together, `${count} ×`], 1);
    } else {
      const labels = count === 1 || fits(label, Math.floor(cellsEach)) ? [label] : [];
      for (let piece = 1; piece <= count; piece++) drawTo(position + piece * step, paint, labels, 1);
    }
    position += count * step;
  });
  const { keep } = look.words.plan;
  const remainder = look.bare(layout.remainder);
  if (layout.reusable) drawTo(position + layout.remainder, KEEP, [`${keep} ${remainder}`, keep], 1);
  drawTo(layout.stockLength, SCRAP, layout.reusable || layout.remainder === 0 ? [] : [remainder]);
  return [...cells, END];
}

export function legend({ words: { plan } }: Look): (Cell | null)[] {
  const sample = (paint: Paint, label: string): (Cell | null)[] => [...stretch(11, paint, [label]), END, null];
  return [...sample(PIECE, plan.piece), ...sample(KEEP, plan.keep), ...sample(SCRAP, plan.scrap)];
}

/** An even stretch has no middle cell, which costs the label a cell of room. */
function fits(label: string, width: number): boolean {
  return textWidth(label, PIECE.next.style) <= width - (width % 2 === 0 ? 1 : 0);
}

/** The first label that fits stands in the middle cell and runs on to both sides. */
function stretch(width: number, { first, next }: Paint, labels: readonly string[]): Cell[] {
  const cells = Array.from({ length: width }, (_, index) => (index === 0 ? first : next));
  const middle = Math.floor(width / 2);

  const label = labels.find((text) => fits(text, width));
  // The hard spaces keep Excel from flagging the label as a number stored as text.
  if (label !== undefined && middle > 0) cells[middle] = { value: `\u00a0${label}\u00a0`, style: next.style };
  return cells;
}
