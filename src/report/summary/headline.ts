import type { Job } from "../../model/job.ts";
import type { Plan } from "../../model/plan.ts";
import { formatNumber, formatPrice, formatSmallPercent } from "../../text/format.ts";
import { NO_FIGURE, type Look } from "../parts/look.ts";
import { ACCENTS, COLORS, mix, STYLES } from "../parts/styles.ts";
import { accented } from "../parts/table.ts";
import { sumOf } from "../parts/tally.ts";
import type { Cell, Style } from "../sheet.ts";
import { costOf } from "./costs.ts";
import type { Page } from "./page.ts";

type Figure = readonly [label: string, value: Cell, meaning: string];

const VALUE: Style = { ...ACCENTS.ruled, size: 14, bold: true, color: COLORS.brand };
const LABEL: Style = { ...STYLES.text, ...ACCENTS.ruled, bold: true };
const NONE: Cell = { value: NO_FIGURE, style: STYLES.right };
const FINE_PERCENT: Style = { ...STYLES.percent, numberFormat: "0.00%" };

/** The figures of the first screen, each with what it means. */
export function addHeadline(page: Page, job: Job, plan: Plan, look: Look): void {
  const measure = measureOf(job, look);
  const figures = [
    ...wasteFigures(plan, look),
    ...workFigures(job, plan, look),
    gap(plan, measure, look),
    saving(job, plan, measure, look),
  ];
  for (const [label, value, meaning] of figures) {
    const lead = [{ value: label, style: LABEL }, accented(value, VALUE)];
    page.prose(meaning, mix(STYLES.note, ACCENTS.ruled), { lead, height: 23 });
  }
}

function wasteFigures({ summary, groups }: Plan, look: Look): Figure[] {
  const { figures, meaning } = look.words;
  const { stockLength, pieceLength, scrap, reusable, loss } = summary;
  const leftovers = sumOf(groups, ({ bars }) =>
    sumOf(bars, (layout) => (layout.reusable && layout.remainder > 0 ? layout.count : 0)),
  );
  return [
    [
      figures.yield,
      { value: pieceLength / stockLength, style: STYLES.percent },
      meaning.yield(look.spoken(pieceLength), look.spoken(stockLength)),
    ],
    [figures.scrap, look.withUnit(scrap), meaning.scrap(formatSmallPercent(scrap / stockLength, look.language))],
    [figures.reusable, look.withUnit(reusable), leftovers > 0 ? meaning.reusable(leftovers) : meaning.noneReusable],
    [figures.loss, look.withUnit(loss), meaning.loss],
  ];
}

function workFigures(job: Job, { summary, groups, purchases }: Plan, { words, language }: Look): Figure[] {
  const { figures, meaning } = words;
  const toBuy = sumOf(purchases, ({ quantity }) => quantity);
  const bars =
    toBuy === 0
      ? meaning.barsInStock
      : meaning.barsToBuy(formatNumber(summary.bars - toBuy, language), formatNumber(toBuy, language));
  const { price, unpricedBars } = costOf(groups, job);
  return [
    [figures.bars, { value: summary.bars, style: STYLES.count }, bars],
    [figures.groups, { value: summary.groups, style: STYLES.count }, meaning.groups(summary.layouts)],
    price === null
      ? [figures.cost, NONE, meaning.noPrices]
      : [
          figures.cost,
          { value: price, style: STYLES.price },
          unpricedBars > 0 ? meaning.somePrices(unpricedBars) : meaning.cost,
        ],
  ];
}

/** What the search made small. Least cost with no prices is the least length of bars. */
interface Measure {
  readonly kind: "loss" | "cost" | "length";
  cell(amount: number): Cell;
  spoken(amount: number): string;
}

function measureOf({ settings, stock }: Job, look: Look): Measure {
  if (settings.objective === "cost" && stock.some(({ price }) => price !== undefined)) {
    return {
      kind: "cost",
      cell: (value) => ({ value, style: STYLES.price }),
      spoken: (price) => formatPrice(price, look.language),
    };
  }
  return {
    kind: settings.objective === "cost" ? "length" : "loss",
    cell: (length) => look.withUnit(look.exact(length)),
    spoken: (length) => look.spoken(look.shownBelow(length)),
  };
}

function gap({ summary }: Plan, measure: Measure, { words: { figures, meaning } }: Look): Figure {
  if (!summary.optimal && summary.lowerBound <= 0) return [figures.gap, NONE, meaning.noBound];
  const cell = { value: summary.gap, style: summary.gap > 0 && summary.gap < 0.001 ? FINE_PERCENT : STYLES.percent };
  const { kind, spoken } = measure;
  return [figures.gap, cell, summary.optimal ? meaning.optimal[kind] : meaning.bound[kind](spoken(summary.lowerBound))];
}

function saving(
  job: Job,
  { summary, warnings }: Plan,
  measure: Measure,
  { words: { figures, meaning }, language }: Look,
): Figure {
  const { paperMethod } = summary;
  const byPaper = job.settings.method === "paper" || warnings.some(({ code }) => code === "engine-unavailable");
  if (byPaper || !paperMethod) return [figures.saving, NONE, byPaper ? meaning.isPaper : meaning.notCompared];

  const objective = measure.kind === "loss" ? "loss" : "cost";
  const theirs = paperMethod[objective];
  const difference = theirs - summary[objective];
  const saved = Math.abs(difference) <= 1e-12 * theirs ? 0 : difference;
  const share = formatSmallPercent(Math.abs(saved) / theirs, language);
  const verdict =
    saved === 0 ? meaning.same : theirs === 0 ? "" : saved > 0 ? meaning.less(share) : meaning.more(share);
  const comparison = meaning.paper[measure.kind](measure.spoken(theirs), paperMethod.groups);
  return [figures.saving, measure.cell(saved), `${verdict} ${comparison}`.trim()];
}
