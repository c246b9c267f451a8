import type { CellValue } from "../../model/book.ts";
import type { Content } from "../../report/sheet.ts";
import type { FormatMeaning } from "../number-format.ts";

/** Excel parses a written string as if it were typed. The apostrophe keeps `=1+1`, `007` and `3-4` as text. */
export function toExcel(content: Content): string | number {
  if (content === null || content === "") return "";
  if (typeof content === "string") return `'${content}`;
  if (typeof content === "object") return `=${content.formula}`;
  // These would travel as null, which leaves the cell as it was without a word.
  if (!Number.isFinite(content)) throw new RangeError(`${content} cannot be written to a cell.`);
  return content;
}

export function fromExcel(value: string | number | boolean, type: string, format: FormatMeaning): CellValue {
  if (value === "") return null;
  if (type === "Error" || type === "RichValue") return { error: String(value) };
  return typeof value === "number" && format === "date" ? { date: value } : value;
}
