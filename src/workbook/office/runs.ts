import type { Run } from "../workbook.ts";

// The mark is a hidden name on the sheet: plain workbook content that needs no add-in. Excel copies it with
// the sheet, so it also holds the name that we gave. A sheet copied or renamed is the planner's own.

const MARK = "GroupCut_Run";

export function markSheet(worksheet: Excel.Worksheet, runId: string, sheetName: string): void {
  const text = `${runId}/${sheetName}`;
  worksheet.names.add(MARK, `="${text.replaceAll('"', '""')}"`).visible = false;
}

export async function findRuns(context: Excel.RequestContext, sheets: readonly Excel.Worksheet[]): Promise<Run[]> {
  const marks = sheets.map((sheet) => sheet.names.getItemOrNullObject(MARK).load("value"));
  await context.sync();
  const runs = new Map<string, string[]>();
  sheets.forEach(({ name }, index) => {
    const text = marks[index]!.isNullObject ? "" : String(marks[index]!.value);
    if (!text.endsWith(`/${name}`)) return;
    const id = text.slice(0, -name.length - 1);
    runs.set(id, [...(runs.get(id) ?? []), name]);
  });
  return [...runs].map(([id, names]) => ({ id, sheets: names }));
}
