import type { Sheet } from "../../report/sheet.ts";
import { WorkbookError } from "../workbook.ts";
import { inExcel, send, type Steps } from "./batch.ts";
import { type Dialect, findDialect } from "./dialect.ts";
import { discard, draftNames, isDraft } from "./drafts.ts";
import { markSheet } from "./marks.ts";
import { writeSheet } from "./write-sheet.ts";

export async function checkWritable(context: Excel.RequestContext): Promise<void> {
  const { workbook } = context;
  const { protection } = workbook;
  workbook.load("readOnly");
  protection.load("protected");
  await context.sync();
  if (workbook.readOnly) throw new WorkbookError("read-only");
  if (protection.protected) throw new WorkbookError("protected");
}

/** Excel does not roll a failed batch back, so we do. */
export async function addSheets(sheets: readonly Sheet[], runId?: string): Promise<void> {
  if (sheets.length === 0) return;
  await inExcel((context) => makeRoom(context, sheets));

  const drafts = draftNames(sheets.length);
  const ids: string[] = [];
  try {
    await inExcel(async (context) => {
      const worksheets = drafts.map((name) => context.workbook.worksheets.add(name).load("id"));
      const dialect = await findDialect(context, worksheets[0]!);
      ids.push(...worksheets.map(({ id }) => id));
      await send(context, writeAll(worksheets, sheets, dialect));
      await choosePaper(context, worksheets, sheets);
      worksheets.forEach((worksheet, index) => {
        const sheet = sheets[index]!;
        if (runId !== undefined) markSheet(worksheet, sheet, runId);
        worksheet.name = sheet.name;
      });
      await context.sync();
      // The sheets are whole by now, and stay even if Excel cannot turn to them.
      worksheets[0]!.activate();
      await context.sync().catch(() => undefined);
    });
  } catch (error) {
    await discard([...drafts, ...ids]);
    throw error;
  }
}

async function makeRoom(context: Excel.RequestContext, sheets: readonly Sheet[]): Promise<void> {
  const { worksheets } = context.workbook;
  worksheets.load("items/name");
  await checkWritable(context);
  const taken = new Set(worksheets.items.map(({ name }) => name.toLowerCase()));
  if (sheets.some(({ name }) => taken.has(name.toLowerCase()))) throw new WorkbookError("name-taken");
  for (const worksheet of worksheets.items) if (isDraft(worksheet.name)) worksheet.delete();
  await context.sync();
}

function* writeAll(worksheets: readonly Excel.Worksheet[], sheets: readonly Sheet[], dialect: Dialect): Steps {
  for (const [index, sheet] of sheets.entries()) yield* writeSheet(worksheets[index]!, sheet, dialect);
}

/** Excel refuses a paper size that the printer lacks. The default paper is better than no plan. */
async function choosePaper(
  context: Excel.RequestContext,
  worksheets: readonly Excel.Worksheet[],
  sheets: readonly Sheet[],
): Promise<void> {
  worksheets.forEach(({ pageLayout }, index) => {
    pageLayout.paperSize = sheets[index]!.print.paper === "a4" ? "A4" : "Letter";
  });
  await context.sync().catch(() => undefined);
}
