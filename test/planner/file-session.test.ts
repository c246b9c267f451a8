import { expect, test } from "vitest";
import { EXAMPLE_JOB } from "../../src/model/example.ts";
import { fileSession, joinFiles, type ListFile } from "../../src/planner/file-session.ts";
import type { Session } from "../../src/planner/session.ts";
import { jobSheets } from "../host/job-sheets.ts";
import { bookOf, quickPlan, type Sheets } from "./rig.ts";

const { Stock, Order, Settings } = jobSheets(EXAMPLE_JOB);
const { stock, order } = EXAMPLE_JOB;
const xlsx = (name: string, sheets: Sheets) => ({ name, book: bookOf(sheets) });
const csv = (name: string, cells: Sheets[string]) => xlsx(name, { [name]: cells });
const reading = (session: Session) => session.getState().input!.reading;

async function open(stockFile: ListFile, orderFile: ListFile, before?: Session) {
  const session = await fileSession(
    { stock: stockFile, order: orderFile },
    { solver: quickPlan, language: "en" },
    before,
  );
  await session.refresh();
  return session;
}

test.each([
  ["names that tell nothing", csv("a.csv", Stock), csv("b.csv", Order)],
  ["one name", csv("export.csv", Stock), csv("export.csv", Order)],
  ["sheets of one name", xlsx("a.xlsx", { Sheet1: Stock }), xlsx("b.xlsx", { Sheet1: Order })],
  ["an old order beside the stock", xlsx("a.xlsx", { Stock, Order: Order.slice(0, 2) }), csv("b.csv", Order)],
])("each list comes from its own file: %s", async (_, stockFile, orderFile) => {
  const session = await open(stockFile, orderFile);
  await session.save({ settings: { kerf: 2 } });
  expect(reading(session)).toMatchObject({ job: { stock, order, settings: { kerf: 2 } } });
});

test("a workbook's settings apply to an order from another file", async () => {
  const session = await open(xlsx("a.xlsx", { Stock, Settings }), csv("b.csv", Order));
  expect(reading(session)).toMatchObject({ job: EXAMPLE_JOB });
});

test("replacing a list keeps the settings and forgets the columns picked in the old file", async () => {
  const stockFile = csv("a.csv", Stock);
  const first = await open(stockFile, xlsx("bare.xlsx", { Sheet1: [[4, 9940]] }));
  const choice = { sheet: "[bare.xlsx]Sheet1", columns: { length: 1, quantity: 0 } };
  await first.save({ settings: { kerf: 2 }, choices: { order: choice } });
  expect(reading(first)).toMatchObject({ job: { order: order.slice(0, 1) } });

  const second = await open(stockFile, csv("b.csv", Order), first);
  expect(reading(second)).toMatchObject({ job: { stock, order, settings: { kerf: 2 } } });
});

test("files opened together are told apart by their names", async () => {
  const both = { name: "both", book: joinFiles([csv("order.csv", Order), csv("stock.csv", Stock)]) };
  expect(reading(await open(both, both))).toMatchObject({ job: { stock, order } });
});
