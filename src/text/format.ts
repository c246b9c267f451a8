import type { Notation, Unit } from "../model/length.ts";
import type { Language } from "./language.ts";

export interface LengthStyle {
  readonly unit: Unit;
  readonly notation: Notation;
  readonly language: Language;
}

/** Enough decimals for 0.01 mm and 1/64 inch. */
const DECIMALS: Readonly<Record<Unit, number>> = { mm: 3, cm: 4, m: 6, in: 6, ft: 6 };
const SIXTY_FOURTHS_PER_FOOT = 12 * 64;
const formats = new Map<string, Intl.NumberFormat>();

export function formatNumber(value: number, language: Language, maximumFractionDigits = 0): string {
  const key = `${language}${maximumFractionDigits}`;
  const format = formats.get(key) ?? new Intl.NumberFormat(language, { maximumFractionDigits });
  formats.set(key, format);
  return format.format(value);
}

export function formatPercent(share: number, language: Language): string {
  return new Intl.NumberFormat(language, { style: "percent", maximumFractionDigits: 1 }).format(share);
}

/** A length in the planner's notation, with its unit. */
export function formatLength(length: number, style: LengthStyle): string {
  const bare = formatBareLength(length, style);
  return isFractional(style) ? bare : `${bare}\u00a0${style.unit}`;
}

/** The same without a unit word. Inch and foot signs are part of their notation and stay. */
export function formatBareLength(length: number, style: LengthStyle): string {
  const decimal = (value: number): string => formatNumber(value, style.language, DECIMALS[style.unit]);
  if (!isFractional(style)) return decimal(length);

  const nearest = Math.round(length * 64);
  // A length between two 64ths keeps its decimals: rounding it would misstate a cut.
  const onGrid = Math.abs(length * 64 - nearest) < 1e-4;
  const sixtyFourths = onGrid ? nearest : length * 64;
  const feet = style.notation === "feet-inches" ? Math.floor(sixtyFourths / SIXTY_FOURTHS_PER_FOOT) : 0;
  const rest = sixtyFourths - feet * SIXTY_FOURTHS_PER_FOOT;
  const inches = onGrid ? mixedFraction(rest) : decimal(rest / 64);
  return style.notation === "feet-inches" ? `${feet}'-${inches}"` : `${inches}"`;
}

function isFractional({ unit, notation }: LengthStyle): boolean {
  return unit === "in" && notation !== "decimal";
}

function mixedFraction(sixtyFourths: number): string {
  const whole = Math.floor(sixtyFourths / 64);
  const numerator = sixtyFourths % 64;
  const factor = numerator & -numerator;
  return numerator === 0 ? `${whole}` : `${whole} ${numerator / factor}/${64 / factor}`;
}
