export type Value = string | number | boolean | { error: string };

export interface Entry {
  value?: Value;
  /** Without the leading `=`. */
  formula?: string;
  /** The format that Excel gives a General cell along with the value. */
  impliedFormat?: string;
}

const NUMBER = /^[+-]?(\d{1,3}(,\d{3})+|\d+)?(\.\d*)?(e[+-]?\d+)?%?$/i;
const ERRORS = ["#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A"];

const serial = (year: number, month: number, day: number) => Date.UTC(year, month - 1, day) / 86_400_000 + 25_569;

/** What a value written through Office.js becomes. Strings are parsed as an English Excel parses typing. */
export function typed(input: string | number | boolean, numberFormat: string): Entry {
  if (input === "") return {};
  // Whether a cell formatted as text drops a leading apostrophe is not known, so the host takes the worse case.
  if (typeof input !== "string" || numberFormat === "@") return { value: input };
  if (input.startsWith("'")) return { value: input.slice(1) };

  const text = input.trim();
  if (NUMBER.test(text) && /^[^e]*\d/i.test(text)) {
    const number = Number(text.replace(/[,%]/g, ""));
    return text.endsWith("%") ? { value: number / 100, impliedFormat: "0%" } : { value: number };
  }
  if (/^[=+\-@]./.test(input)) return { formula: input.replace(/^=/, "") };
  if (/^(true|false)$/i.test(text)) return { value: text.toLowerCase() === "true" };
  if (ERRORS.includes(text)) return { value: { error: text } };

  const [, whole, numerator, denominator] = /^(\d+) (\d+)\/(\d+)$/.exec(text)?.map(Number) ?? [];
  if (denominator) return { value: whole! + numerator! / denominator, impliedFormat: "# ?/?" };
  const [, hours, minutes] = /^(\d+):([0-5]?\d)$/.exec(text)?.map(Number) ?? [];
  if (minutes !== undefined) return { value: (hours! + minutes / 60) / 24, impliedFormat: "h:mm" };
  const [, year, month, day] = /^(?:(\d{4})-)?(\d\d?)[-/](\d\d?)$/.exec(text)?.map(Number) ?? [];
  if (month && day && month <= 12 && day <= 31) {
    return { value: serial(year || 2026, month, day), impliedFormat: year ? "m/d/yyyy" : "d-mmm" };
  }
  return { value: input };
}
