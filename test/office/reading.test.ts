import { expect, test } from "vitest";
import { LIMITS } from "../../src/model/limits.ts";
import { officeWorkbook } from "../../src/workbook/office/office-workbook.ts";
import { WHOLE_SHEET } from "../host/address.ts";
import { startExcel } from "../host/in-process.ts";

test("reads every kind of value where it stands, with hidden rows and sheets", async () => {
  const { book } = await startExcel({ sheets: { Empty: [] } });
  const cells = [["Length", "#N/A", { error: "#N/A" }], [], [6000.5, null, true], [{ date: 46085 }, "007"]];
  const list = book.add("List").put("C4", cells);
  list.hiddenRows.add(1).add(5);
  list.visibility = "Hidden";

  expect((await officeWorkbook.read()).grids).toEqual([
    { name: "Empty", top: 0, left: 0, cells: [], hiddenRows: [], hidden: false },
    { name: "List", top: 3, left: 2, cells, hiddenRows: [5], hidden: true },
  ]);
});

test.each([
  ["d-mmm", true],
  ["[$-407]dd.mm.yyyy;@", true],
  ["[h]:mm", true],
  ["General", false],
  ['0 "mm"', false],
  ["#,##0\\ \\m\\m", false],
  ["[Red]0.00E+00", false],
  ["#,##0.00 [$SIT-424]", false],
  ["# ??/16", false],
])("a number formatted %s is a date: %s", async (numberFormat, isDate) => {
  const { book } = await startExcel({ sheets: { A: [[46085]] } });
  book.sheet("A").cell(0, 0).numberFormat = numberFormat;
  expect((await officeWorkbook.read()).grids[0]!.cells).toEqual([[isDate ? { date: 46085 } : 46085]]);
});

test("finds tables and named ranges, whatever other names there are", async () => {
  const { book } = await startExcel({ sheets: { "Bob's list!": [[1]], Two: [[2]] } });
  const name = (name: string, formula: string, visible = true) => ({ name, formula, visible });
  book.sheet("Two").tables.push({ name: "Stock", address: "A1:B6" });
  book.sheet("Two").names.push(name("Settings", "=Two!$E$1:$F$2"), name("Print_Area", "=Two!$A$1"));
  book.names.push(
    name("Scattered", "=Two!$A$1,Two!$C$3"),
    name("Order", "='Bob''s list!'!$B$2:$C$4"),
    name("Lost", "=#REF!"),
    name("Secret", "=Two!$A$1", false),
  );

  expect((await officeWorkbook.read()).areas).toEqual([
    { name: "Stock", sheet: "Two", area: { top: 0, left: 0, rows: 6, columns: 2 } },
    { name: "Order", sheet: "Bob's list!", area: { top: 1, left: 1, rows: 3, columns: 2 } },
    { name: "Settings", sheet: "Two", area: { top: 0, left: 4, rows: 2, columns: 2 } },
  ]);
});

test("reads the longest list that we accept, in replies well under the limit", async () => {
  const rows = Array.from({ length: LIMITS.rows }, (_, row) => [`P${row}`, 1000 + row, 2]);
  const host = await startExcel({ sheets: { Order: rows, After: [["end"]] } });
  host.book.sheet("Order").hiddenRows.add(0).add(77_777);

  const [order, after] = (await officeWorkbook.read()).grids;
  expect(JSON.stringify(order!.cells)).toBe(JSON.stringify(rows));
  expect(order!.hiddenRows).toEqual([0, 77_777]);
  expect(after!.cells).toEqual([["end"]]);
  expect(Math.max(...host.syncs.map(({ reply }) => reply))).toBeLessThan(2_500_000);
});

test("asks for less when long texts overfill a reply", async () => {
  const rows = Array.from({ length: 500 }, (_, row) => [row, "x".repeat(25_000)]);
  await startExcel({ sheets: { Small: [[1]], Notes: rows } });
  expect((await officeWorkbook.read()).grids.map(({ cells }) => cells)).toEqual([[[1]], rows]);
});

test("a used range swollen by formatting costs nothing, and one swollen by a stray value is flagged", async () => {
  const host = await startExcel({ sheets: { Formatted: [[1, 2]], Stray: [[1, 2]] } });
  host.book.sheet("Formatted").formatted = WHOLE_SHEET;
  host.book.sheet("Stray").put("XFD1048576", [[" "]]);

  const [formatted, stray] = (await officeWorkbook.read()).grids;
  expect(formatted).toEqual({ name: "Formatted", top: 0, left: 0, cells: [[1, 2]], hiddenRows: [], hidden: false });
  expect(stray).toMatchObject({ cells: [], tooLarge: true });
  expect(Math.max(...host.syncs.map(({ reply }) => reply))).toBeLessThan(10_000);
});

test("a chart sheet does not keep the others from being read, and its name counts as taken", async () => {
  const { book } = await startExcel({ sheets: { Chart1: [], Order: [[1]] } });
  book.sheet("Chart1").hasNoCells = true;
  expect((await officeWorkbook.read()).grids).toMatchObject([{ name: "Order", cells: [[1]] }]);
  expect(await officeWorkbook.sheetNames()).toEqual(["Chart1", "Order"]);
});

test("selects a cell, and tells the selection", async () => {
  await startExcel({ sheets: { One: [], "Two & three": [] } });
  await officeWorkbook.view!.select({ sheet: "Two & three", row: 4, column: 2 });
  expect(await officeWorkbook.view!.selection()).toEqual({
    sheet: "Two & three",
    area: { top: 4, left: 2, rows: 1, columns: 1 },
  });
});
