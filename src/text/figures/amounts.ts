import type { Job } from "../../model/job.ts";
import {
  DECIMALS,
  formatLength,
  formatNumber,
  formatPrice,
  formatSmallPercent,
  isFractional,
  type LengthStyle,
} from "../format.ts";

export interface Amount {
  readonly kind: "share" | "length" | "count" | "price";
  readonly value: number;
  /** The true figure may be anything up to `value`. */
  readonly atMost?: boolean;
}

/** Shown in place of a figure that does not exist. */
export const NO_FIGURE = "–";
export const AT_MOST = "≤\u00a0";

/** The figure of a plan's summary that the search makes small. */
export function objectiveFigure({ settings }: Job): "loss" | "cost" {
  return settings.objective === "cost" ? "cost" : "loss";
}

/** Least cost with no prices is the least length of bars. */
export function objectiveKind({ settings, stock }: Job): "length" | "price" {
  return settings.objective === "cost" && stock.some(({ price }) => price !== undefined) ? "price" : "length";
}

/** What the objective is called in a sentence. */
export function aimOf(job: Job): "loss" | "cost" | "length" {
  if (objectiveFigure(job) === "loss") return "loss";
  return objectiveKind(job) === "price" ? "cost" : "length";
}

export function formatAmount({ kind, value, atMost }: Amount, style: LengthStyle): string {
  if (atMost) return AT_MOST + formatAmount({ kind, value }, style);
  if (kind === "length") return formatLength(value, style);
  return { share: formatSmallPercent, count: formatNumber, price: formatPrice }[kind](value, style.language);
}

/** Rounded down to what is worth reading, so that it stays a lower bound. */
export function roundBound({ kind, value }: Amount, style: LengthStyle): Amount {
  const steps = kind === "price" ? 100 : isFractional(style) ? 64 : 10 ** (DECIMALS[style.unit] - 3);
  return { kind, value: Math.floor(value * steps + 1e-3) / steps };
}

export function formatBound(bound: Amount, style: LengthStyle): string {
  return formatAmount(roundBound(bound, style), style);
}
