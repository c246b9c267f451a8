import ExcelJS from "exceljs";
import { describe, expect, test } from "vitest";
import { readBook } from "../../src/lists/read-book.ts";
import { settingsEdits } from "../../src/lists/settings-edits.ts";
import { meaningOf } from "../../src/workbook/number-format.ts";
import { officeWorkbook } from "../../src/workbook/office/office-workbook.ts";
import { startExcel } from "../host/in-process.ts";
import { brief, codesOf, jobOf, open, rows } from "../lists/books.ts";

test.each([
  ['0 "mm"', "mm"],
  ["#,##0\\ \\m\\m", "mm"],
  ['#,##0.0" cm"_);[Red]\\-#,##0.0" cm"', "cm"],
  ['[$-407]0.00\\ "m"', "m"],
  ['General" m"', "m"],
  ['0.##" in."', "in"],
  ['# ??/16\\"', "in"],
  ['#\\ ?/?\\"', "in"],
  ["0'", "ft"],
  ['0.0 "ft"', "ft"],
  // These show another number than the cell holds, or no length.
  ['0.000,\\ "m"', undefined],
  ['0\\.000" m"', undefined],
  ['[>=1000]0.0," m";0" mm"', undefined],
  ["0\\'\\-00\\\"", undefined],
  ['0.00 "€/m"', undefined],
  ['0 "m²"', undefined],
  ['0.0"M"', undefined],
  ['0 "constructor"', undefined],
  ["0.00", undefined],
])("the format %s shows the unit %s", (format, unit) => expect(meaningOf(format)).toBe(unit));

/** Each sheet is its rows, and the number format of its second column from the second row on. */
type Sheets = Record<string, [text: string, format?: string]>;

async function asFile(sheets: Sheets) {
  const workbook = new ExcelJS.Workbook();
  for (const [name, [text, format]] of Object.entries(sheets))
    for (const row of workbook.addWorksheet(name).addRows(rows(text)).slice(1)) row.getCell(2).numFmt = format!;
  return open("book.xlsx", new Uint8Array(await workbook.xlsx.writeBuffer()));
}

async function inExcel(sheets: Sheets) {
  const { book } = await startExcel();
  for (const [name, [text, format]] of Object.entries(sheets)) {
    const sheet = book.add(name).put("A1", rows(text));
    for (let row = 1; row < rows(text).length; row++) sheet.cell(row, 1).numberFormat = format;
  }
  return officeWorkbook.read();
}

describe.each([
  ["a file", asFile],
  ["Excel", inExcel],
])("in %s", (_, bookOf) => {
  const read = async (sheets: Sheets) => readBook(await bookOf(sheets), { language: "en" });
  const Stock: Sheets[string] = ["Qty | Length (mm)\n5 | 12000"];

  test("lists and settings are in the units that their cells show", async () => {
    const job = jobOf(
      await read({
        Stock: ["Qty | Length\n5 | 6.125", '0.000 "m"'],
        Order: ["Qty | Length\n2 | 250\n1 | 90.5\nTotal | 340.5", '0.0 "cm"'],
        Settings: ["Unit | m\nKerf | 3", '0 "mm"'],
      }),
    );
    expect([brief(job.stock), brief(job.order)]).toEqual(["5×612.5", "2×250, 1×90.5"]);
    expect(job.settings).toMatchObject({ unit: "cm", kerf: 0.3 });
  });

  test.each([
    ["header", "Qty | Length (mm)\n2 | 250"],
    ["unit column", "Qty | Length | Unit\n2 | 250 | mm"],
  ])("a format that contradicts the %s is refused", async (_, order) => {
    expect(codesOf(await read({ Stock, Order: [order, '0 "cm"'] }))).toEqual(["format-unit B2"]);
  });

  test("a format does not apply to text", async () => {
    const job = jobOf(await read({ Stock, Order: ["Qty | Length (mm)\n2 | ~2500", '0 "cm"'] }));
    expect(brief(job.order)).toBe("2×2500");
  });

  test.each([
    ["a format", "Qty | Length\n2 | 9.94\n1 | 4.125", '0 "mm"'],
    ["a unit column", "Qty | Length | Unit\n2 | 9.94 | mm\n1 | 4.125 | mm", undefined],
  ])("thousands pasted as decimals are caught though %s says mm", async (_, order, format) => {
    expect(codesOf(await read({ Stock, Order: [order, format] }))).toEqual(["thousands-as-decimals B2"]);
  });
});

test("a setting from the pane is written in the unit that its empty cell will show", async () => {
  const Settings: Sheets[string] = ["Unit | mm\nKerf", '0.0 "cm"'];
  const list: Sheets[string] = ["Qty | Length\n5 | 6000"];
  const book = await inExcel({ Stock: list, Order: list, Settings });
  expect(settingsEdits(book, { settings: { kerf: 3 } }, "en")).toMatchObject([{ row: 1, column: 1, value: 0.3 }]);
});
