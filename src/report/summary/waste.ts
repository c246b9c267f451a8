import { cellName } from "../../model/book.ts";
import type { Job } from "../../model/job.ts";
import type { Figures, Group, Plan } from "../../model/plan.ts";
import { costOf } from "../../text/figures/costs.ts";
import type { Look } from "../parts/look.ts";
import { STYLES } from "../parts/styles.ts";
import { ifFilled, lengthColumn, numberColumn, textColumn, type Column } from "../parts/table.ts";
import { sumOf } from "../parts/tally.ts";
import type { Cell } from "../sheet.ts";
import type { Page } from "./page.ts";

interface Line {
  readonly label: string;
  readonly groups: readonly Group[];
}

/** Where `addTable` puts the figures that formulas and data bars refer to. */
const COLUMN = {
  bars: 1,
  stockLength: 2,
  pieceLength: 3,
  reusable: 4,
  scrap: 5,
  loss: 6,
  yield: 7,
  scrapShare: 9,
  cost: 10,
} as const;

/** Returns the cells that hold the whole plan's figures. */
export function addWaste(page: Page, job: Job, plan: Plan, look: Look): Record<keyof typeof COLUMN, string> {
  const { words, labels } = look;
  const materials = new Map<string | undefined, Group[]>();
  for (const group of plan.groups) {
    if (!materials.get(group.material)?.push(group)) materials.set(group.material, [group]);
  }
  const unnamed = materials.size > 1 ? words.noMaterial : words.allBars;
  page.heading(words.summary.byMaterial);
  addTable(
    page,
    labels.columns.material,
    [...materials].map(([material, groups]) => ({ label: material ?? unnamed, groups })),
    job,
    look,
  );
  const totalRow = page.rows.length - 1;

  const label = ({ material }: Group, index: number): string =>
    [words.group(index + 1), materials.size > 1 && material].filter(Boolean).join(" · ");
  page.heading(words.summary.byGroup);
  addTable(
    page,
    words.columns.group,
    plan.groups.map((group, index) => ({ label: label(group, index), groups: [group] })),
    job,
    look,
  );
  const totals = Object.entries(COLUMN).map(([key, column]) => [key, cellName(totalRow, column)]);
  return Object.fromEntries(totals) as Record<keyof typeof COLUMN, string>;
}

function addTable(page: Page, header: string, lines: readonly Line[], job: Job, look: Look): void {
  const { columns: words, figures, total } = look.words;
  const all = lines.flatMap(({ groups }) => groups);
  const sum = (groups: readonly Group[], key: keyof Figures): number => sumOf(groups, (group) => group.figures[key]);
  const length = (label: string, key: keyof Figures): Column<Line> =>
    lengthColumn(label, ({ groups }) => look.exact(sum(groups, key)), look);
  const share = (label: string, key: "pieceLength" | "scrap"): Column<Line> => {
    const cell = (groups: readonly Group[], row: number): Cell => ({
      value: {
        formula: `${cellName(row, COLUMN[key])}/${cellName(row, COLUMN.stockLength)}`,
        result: sum(groups, key) / sum(groups, "stockLength"),
      },
      style: STYLES.percent,
    });
    return {
      header: label,
      align: "right",
      cell: ({ groups }, row) => cell(groups, row),
      total: (_sum, row) => cell(all, row),
    };
  };
  const columns = [
    textColumn<Line>(header, ({ label }) => label),
    numberColumn<Line>(words.bars, ({ groups }) => sum(groups, "bars")),
    length(words.barsLength, "stockLength"),
    length(words.piecesLength, "pieceLength"),
    length(words.reusable, "reusable"),
    length(figures.scrap, "scrap"),
    length(figures.loss, "loss"),
    share(figures.yield, "pieceLength"),
    // Keeps the yield clear of the data bars.
    textColumn<Line>("", () => null),
    share(words.scrapShare, "scrap"),
    ...ifFilled(
      lines,
      numberColumn<Line>(figures.cost, ({ groups }) => costOf(groups, job).price, STYLES.price),
    ),
  ];
  const body = page.table(columns, lines, lines.length > 1 ? total : undefined);
  // A lone bar would fill its cell whatever its value.
  if (lines.length > 1 && sum(all, "scrap") > 0) page.dataBars.push({ ...body, left: COLUMN.scrapShare, columns: 1 });
}
