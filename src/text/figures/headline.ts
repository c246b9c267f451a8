import type { Job } from "../../model/job.ts";
import { fromTicks, toTicks } from "../../model/length.ts";
import type { Plan } from "../../model/plan.ts";
import { formatLength, formatNumber, formatSmallPercent, type LengthStyle } from "../format.ts";
import { sheetWords } from "../sheets/index.ts";
import { formatAmount, formatBound, objectiveKind, type Amount } from "./amounts.ts";
import { costOf } from "./costs.ts";

export interface Figure {
  readonly label: string;
  /** Absent where the figure does not exist; `meaning` says why. */
  readonly amount?: Amount;
  readonly meaning: string;
}

/** A plan's main figures in plain words, for the summary sheet and the terminal. */
export function headline(job: Job, plan: Plan, style: LengthStyle): Figure[] {
  if (plan.groups.length === 0) return [];
  return [
    ...wasteFigures(plan, style),
    ...workFigures(job, plan, style),
    gap(job, plan, style),
    saving(job, plan, style),
  ];
}

function wasteFigures({ summary, groups }: Plan, style: LengthStyle): Figure[] {
  const { figures, meaning } = sheetWords(style.language);
  const { stockLength, pieceLength, scrap, reusable, loss } = summary;
  const kept = groups.flatMap(({ bars }) => bars.filter((layout) => layout.reusable && layout.remainder > 0));
  const leftovers = kept.reduce((sum, { count }) => sum + count, 0);
  return [
    {
      label: figures.yield,
      amount: { kind: "share", value: pieceLength / stockLength },
      meaning: meaning.yield(formatLength(pieceLength, style), formatLength(stockLength, style)),
    },
    {
      label: figures.scrap,
      amount: { kind: "length", value: scrap },
      meaning: meaning.scrap(formatSmallPercent(scrap / stockLength, style.language)),
    },
    {
      label: figures.reusable,
      amount: { kind: "length", value: reusable },
      meaning: leftovers > 0 ? meaning.reusable(leftovers) : meaning.noneReusable,
    },
    { label: figures.loss, amount: { kind: "length", value: loss }, meaning: meaning.loss },
  ];
}

function workFigures(job: Job, { summary, groups, purchases }: Plan, { language }: LengthStyle): Figure[] {
  const { figures, meaning } = sheetWords(language);
  const toBuy = purchases.reduce((sum, { quantity }) => sum + quantity, 0);
  const bars = meaning.barsToBuy(formatNumber(summary.bars - toBuy, language), formatNumber(toBuy, language));
  const { price, unpricedBars } = costOf(groups, job);
  const cost = unpricedBars > 0 ? meaning.somePrices(unpricedBars) : meaning.cost;
  return [
    {
      label: figures.bars,
      amount: { kind: "count", value: summary.bars },
      meaning: toBuy > 0 ? bars : meaning.barsInStock,
    },
    {
      label: figures.groups,
      amount: { kind: "count", value: summary.groups },
      meaning: meaning.groups(summary.layouts),
    },
    price === null
      ? { label: figures.cost, meaning: meaning.noPrices }
      : { label: figures.cost, amount: { kind: "price", value: price }, meaning: cost },
  ];
}

function gap(job: Job, { summary }: Plan, style: LengthStyle): Figure {
  const { figures, meaning } = sheetWords(style.language);
  if (!summary.optimal && summary.lowerBound <= 0) return { label: figures.gap, meaning: meaning.noBound };
  const bound = formatBound({ kind: objectiveKind(job), value: summary.lowerBound }, style);
  return {
    label: figures.gap,
    amount: { kind: "share", value: summary.gap },
    meaning: summary.optimal ? meaning.optimal[aimOf(job)] : meaning.bound[aimOf(job)](bound),
  };
}

function saving(job: Job, { summary, warnings }: Plan, style: LengthStyle): Figure {
  const { figures, meaning } = sheetWords(style.language);
  const { paperMethod } = summary;
  const byPaper = job.settings.method === "paper" || warnings.some(({ code }) => code === "engine-unavailable");
  if (byPaper || !paperMethod)
    return { label: figures.saving, meaning: byPaper ? meaning.isPaper : meaning.notCompared };

  const kind = objectiveKind(job);
  const objective = job.settings.objective === "cost" ? "cost" : "loss";
  const theirs = paperMethod[objective];
  // Lengths and prices alike lose the noise of the subtraction on this grid.
  const saved = fromTicks(toTicks(theirs - summary[objective], style.unit), style.unit) || 0;
  const share = formatSmallPercent(Math.abs(saved) / theirs, style.language);
  const verdict =
    saved === 0 ? meaning.same : theirs === 0 ? "" : saved > 0 ? meaning.less(share) : meaning.more(share);
  const comparison = meaning.paper[aimOf(job)](formatAmount({ kind, value: theirs }, style), paperMethod.groups);
  return { label: figures.saving, amount: { kind, value: saved }, meaning: `${verdict} ${comparison}`.trim() };
}

function aimOf(job: Job): "loss" | "cost" | "length" {
  if (job.settings.objective === "waste") return "loss";
  return objectiveKind(job) === "price" ? "cost" : "length";
}
