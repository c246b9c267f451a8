import { areaName } from "../../model/book.ts";
import type { PrintSetup, Sheet } from "../../report/sheet.ts";
import { CALL_BYTES, type Steps } from "./batch.ts";
import type { Dialect } from "./dialect.ts";
import { rectanglesByValue } from "./rectangles.ts";
import { writeCells } from "./write-cells.ts";
import { writeStyles } from "./write-styles.ts";

/** Excel on the web refuses a call that touches over 33 million cells, so none takes whole columns. */
const CELLS_PER_CALL = 5_000_000;

/** Fills an empty worksheet. */
export function* writeSheet(worksheet: Excel.Worksheet, sheet: Sheet, dialect: Dialect): Steps {
  yield* setFont(worksheet, sheet);
  // Widths come before the cells, since Excel fits a row to wrapped text only once.
  for (const [width, runs] of rectanglesByValue([sheet.widths], (characters) => characters)) {
    for (const { left, columns } of runs) {
      const range = worksheet.getRangeByIndexes(0, left, 1, columns);
      range.format.columnWidth = width * dialect.characterWidth;
      range.untrack();
      yield 3 * CALL_BYTES;
    }
  }
  yield* writeCells(worksheet, sheet);
  yield* writeStyles(worksheet, sheet, dialect);

  worksheet.showGridlines = sheet.gridlines;
  if (sheet.tabColor) worksheet.tabColor = sheet.tabColor;
  if (sheet.frozenRows > 0) worksheet.freezePanes.freezeRows(sheet.frozenRows);
  if (sheet.filter) worksheet.autoFilter.apply(areaName(sheet.filter));
  for (const { area, color } of sheet.dataBars ?? []) {
    const { dataBar } = worksheet.getRange(areaName(area)).conditionalFormats.add("DataBar");
    dataBar.lowerBoundRule = { type: "Number", formula: "0" };
    dataBar.upperBoundRule = { type: "HighestValue" };
    dataBar.positiveFormat.fillColor = color;
    dataBar.positiveFormat.gradientFill = false;
    yield 10 * CALL_BYTES;
  }
  yield* setUpPrinting(worksheet, sheet.print);
  // Under manual calculation, a total written before its rows would stay at zero.
  worksheet.calculate(true);
}

function* setFont(worksheet: Excel.Worksheet, { font, rows, widths }: Sheet): Steps {
  const columns = rows.reduce((most, { cells }) => Math.max(most, cells.length), widths.length || 1);
  const rowsPerCall = Math.floor(CELLS_PER_CALL / columns);
  for (let top = 0; top < rows.length; top += rowsPerCall) {
    const range = worksheet.getRangeByIndexes(top, 0, Math.min(rowsPerCall, rows.length - top), columns);
    range.format.font.name = font.name;
    range.format.font.size = font.size;
    range.untrack();
    yield 5 * CALL_BYTES;
  }
}

function* setUpPrinting(worksheet: Excel.Worksheet, print: PrintSetup): Steps {
  const layout = worksheet.pageLayout;
  layout.orientation = print.orientation === "landscape" ? "Landscape" : "Portrait";
  layout.setPrintMargins("Points", print.margins);
  // Zero is "as many pages as it takes".
  layout.zoom = { horizontalFitToPages: 1, verticalFitToPages: 0 };
  if (print.titleRows) layout.setPrintTitleRows(print.titleRows.map((row) => `$${row + 1}`).join(":"));
  if (print.footer) Object.assign(layout.headersFooters.defaultForAllPages, footerParts(print.footer));
  for (const row of print.pageBreaks) {
    worksheet.horizontalPageBreaks.add(`A${row + 1}`);
    yield 2 * CALL_BYTES;
  }
}

const FOOTER_PARTS: Readonly<Record<string, string>> = {
  "&L": "leftFooter",
  "&C": "centerFooter",
  "&R": "rightFooter",
};

/** A file holds a footer as one string, and Office.js as three. */
function footerParts(footer: string): Record<string, string> {
  const parts: Record<string, string> = {};
  let part = "centerFooter";
  for (const token of footer.match(/&.|[^&]+/g) ?? []) {
    if (FOOTER_PARTS[token]) part = FOOTER_PARTS[token];
    else parts[part] = (parts[part] ?? "") + token;
  }
  return parts;
}
