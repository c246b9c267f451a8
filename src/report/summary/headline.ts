import { NO_FIGURE, type Amount } from "../../text/figures/amounts.ts";
import type { Figure } from "../../text/figures/headline.ts";
import type { Look } from "../parts/look.ts";
import { ACCENTS, COLORS, STYLES } from "../parts/styles.ts";
import { accented } from "../parts/table.ts";
import type { Cell, Style } from "../sheet.ts";
import type { Page } from "./page.ts";

const VALUE: Style = { ...ACCENTS.ruled, size: 14, bold: true, color: COLORS.brand };
const LABEL: Style = { ...STYLES.text, ...ACCENTS.ruled, bold: true };

/** A gap that is too small to show must still not read as none. */
const TINY_PERCENT: Style = { ...STYLES.percent, numberFormat: "0.0###%" };

export function addHeadline(page: Page, figures: readonly Figure[], look: Look): void {
  for (const { label, amount, meaning } of figures) {
    const lead = [{ value: label, style: LABEL }, accented(amountCell(amount, look), VALUE)];
    page.prose(meaning, STYLES.explanation, { lead, height: 23 });
  }
}

function amountCell(amount: Amount | undefined, look: Look): Cell {
  if (!amount) return { value: NO_FIGURE, style: STYLES.right };
  const { kind, value } = amount;
  if (kind === "length") return look.withUnit(value);
  if (kind === "share" && value > 0 && value < 0.001) return { value, style: TINY_PERCENT };
  return { value, style: kind === "share" ? STYLES.percent : STYLES[kind] };
}
