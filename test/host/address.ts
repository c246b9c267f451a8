import { type Area, areaName } from "../../src/model/book.ts";
import { requireThat } from "./host-error.ts";

export const WHOLE_SHEET: Area = { top: 0, left: 0, rows: 1_048_576, columns: 16_384 };

const columnIndex = (letters: string) => [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);

/** `B2`, `$B$2:$C$9`, `B:C` or `2:9`. */
export function parseArea(address: string): Area {
  const plain = address.replaceAll("$", "");
  requireThat(/^([A-Z]+\d+(:[A-Z]+\d+)?|[A-Z]+:[A-Z]+|\d+:\d+)$/.test(plain), `Bad address ${address}`);
  const [first, last = first] = plain.split(":").map((corner) => /^([A-Z]*)(\d*)$/.exec(corner)!);
  const [top, bottom] = first![2] ? [Number(first![2]), Number(last![2])] : [1, WHOLE_SHEET.rows];
  const [left, right] = first![1] ? [columnIndex(first![1]), columnIndex(last![1]!)] : [1, WHOLE_SHEET.columns];
  return checkedArea({ top: top - 1, left: left - 1, rows: bottom - top + 1, columns: right - left + 1 });
}

export function checkedArea(area: Area): Area {
  const { top, left, rows, columns } = area;
  const inside = top >= 0 && left >= 0 && top + rows <= WHOLE_SHEET.rows && left + columns <= WHOLE_SHEET.columns;
  requireThat(inside && rows > 0 && columns > 0, `Bad area ${JSON.stringify(area)}`);
  return area;
}

export function fullAddress(sheet: string, area: Area) {
  return `${/^[A-Za-z_]\w*$/.test(sheet) ? sheet : `'${sheet.replaceAll("'", "''")}'`}!${areaName(area)}`;
}

export function mapArea<T>({ top, left, rows, columns }: Area, visit: (row: number, column: number) => T): T[][] {
  return Array.from({ length: rows }, (_, r) => Array.from({ length: columns }, (_, c) => visit(top + r, left + c)));
}

export function enclosing(areas: readonly Area[]): Area | undefined {
  if (areas.length === 0) return undefined;
  return areas.reduce((a, b) => {
    const [top, left] = [Math.min(a.top, b.top), Math.min(a.left, b.left)];
    const rows = Math.max(a.top + a.rows, b.top + b.rows) - top;
    return { top, left, rows, columns: Math.max(a.left + a.columns, b.left + b.columns) - left };
  });
}
