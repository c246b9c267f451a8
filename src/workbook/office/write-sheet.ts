import { areaName, columnName } from "../../model/book.ts";
import type { PrintSetup, Sheet } from "../../report/sheet.ts";
import { CALL_BYTES, type Steps } from "./batch.ts";
import type { Dialect } from "./dialect.ts";
import { rectanglesByValue } from "./rectangles.ts";
import { writeCells } from "./write-cells.ts";
import { writeStyles } from "./write-styles.ts";

/** Fills an empty worksheet. */
export function* writeSheet(worksheet: Excel.Worksheet, sheet: Sheet, dialect: Dialect): Steps {
  const { font } = worksheet.getRange().format;
  font.name = sheet.font.name;
  font.size = sheet.font.size;
  // Widths come before the cells, since Excel fits a row to wrapped text only once.
  for (const [width, runs] of rectanglesByValue([sheet.widths], (characters) => characters)) {
    for (const { left, columns } of runs) {
      const range = worksheet.getRange(`${columnName(left)}:${columnName(left + columns - 1)}`);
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
