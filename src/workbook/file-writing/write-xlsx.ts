import type { Cell as FileCell, CellStyle, NamedRange, WriteSheet } from "hucre";
import { writeXlsx as writeFile } from "hucre/xlsx";
import { areaName } from "../../model/book.ts";
import type { Content, Sheet, Style } from "../../report/sheet.ts";
import { cellStyle, color } from "./cell-style.ts";

const POINTS_PER_INCH = 72;

/** The sheets as an `.xlsx` file, with no trace of the add-in. */
export async function writeXlsx(sheets: readonly Sheet[]): Promise<Uint8Array> {
  return writeFile({
    sheets: sheets.map(fileSheet),
    namedRanges: sheets.flatMap(printTitles),
    defaultFont: sheets[0]?.font,
  });
}

function fileSheet(sheet: Sheet): WriteSheet {
  const { print } = sheet;
  return {
    name: sheet.name,
    cells: fileCells(sheet),
    columns: sheet.widths.map((width) => ({ width })),
    rowDefs: new Map(sheet.rows.flatMap(({ height }, row) => (height === undefined ? [] : [[row, { height }]]))),
    freezePane: sheet.frozenRows > 0 ? { rows: sheet.frozenRows } : undefined,
    view: { showGridLines: sheet.gridlines, tabColor: color(sheet.tabColor) },
    autoFilter: sheet.filter && { range: areaName(sheet.filter) },
    conditionalRules: sheet.dataBars?.map((bar, index) => ({
      type: "dataBar",
      priority: index + 1,
      range: areaName(bar.area),
      dataBar: { cfvo: [{ type: "num", value: "0" }, { type: "max" }], color: `FF${bar.color.slice(1)}` },
    })),
    pageSetup: {
      paperSize: print.paper,
      orientation: print.orientation,
      fitToPage: true,
      fitToWidth: 1,
      fitToHeight: 0,
      margins: Object.fromEntries(Object.entries(print.margins).map(([side, size]) => [side, size / POINTS_PER_INCH])),
    },
    headerFooter: print.footer === undefined ? undefined : { oddFooter: print.footer },
    // hucre counts the row that ends a page.
    rowBreaks: print.pageBreaks.map((row) => row - 1),
  };
}

/** hucre's own `printTitlesRow` does not quote the sheet's name, which breaks the file where that has a space. */
function printTitles({ name, print }: Sheet): NamedRange[] {
  if (!print.titleRows) return [];
  const [first, last] = print.titleRows;
  const range = `'${name.replaceAll("'", "''")}'!$${first + 1}:$${last + 1}`;
  return [{ name: "_xlnm.Print_Titles", scope: name, range }];
}

function fileCells({ rows, font }: Sheet): Map<string, Partial<FileCell>> {
  const blanks = new Map<Style | undefined, { style: CellStyle }>();
  const cells = new Map<string, Partial<FileCell>>();
  rows.forEach((row, top) =>
    row.cells.forEach((cell, left) => {
      if (!cell) return;
      const blank = blanks.get(cell.style) ?? { style: cellStyle(cell.style ?? {}, font) };
      blanks.set(cell.style, blank);
      cells.set(`${top},${left}`, cell.value === null ? blank : { ...blank, ...fileContent(cell.value) });
    }),
  );
  return cells;
}

function fileContent(content: NonNullable<Content>): Partial<FileCell> {
  if (typeof content === "number") return { value: content };
  if (typeof content === "object") return { formula: content.formula, formulaResult: content.result };
  // Readers take `_x0041_` for an escaped character, and XML has no place for U+FFFE and U+FFFF.
  const text = content.replace(/_(?=x[\da-f]{4}_)/gi, "_x005F_").replace(/[\ufffe\uffff]/g, "\ufffd");
  // hucre would write the plain string `#N/A` as an error value.
  return /^#([A-Z/0_]+[!?]|N\/A|GETTING_DATA)$/.test(text) ? { richText: [{ text }] } : { value: text };
}
