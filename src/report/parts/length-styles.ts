import type { Job } from "../../model/job.ts";
import { DECIMALS, isOnSixtyFourths } from "../../text/format.ts";
import type { Style } from "../sheet.ts";
import { STYLES } from "./styles.ts";

const formatted = (numberFormat: string): Style => ({ ...STYLES.right, numberFormat });

const WHOLE_INCHES = formatted('0\\"');
const EIGHTHS = formatted('# ?/?\\"');
const FINE_FRACTIONS = formatted('# ?/??\\"');
/** A fraction format would round a length that lies between two 64ths. */
const DECIMAL_INCHES = formatted('0.0#####\\"');

export function inchStyle(inches: number): Style {
  if (!isOnSixtyFourths(inches)) return DECIMAL_INCHES;
  const sixtyFourths = Math.round(inches * 64);
  if (sixtyFourths % 64 === 0) return WHOLE_INCHES;
  return sixtyFourths % 8 === 0 ? EIGHTHS : FINE_FRACTIONS;
}

/** Lengths line up on the decimals that the order needs, up to three. One that needs more shows them all. */
export function decimalStyles({ settings: { kerf, unit }, order }: Job): (length: number) => Style {
  const showsAll = (length: number, decimals: number): boolean =>
    Math.abs(Number(length.toFixed(decimals)) - length) < 1e-7;
  const decimals =
    [0, 1, 2].find((count) => showsAll(kerf, count) && order.every(({ length }) => showsAll(length, count))) ?? 3;
  const usual = formatted(decimals === 0 ? "#,##0" : `#,##0.${"0".repeat(decimals)}`);
  const fine = formatted(`#,##0.0${"#".repeat(DECIMALS[unit] - 1)}`);
  return (length) => (showsAll(length, decimals) ? usual : fine);
}
