import type { Job } from "../../model/job.ts";
import { fromTicks, toTicks, type Notation } from "../../model/length.ts";
import {
  DECIMALS,
  formatBareLength,
  formatLength,
  formatNumber,
  isFractional,
  isOnSixtyFourths,
  type LengthStyle,
} from "../../text/format.ts";
import type { Language } from "../../text/language.ts";
import { readingLabels, type ReadingLabels } from "../../text/reading/labels.ts";
import { sheetWords, type SheetWords } from "../../text/sheets/index.ts";
import type { Cell, PrintSetup, Style } from "../sheet.ts";
import { mix, STYLES } from "./styles.ts";

/** How one job's sheets speak: its language, unit, notation and paper. */
export interface Look extends LengthStyle {
  readonly words: SheetWords;
  readonly labels: ReadingLabels;
  readonly paper: PrintSetup["paper"];
  /** No number format turns inches into feet and inches, so these lengths need text beside or instead of numbers. */
  readonly feetInches: boolean;
  /** A length as a number. */
  number(length: number): Cell & { readonly style: Style };
  /** A length as the planner writes it: a number wherever a format can show that. */
  written(length: number): Cell;
  /** The same for a cell with no header to name the unit. */
  withUnit(length: number): Cell;
  /** A length inside a sentence, with its unit. */
  spoken(length: number): string;
  /** A label in a diagram. It has no thousands separator, since that of the cells beside it follows the computer. */
  bare(length: number): string;
  /** The header of a column of `number` cells. */
  header(label: string): string;
  /** Clears the noise that adding decimals leaves. */
  exact(length: number): number;
}

const inchFormat = (digits: string): Style => ({ ...STYLES.right, numberFormat: `${digits}\\"` });
const INCH_STYLES = { whole: inchFormat("0"), eighths: inchFormat("# ?/?"), fine: inchFormat("# ?/??") };
const OFF_GRID_INCHES = inchFormat("0.0#####");

export function lookOf(job: Job, notation: Notation, language: Language): Look {
  const { unit } = job.settings;
  const style = { unit, notation, language };
  const feetInches = isFractional(style) && notation === "feet-inches";
  const decimals = decimalsOf(job);
  const decimalStyle = mix(STYLES.right, { numberFormat: decimals === 0 ? "#,##0" : `#,##0.${"0".repeat(decimals)}` });
  const number: Look["number"] = (value) => ({ value, style: isFractional(style) ? inchStyle(value) : decimalStyle });
  const written: Look["written"] = (length) =>
    feetInches ? { value: formatLength(length, style), style: STYLES.right } : number(length);
  const thousands = formatNumber(1_000_000, language).charAt(1);
  const unitStyle = { ...decimalStyle, numberFormat: `${decimalStyle.numberFormat}" ${unit}"` };

  return {
    ...style,
    words: sheetWords(language),
    labels: readingLabels(language),
    paper: unit === "in" || unit === "ft" ? "letter" : "a4",
    feetInches,
    number,
    written,
    withUnit: (value) => (isFractional(style) ? written(value) : { value, style: unitStyle }),
    spoken: (length) => formatLength(length, style),
    bare: (length) =>
      isFractional(style) ? formatLength(length, style) : formatBareLength(length, style).replaceAll(thousands, ""),
    header: (label) => `${label} (${unit})`,
    exact: (length) => fromTicks(toTicks(length, unit), unit),
  };
}

function inchStyle(inches: number): Style {
  if (!isOnSixtyFourths(inches)) return OFF_GRID_INCHES;
  const sixtyFourths = Math.round(inches * 64);
  if (sixtyFourths % 64 === 0) return INCH_STYLES.whole;
  return sixtyFourths % 8 === 0 ? INCH_STYLES.eighths : INCH_STYLES.fine;
}

/** The fewest decimals that show every length of the job, and so every remainder, in full. */
function decimalsOf({ settings, stock, order }: Job): number {
  const { minLeftover, kerf, trimStart, trimEnd, unit } = settings;
  const lengths = [minLeftover ?? 0, kerf, trimStart, trimEnd, ...[...stock, ...order].map(({ length }) => length)];
  let decimals = 0;
  for (const length of lengths) {
    while (decimals < DECIMALS[unit] && Math.abs(Number(length.toFixed(decimals)) - length) > 1e-9) decimals++;
  }
  return decimals;
}
