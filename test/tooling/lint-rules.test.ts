import { ESLint } from "eslint";
import { expect, test } from "vitest";

const eslint = new ESLint();

async function rulesBroken(filePath: string, code: string) {
  const [result] = await eslint.lintText(code, { filePath });
  return result!.messages.map((message) => message.ruleId ?? message.message);
}

test.each([
  ["src/model/a.ts", `import "../solver/a.ts";`],
  ["src/solver/paper/a.ts", `export * from "../../text/a.ts";`],
  ["src/lists/a.ts", `export { a } from "../report/a.ts";`],
  ["src/workbook/office/a.ts", `export { a } from "../../report/a.ts";`],
  ["src/worker/a.ts", `await import("../planner/a.ts");`],
  ["src/planner/a.ts", `import "../taskpane/a.ts";`],
  ["src/planner/a.ts", `import "../../test/support/solve.ts";`],
  ["src/taskpane/a.tsx", `import "../worker/browser-solver.ts";`],
  ["src/cli/a.ts", `import "../workbook/memory.ts";`],
  ["src/taskpane/office-main.tsx", `import "../solver/a.ts";`],
  ["src/planner/a.ts", `import "react";`],
  ["src/commands/a.ts", `import "@fluentui/react-components";`],
])("%s may not say %s", async (file, code) => {
  expect(await rulesBroken(file, code)).toEqual(["groupcut/arrows"]);
});

test.each([
  ["src/solver/paper/a.ts", `import "../../model/job.ts"; import "../a.ts";`],
  ["src/workbook/a.ts", `export type { Sheet } from "../report/sheet.ts";`],
  ["src/taskpane/a.tsx", `import "react"; import "../planner/session.ts";`],
  ["src/taskpane/office-main.tsx", `import "../worker/browser-solver.ts"; await Office.onReady();`],
  ["src/workbook/office/a.ts", `export type Range = Excel.Range;`],
])("%s may say %s", async (file, code) => {
  expect(await rulesBroken(file, code)).toEqual([]);
});

test.each([
  ["src/planner/a.ts", "await Excel.run();", "no-restricted-globals"],
  ["src/taskpane/a.tsx", "await window.Office.onReady();", "no-restricted-syntax"],
  ["src/workbook/memory.ts", "export type Range = Excel.Range;", "no-restricted-syntax"],
  ["src/model/a.ts", "export function one() { return 1; }", "@typescript-eslint/explicit-function-return-type"],
  ["src/taskpane/a.tsx", "export function A(on: boolean): void { if (on) useId(); }", "react-hooks/rules-of-hooks"],
  [
    "src/workbook/office/a.ts",
    "await Excel.run(async (context) => { const range = context.workbook.getSelectedRange(); return range.values; });",
    "office-addins/load-object-before-read",
  ],
])("in %s, %s breaks %s", async (file, code, rule) => {
  expect(await rulesBroken(file, code)).toContain(rule);
});
