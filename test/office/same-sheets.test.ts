import ExcelJS from "exceljs";
import { expect, test } from "vitest";
import { type Area, areaName, cellName } from "../../src/model/book.ts";
import { DEFAULT_SETTINGS, type Job } from "../../src/model/job.ts";
import { problemSheet } from "../../src/report/problem-sheet.ts";
import { resultSheets } from "../../src/report/result-sheets.ts";
import { starterSheets } from "../../src/report/starter-sheets.ts";
import { languageOf } from "../../src/text/language.ts";
import { writeXlsx } from "../../src/workbook/file-writing/write-xlsx.ts";
import { officeWorkbook } from "../../src/workbook/office/office-workbook.ts";
import { parseArea } from "../host/address.ts";
import type { HostSheet, Properties } from "../host/book.ts";
import { startExcel } from "../host/in-process.ts";
import { solveForTest } from "../support/solve.ts";

const MARKS = ["=1+1", "007", "3-4", "+5", "@a", "'b", "TRUE", "#N/A"];
const JOB: Job = {
  settings: { ...DEFAULT_SETTINGS, maxLengthsPerGroup: 3, kerf: 3, trimStart: 10, minLeftover: 1500 },
  stock: [
    { length: 12000, quantity: null, material: "L100x10", price: 210.5 },
    { length: 6000, quantity: 30, material: "1-2", price: 60, id: "0042" },
  ],
  order: MARKS.map((mark, index) => ({
    length: 900.5 + 610 * index,
    quantity: 5,
    material: index % 2 ? "1-2" : "L100x10",
    mark,
  })).concat({ length: 13000, quantity: 1, material: "1-2", mark: "Too long" }),
};

const WEIGHTS: Record<string, string> = { hair: "Hairline", thin: "Thin", medium: "Medium" };
const heaviness = (weight: unknown) => Object.values(WEIGHTS).indexOf(weight as string);
const hex = (color?: Partial<ExcelJS.Color>) => color?.argb && `#${color.argb.slice(-6)}`;
const capital = (word?: string) => word?.replace("middle", "center").replace(/^./, (first) => first.toUpperCase());
const near = (value: unknown) => (typeof value === "number" ? Number(value.toPrecision(12)) : value);

/** One sheet of the file, as a second library reads it. */
function fromFile(sheet: ExcelJS.Worksheet, defaultSize: number) {
  const cells: Record<string, Properties> = {};
  const lines: Record<string, Properties> = {};
  const heights: Record<number, number> = {};
  sheet.eachRow({ includeEmpty: true }, (row, number) => {
    if (row.height) heights[number - 1] = row.height;
    row.eachCell({ includeEmpty: true }, (cell, column) => {
      const { font, fill, alignment, border = {} } = cell;
      cells[cell.address] = {
        // This library leaves out a stored result of zero.
        value: near(
          cell.formula ? (cell.result ?? 0) : cell.type === ExcelJS.ValueType.RichText ? cell.text : cell.value,
        ),
        formula: cell.formula,
        numberFormat: cell.numFmt,
        font: [font?.size ?? defaultSize, font?.bold ?? false, font?.italic ?? false, hex(font?.color)],
        fill: hex((fill as ExcelJS.FillPattern)?.fgColor),
        align: [capital(alignment?.horizontal), capital(alignment?.vertical), alignment?.wrapText, alignment?.indent],
      };
      const [r, c] = [number - 1, column - 1];
      const edges = [
        [border.top, `above ${cellName(r, c)}`],
        [border.bottom, `above ${cellName(r + 1, c)}`],
        [border.left, `left of ${cellName(r, c)}`],
        [border.right, `left of ${cellName(r, c + 1)}`],
      ] as const;
      for (const [edge, line] of edges) {
        const Weight = edge?.style && WEIGHTS[edge.style];
        if (!Weight || heaviness(Weight) < heaviness(lines[line]?.Weight)) continue;
        lines[line] = { Style: "Continuous", Weight, Color: hex(edge.color) };
      }
    });
  });
  const { pageSetup: print, views, properties } = sheet;
  const bars = (sheet as unknown as { conditionalFormattings: ExcelJS.ConditionalFormattingOptions[] })
    .conditionalFormattings;
  return {
    cells,
    lines,
    heights,
    widths: sheet.columns.map(({ width }) => near(width)),
    view: [(views[0] as { ySplit?: number })?.ySplit, views[0]?.showGridLines ?? true, hex(properties.tabColor)],
    filter: sheet.autoFilter || undefined,
    dataBars: bars.map(({ ref, rules }) => [ref, hex((rules[0] as { color?: ExcelJS.Color }).color)]),
    print: [capital(print.orientation), print.paperSize === 9 ? "A4" : "Letter", print.fitToWidth, print.fitToHeight],
    titleRows: print.printTitlesRow?.split(":").map((row) => Number(row) - 1),
    margins: Object.fromEntries(
      Object.entries(print.margins!).map(([side, inches]) => [side, Math.round(inches * 72)]),
    ),
    footer: sheet.headerFooter?.oddFooter ?? "",
  };
}

/** The same of a sheet on the test host, at the given cells. */
function fromHost(sheet: HostSheet, addresses: string[]) {
  const cellAt = ({ top, left }: Area) => {
    const { formula, numberFormat, format = {} } = sheet.peek(top, left);
    return {
      value: near(sheet.valueAt(top, left) ?? null),
      formula,
      numberFormat,
      font: [format["Font.Size"], format["Font.Bold"] ?? false, format["Font.Italic"] ?? false, format["Font.Color"]],
      fill: format["Fill.Color"],
      align: [format.HorizontalAlignment, format.VerticalAlignment, format.WrapText, format.IndentLevel],
    };
  };
  const { setup } = sheet;
  const zoom = setup.Zoom as Properties;
  return {
    cells: Object.fromEntries(addresses.map((address) => [address, cellAt(parseArea(address))])),
    lines: Object.fromEntries(sheet.lines),
    // A file may leave out empty rows at the end.
    heights: Object.fromEntries([...sheet.rowHeights].filter(([row]) => row <= parseArea(addresses.at(-1)!).top)),
    widths: [...sheet.columnWidths].sort(([a], [b]) => a - b).map(([, points]) => expect.closeTo(points / 5.25, 1)),
    view: [setup.FrozenRows, setup.Gridlines, setup.TabColor],
    filter: setup.Filter && areaName(setup.Filter as Area),
    dataBars: sheet.dataBars.map((bar) => [bar.area, bar.FillColor]),
    print: [setup.Orientation, setup.PaperSize, zoom.horizontalFitToPages, zoom.verticalFitToPages],
    titleRows: setup.TitleRows,
    margins: setup.Margins,
    footer: ["Left", "Center", "Right"]
      .map((part) => (setup[`${part}Footer`] ? `&${part[0]}${setup[`${part}Footer`]}` : ""))
      .join(""),
  };
}

// A German Excel also takes another separator between the areas of an address.
test.each(["en-US", "de-DE"])("Excel (%s) and the file writer make the same sheets", async (locale) => {
  const request = { language: languageOf(locale), takenNames: [] };
  const account = { settings: JOB.settings, notation: "decimal", notes: [] } as const;
  const sheets = [
    ...resultSheets({ job: JOB, plan: await solveForTest(JOB), account, date: new Date(0), ...request }),
    ...starterSheets(request),
    problemSheet({ messages: ["=Order!B2 is no number"], ...request }),
  ];
  const host = await startExcel({ locale });
  await officeWorkbook.addSheets(sheets);
  const file = await new ExcelJS.Workbook().xlsx.load((await writeXlsx(sheets)).slice().buffer);

  expect(host.refused).toEqual([]);
  expect(host.book.sheetNames.slice(1)).toEqual(file.worksheets.map(({ name }) => name));
  for (const { name, print, font } of sheets) {
    const [inFile, inExcel] = [fromFile(file.getWorksheet(name)!, font.size), host.book.sheet(name)];
    expect(inFile, name).toEqual(fromHost(inExcel, Object.keys(inFile.cells)));
    const filled = [...inExcel.cells.values()].filter(({ value, formula }) => (value ?? formula) !== undefined);
    expect(
      Object.values(inFile.cells).filter(({ value }) => value !== null),
      name,
    ).toHaveLength(filled.length);
    expect(inExcel.pageBreaks, name).toEqual(print.pageBreaks);
  }
  expect(host.book.sheet(sheets[2]!.name).values().flat()).toEqual(expect.arrayContaining(MARKS));
});
