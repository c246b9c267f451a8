import ExcelJS from "exceljs";
import { expect, test } from "vitest";
import { brief, codesOf, jobOf, open, ORDER, read, rows, STOCK } from "../lists/books.ts";
import { packageOf } from "./packages.ts";

async function written(fill) {
  const workbook = new ExcelJS.Workbook();
  fill(workbook.addWorksheet("Jan's list"), workbook);
  return open("book.xlsx", new Uint8Array(await workbook.xlsx.writeBuffer()));
}

const cellsIn = async (...given) => (await open("book.xlsx", packageOf(...given))).grids[0].cells;

test("each kind of value", async () => {
  const { grids } = await written((sheet) => {
    sheet.addRow([2100.5, "007", true, { error: "#N/A" }, new Date(Date.UTC(2026, 2, 4)), null, "a & <b>"]);
    sheet.addRow([
      { richText: [{ text: "Len" }, { text: "gth", font: { bold: true } }] },
      { text: "link", hyperlink: "#A1" },
    ]);
    sheet.addRow([{ formula: "A1*2", result: 4201 }, { formula: "B1", result: "007" }, { formula: "A1*3" }]);
  });
  expect(grids[0].cells).toEqual([
    [2100.5, "007", true, { error: "#N/A" }, { date: 46085 }, null, "a & <b>"],
    ["Length", "link"],
    [4201, "007", { error: "=A1*3" }],
  ]);
});

test.each([
  ['0 "mm"', 4],
  ["0\\ \\m\\m", 4],
  ["#,##0.00 [$€-407];[Red]-0", 4],
  ["# ?/?", 4],
  ["0.00E+00", 4],
  ['General" m"', 4],
  ["d-mmm", { date: 4 }],
  ["dd/\\ mmm", { date: 4 }],
  ["[$-409]mmm\\-yy;@", { date: 4 }],
])("a number in the format %s", async (numFmt, value) => {
  const { grids } = await written((sheet) => Object.assign(sheet.getCell("A1"), { value: 4, numFmt }));
  expect(grids[0].cells).toEqual([[value]]);
});

test("hidden rows and sheets, tables and names", async () => {
  const { grids, areas } = await written((sheet, workbook) => {
    sheet.addTable({
      name: "Order",
      ref: "B2",
      columns: [{ name: "Length" }, { name: "Qty" }],
      rows: [
        [2100, 4],
        [900, 1],
      ],
    });
    sheet.getRow(3).hidden = true;
    workbook.definedNames.add("'Jan''s list'!$E$1:$F$9", "Stock");
    workbook.addWorksheet("Old", { state: "veryHidden" });
  });
  expect(grids.map(({ hidden, hiddenRows }) => [hidden, hiddenRows])).toEqual([
    [false, [2]],
    [true, []],
  ]);
  expect(areas).toEqual([
    { name: "Order", sheet: "Jan's list", area: { top: 1, left: 1, rows: 3, columns: 2 } },
    { name: "Stock", sheet: "Jan's list", area: { top: 0, left: 4, rows: 9, columns: 2 } },
  ]);
});

test("a merged text has its value once, as Excel gives it", async () => {
  const { grids } = await written((sheet) => {
    sheet.addRows([
      ["IPE200", 2100],
      [null, 900],
    ]);
    sheet.mergeCells("A1:A2");
  });
  expect(grids[0].cells).toEqual([
    ["IPE200", 2100],
    [null, 900],
  ]);
});

async function merged(text, ...areas) {
  const { grids } = await written((sheet) => {
    sheet.addRows(rows(text));
    for (const area of areas) sheet.mergeCells(area);
  });
  return grids[0].cells;
}

test.each([
  ["Length | Qty\n6000 | 5\n7000\n8000", "B2:B3", "B3"],
  ["Qty | Length\n5 pcs | 6000\n | 7000", "A2:A3", "A3"],
  ["Length | Qty\n6000 | 5\n | 3", "A2:A3", "A3"],
])("a number merged down over other stock rows is refused: %j", async (text, area, cell) => {
  expect(codesOf(read({ Stock: await merged(text, area), Order: ORDER }))).toEqual([`shared-cell ${cell}`]);
});

test("merges that only make a row taller, or share a mark, are read", async () => {
  const Stock = await merged("Length | Qty | Note\n6000 | 5 | rack\n | | rusty", "A2:A3", "B2:B3");
  expect(brief(jobOf(read({ Stock, Order: ORDER })).stock)).toBe("5×6000");
  const Order = await merged("Pos | Length | Qty\n101 | 2100 | 2\n | 900 | 1", "A2:A3");
  expect(jobOf(read({ Stock: STOCK, Order })).order.map(({ mark }) => mark)).toEqual(["101", "101"]);
});

test("what other programs write: prefixes, inline text, no addresses", async () => {
  const parts = { "xl/sharedStrings.xml": "<sst><si><t>A_x000D_B</t><rPh><t>reading</t></rPh></si></sst>" };
  const row = '<x:row><x:c t="inlineStr"><x:is><x:t>Qty</x:t></x:is></x:c><x:c/><x:c t="s"><x:v>0</x:v></x:c></x:row>';
  expect(await cellsIn(`${row}<row><c><v>1E3</v></c></row>`, { parts })).toEqual([["Qty", null, "A\rB"], [1000]]);
});

test("a formula's 0 is no result where the writer leaves calculating to Excel", async () => {
  const row = '<row><c><f>B9</f><v>0</v></c><c t="str"><f>""</f><v></v></c><c><f>B9</f><v/></c></row>';
  expect(await cellsIn(row)).toEqual([[0, null, { error: "=B9" }]]);
  expect((await cellsIn(row, { workbook: '<calcPr fullCalcOnLoad="1"/>' }))[0][0]).toEqual({ error: "=B9" });
});

test("formatting to the sheet's last cell takes no room", async () => {
  expect(
    await cellsIn(
      '<row r="1"><c r="A1"><v>5</v></c><c r="XFD1" s="1"/></row><row r="1048576"><c r="XFD1048576" s="1"/></row>',
    ),
  ).toEqual([[5]]);
});
