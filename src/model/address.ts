import type { Area } from "./book.ts";

export const SHEET_ROWS = 1_048_576;
export const SHEET_COLUMNS = 16_384;

/** One number for a position on a sheet. */
export function cellKey(row: number, column: number): number {
  return column * SHEET_ROWS + row;
}

/** The column, from 0, of letters such as `AB`. */
export function parseColumn(letters: string): number | undefined {
  if (!/^[a-z]{1,3}$/i.test(letters)) return undefined;
  let column = 0;
  for (let index = 0; index < letters.length; index++) column = column * 26 + (letters.charCodeAt(index) & 31);
  return column <= SHEET_COLUMNS ? column - 1 : undefined;
}

/** The area of `B2`, `$A$1:$C$9` or whole columns such as `A:C`. */
export function parseArea(text: string): Area | undefined {
  const match = /^([a-z]+)([1-9]\d*)?(?::([a-z]+)([1-9]\d*)?)?$/i.exec(text.replaceAll("$", "").trim());
  const [, firstLetters = "", firstRow, lastLetters, lastRow] = match ?? [];
  const [left, right] = [parseColumn(firstLetters), parseColumn(lastLetters ?? firstLetters)];
  if (left === undefined || right === undefined || (!firstRow && !lastLetters)) return undefined;
  const top = Number(firstRow ?? 1) - 1;
  const rows = Number((lastLetters ? lastRow : firstRow) ?? SHEET_ROWS) - top;
  return rows > 0 && right >= left ? { top, left, rows, columns: right - left + 1 } : undefined;
}
