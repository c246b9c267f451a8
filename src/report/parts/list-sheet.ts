import type { Sheet, Style } from "../sheet.ts";
import { finishSheet } from "./finish.ts";
import type { Look } from "./look.ts";
import { cellWidth } from "./measure.ts";
import { ACCENTS } from "./styles.ts";
import { accented, headerRow, tableRows, type Column } from "./table.ts";

/** A filter button sits in the lower right corner of its header, so the labels keep clear of it. */
const BESIDE_FILTER_BUTTON: Style = { indent: 2 };
const WIDEST_HEADER = 17;
const PORTRAIT_WIDTH = 110;

interface List<Item> {
  readonly name: string;
  readonly columns: readonly Column<Item>[];
  readonly items: readonly Item[];
  readonly tabColor?: string;
  readonly filter?: boolean;
  readonly leastWidth?: number;
}

/** One flat table from A1, with nothing around it to upset a filter or an import. */
export function listSheet<Item>(
  { name, columns, items, tabColor, filter, leastWidth = 0 }: List<Item>,
  look: Look,
): Sheet {
  const rows = tableRows(columns, items, { accent: ACCENTS.ruled });
  const header = headerRow(columns);
  const labels = header.cells.map((cell) =>
    filter && cell?.style?.align === "right" ? accented(cell, BESIDE_FILTER_BUTTON) : cell,
  );
  rows[0] = { ...header, cells: labels };
  const sheet = finishSheet({
    name,
    tabColor,
    rows,
    leastWidths: labels.map((cell) =>
      Math.max(leastWidth, Math.min(Math.ceil(cell ? cellWidth(cell) : 0) + 2, WIDEST_HEADER)),
    ),
    frozenRows: 1,
    gridlines: true,
    filter: filter ? { top: 0, left: 0, rows: rows.length, columns: columns.length } : undefined,
    language: look.language,
    print: { paper: look.paper, orientation: "portrait", titleRows: [0, 0] },
  });
  const wide = sheet.widths.reduce((sum, width) => sum + width, 0) > PORTRAIT_WIDTH;
  return wide ? { ...sheet, print: { ...sheet.print, orientation: "landscape" } } : sheet;
}
