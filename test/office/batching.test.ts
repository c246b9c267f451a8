import { expect, test } from "vitest";
import { DEFAULT_SETTINGS } from "../../src/model/job.ts";
import { resultSheets } from "../../src/report/result-sheets.ts";
import { officeWorkbook } from "../../src/workbook/office/office-workbook.ts";
import { layoutsOf, totals } from "../add-in/recount.ts";
import tower from "../cases/tower/tower-499.json";
import { startExcel } from "../host/in-process.ts";
import { solveForTest } from "../support/solve.ts";

test("the plan for 499 lengths is written whole in at most 30 syncs, each under 2 MB", async ({ annotate }) => {
  const job = { ...tower, settings: { ...DEFAULT_SETTINGS, ...tower.settings } };
  const account = { settings: job.settings, notation: "decimal", notes: [] } as const;
  const plan = await solveForTest(job, { work: 1 });
  const sheets = resultSheets({ job, plan, account, date: new Date(0), language: "en", takenNames: [] });
  const host = await startExcel();
  await officeWorkbook.addSheets(sheets, "1");

  const sizes = host.syncs.map(({ request }) => request);
  await annotate(`${plan.summary.layouts} layouts in ${sizes.length} syncs of ${sizes.join(", ")} bytes`);
  expect(sizes.length).toBeLessThanOrEqual(30);
  expect(Math.max(...sizes)).toBeLessThan(2_000_000);
  const layouts = layoutsOf(host.book.sheet("Cutting plan"));
  const cut = layouts.flatMap(({ bars, cuts }) => cuts.map(({ length, perBar }) => [length, perBar * bars] as const));
  expect(totals(cut)).toEqual(totals(job.order.map(({ length, quantity }) => [length, quantity])));
});
