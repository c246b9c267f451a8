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
}

/** Shown in place of a figure that does not exist. */
export const NO_FIGURE = "–";

/** Least cost with no prices is the least length of bars. */
export function objectiveKind({ settings, stock }: Job): "length" | "price" {
  return settings.objective === "cost" && stock.some(({ price }) => price !== undefined) ? "price" : "length";
}

export function formatAmount({ kind, value }: Amount, style: LengthStyle): string {
  if (kind === "length") return formatLength(value, style);
  return { share: formatSmallPercent, count: formatNumber, price: formatPrice }[kind](value, style.language);
}

/** Rounded down to what is worth reading, so that it stays a lower bound. */
export function formatBound({ kind, value }: Amount, style: LengthStyle): string {
  const steps = kind === "price" ? 100 : isFractional(style) ? 64 : 10 ** (DECIMALS[style.unit] - 3);
  return formatAmount({ kind, value: Math.floor(value * steps + 1e-3) / steps }, style);
}
