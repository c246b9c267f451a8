import { expect, test } from "vitest";
import { readBook } from "../../src/lists/read-book.ts";
import { readWorkbook } from "../../src/planner/read-workbook.ts";
import { officeWorkbook } from "../../src/workbook/office/office-workbook.ts";
import { parseArea } from "../host/address.ts";
import { startExcel } from "../host/in-process.ts";
import { declaredSets } from "../host/requirement-sets.ts";
import { codesOf, ORDER, rows } from "../lists/books.ts";

const STOCK = rows("Length | Qty | | Note\n6000 | 5\n7000\n8000\n9000 | 2\n9500");

/** The stock list stands at C3. */
async function readWith(merges: string[], { stock = STOCK, ExcelApi = "1.13" } = {}) {
  const host = await startExcel({ sheets: { Order: rows(ORDER) }, sets: { ...declaredSets(), ExcelApi } });
  host.book
    .add("Stock")
    .put("C3", stock)
    .merges.push(...merges.map(parseArea));
  const { reading } = await readWorkbook(officeWorkbook, (book) => readBook(book, { language: "en" }));
  expect(host.refused).toEqual([]);
  return { reading, host };
}

test.each([
  ["over one row", ["D4:D5"], ["D5"]],
  ["over several rows, and sideways", ["D4:E6"], ["D5", "D6"]],
  ["twice, to the end of the list", ["D4:D5", "D7:D8"], ["D5", "D8"]],
  ["where Excel gives only the merge's first cell", ["D4", "D6"], ["D5"]],
])("a stock quantity merged %s is refused, and not taken as unlimited", async (_, merges, cells) => {
  const { reading } = await readWith(merges);
  expect(codesOf(reading)).toEqual(cells.map((cell) => `shared-cell ${cell}`));
});

test.each([
  ["no merges", []],
  ["a quantity merged sideways", ["D4:E4"]],
  ["empty quantities merged with each other", ["D5:D6"]],
  ["every row merged sideways, where Excel gives only first cells", ["D4", "D5", "D6", "D7", "D8"]],
])("with %s, empty quantities stay unlimited", async (_, merges) => {
  const { reading } = await readWith(merges);
  expect(reading).toMatchObject({ ok: true, account: { stock: { quantity: 7, unlimitedRows: 3 } } });
});

test("more merges than Excel gives at once are no obstacle", async () => {
  const stock = [["Length", "Qty"], ...Array.from({ length: 700 }, (_, at) => [6000 + at, at === 0 ? 5 : null])];
  const sideways = stock.map((_, at) => `D${at + 3}:E${at + 3}`);
  expect((await readWith(sideways, { stock })).reading.account.stock!.unlimitedRows).toBe(699);
});

test("Excel is not asked where it cannot tell, or where no merge could matter", async () => {
  const old = await readWith(["D4:D5"], { ExcelApi: "1.12" });
  const full = await readWith([], { stock: STOCK.slice(0, 2) });
  expect([old.reading.ok, full.reading.ok]).toEqual([true, true]);
  expect(full.host.syncs.length).toBe(old.host.syncs.length);
});
