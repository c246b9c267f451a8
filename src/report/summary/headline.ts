import { AT_MOST, NO_FIGURE, type Amount } from "../../text/figures/amounts.ts";
import type { Figure, FigureKey } from "../../text/figures/headline.ts";
import type { Look } from "../parts/look.ts";
import { ACCENTS, COLORS, STYLES } from "../parts/styles.ts";
import { accented } from "../parts/table.ts";
import type { Cell, Style } from "../sheet.ts";
import type { Page } from "./page.ts";

const VALUE: Style = { ...ACCENTS.ruled, size: 14, bold: true, color: COLORS.brand };
const LABEL: Style = { ...STYLES.text, ...ACCENTS.ruled, bold: true };

/** Returns the row of each figure. */
export function addHeadline(page: Page, figures: readonly Figure[], look: Look): Map<FigureKey, number> {
  const rows = new Map<FigureKey, number>();
  for (const { key, label, amount, meaning } of figures) {
    rows.set(key, page.rows.length);
    const lead = [{ value: label, style: LABEL }, accented(amountCell(amount, look), VALUE)];
    page.prose(meaning, STYLES.explanation, { lead, height: 23 });
  }
  return rows;
}

/** Turns the figures that are totals of a table into formulas that point there. */
export function linkHeadline(
  page: Page,
  rows: ReadonlyMap<FigureKey, number>,
  totals: Partial<Record<FigureKey, string>>,
): void {
  for (const [key, at] of rows) {
    const [row, formula] = [page.rows[at], totals[key]];
    if (!row || !formula) continue;
    const cells = row.cells.map((cell) =>
      typeof cell?.value === "number" ? { ...cell, value: { formula, result: cell.value } } : cell,
    );
    page.rows[at] = { ...row, cells };
  }
}

function amountCell(amount: Amount | undefined, look: Look): Cell {
  if (!amount) return { value: NO_FIGURE, style: STYLES.right };
  const { kind, value, atMost } = amount;
  const cell = kind === "length" ? look.withUnit(value) : { value, style: STYLES[kind === "share" ? "percent" : kind] };
  if (!atMost) return cell;
  return typeof cell.value === "string"
    ? { ...cell, value: AT_MOST + cell.value }
    : accented(cell, { numberFormat: `"${AT_MOST}"${cell.style?.numberFormat}` });
}
