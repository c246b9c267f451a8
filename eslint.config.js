import path from "node:path";
import js from "@eslint/js";
import officeAddins from "eslint-plugin-office-addins";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

const SOURCE = path.join(import.meta.dirname, "src");
const CORE = ["model", "solver", "text", "lists", "report", "workbook", "worker"];
const FRONT_END = ["planner", "model", "text"];

/** What each folder of `src` may import besides itself. Under `types`: with `import type` only. */
const ARROWS = {
  model: { values: [] },
  solver: { values: ["model"] },
  text: { values: ["model"] },
  lists: { values: ["model", "text"] },
  report: { values: ["model", "text"] },
  workbook: { values: ["model"], types: ["report"] },
  worker: { values: ["model", "solver"] },
  planner: { values: CORE },
  taskpane: { values: FRONT_END },
  commands: { values: FRONT_END },
  cli: { values: FRONT_END },
  scripts: { values: ["text"] },
};

/** These hand a solver and a workbook to a front end, so they alone may import the adapters. */
const OFFICE_ENTRY = "src/taskpane/office-main.tsx";
const ENTRY_POINTS = [OFFICE_ENTRY, "src/taskpane/browser-main.tsx", "src/cli/main.ts", "src/index.ts"];
const ADAPTERS = ["worker", "workbook", "commands"];
const OFFICE_CODE = ["src/workbook/office/**", "src/commands/**", OFFICE_ENTRY];

const folderOf = (file) => path.relative(SOURCE, file).split(path.sep)[0];

/** Resolves each path, which `no-restricted-imports` does not, and sees `import()` too. */
const arrows = {
  meta: { schema: [{ type: "array" }], messages: { against: "{{from}} may not import {{to}}." } },
  create({ filename, options: [extra = []], report }) {
    const from = folderOf(filename);
    const { values, types = [] } = ARROWS[from] ?? { values: FRONT_END };
    const check = (node) => {
      const target = node.source?.value;
      if (typeof target !== "string") return;
      const refuse = (to) => report({ node, messageId: "against", data: { from, to } });
      if (/^(react|react-dom|@fluentui)(\/|$)/.test(target) && from !== "taskpane") refuse("React");
      if (!target.startsWith(".")) return;
      const resolved = path.resolve(path.dirname(filename), target);
      const to = folderOf(resolved);
      const typeOnly = node.importKind === "type" || node.exportKind === "type";
      const allowed = [from, ...values, ...extra, ...(typeOnly ? types : [])];
      if (!allowed.includes(to) && path.basename(resolved) !== "package.json") refuse(to);
    };
    return { "ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration": check };
  },
};

const OFFICE_NAMES = ["Excel", "Office", "OfficeExtension", "OfficeRuntime"];
const officeName = `/^(${OFFICE_NAMES.join("|")})$/`;
const officeMessage = "Only the Office.js adapter and the add-in's entry points may name Office.js.";

export default defineConfig(
  { ignores: ["dist", "site"] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      eqeqeq: ["error", "always", { null: "ignore" }],
      "@typescript-eslint/no-unused-vars": [
        "error",
        { argsIgnorePattern: "^_", varsIgnorePattern: "^_", ignoreRestSiblings: true },
      ],
    },
  },
  {
    files: ["src/**/*.{ts,tsx}"],
    plugins: { groupcut: { rules: { arrows } } },
    rules: {
      "groupcut/arrows": "error",
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/explicit-module-boundary-types": "error",
    },
  },
  { files: ENTRY_POINTS, rules: { "groupcut/arrows": ["error", ADAPTERS] } },
  {
    files: ["src/**/*.{ts,tsx}"],
    ignores: OFFICE_CODE,
    rules: {
      "no-restricted-globals": ["error", ...OFFICE_NAMES.map((name) => ({ name, message: officeMessage }))],
      "no-restricted-syntax": [
        "error",
        { selector: `TSQualifiedName[left.name=${officeName}]`, message: officeMessage },
        { selector: `MemberExpression[property.name=${officeName}]`, message: officeMessage },
      ],
    },
  },
  {
    files: OFFICE_CODE,
    plugins: { "office-addins": officeAddins },
    rules: {
      "office-addins/call-sync-after-load": "error",
      "office-addins/call-sync-before-read": "error",
      "office-addins/load-object-before-read": "error",
      "office-addins/no-context-sync-in-loop": "error",
      "office-addins/no-empty-load": "error",
      "office-addins/no-navigational-load": "error",
      "office-addins/no-office-initialize": "error",
      "office-addins/test-for-null-using-isNullObject": "error",
    },
  },
  {
    files: ["src/taskpane/**"],
    plugins: { "react-hooks": reactHooks },
    rules: { "react-hooks/rules-of-hooks": "error", "react-hooks/exhaustive-deps": "error" },
  },
);
