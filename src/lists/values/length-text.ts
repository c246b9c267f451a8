import type { Unit } from "../../model/length.ts";
import { unitOfWord } from "../words/units.ts";
import { readFigure, type Figure } from "./numbers.ts";

/** What a cell says of a length, before its column has had a say. */
export type WrittenLength =
  /** `1.234,5` or `6 m`. */
  | { readonly form: "decimal"; readonly figure: Figure; readonly unit?: Unit }
  /** `58 1/2` or `3/4"`. */
  | { readonly form: "fraction"; readonly value: number; readonly unit?: Unit }
  /** `6'-6 3/4"` or `40'`. */
  | { readonly form: "feet-inches"; readonly inches: number; readonly feetOnly: boolean }
  /** `16-0`, `1-1 1/2` or `9-1/4`: feet and inches in some columns, but not in all. */
  | {
      readonly form: "dashed";
      readonly first: number;
      readonly second: number;
      readonly tail: "number" | "mixed" | "fraction";
      readonly unit?: Unit;
    };

const FRACTION = /^(?:(\d+)[ -])?(\d+) ?\/ ?(\d+)$/;
const DENOMINATORS = new Set([2, 4, 8, 16, 32, 64]);

export function scanLength(text: string): WrittenLength | undefined {
  if (text.length > 40) return undefined;
  const bare = readFigure(text);
  if (bare) return { form: "decimal", figure: bare };

  const plain = plainSigns(text);
  const [, body = plain, sign] = /^(.*\d[.,]?) ?("|\p{L}+)\.?$/u.exec(plain) ?? [];
  const unit = sign === '"' ? "in" : sign === undefined ? undefined : unitOfWord(sign);
  if (sign !== undefined && unit === undefined) return undefined;

  // With an inch sign, 5'100" is no Swiss number.
  const figure = unit === "in" && body.includes("'") ? undefined : readFigure(body);
  if (figure) return { form: "decimal", figure, unit };
  const inchesOnly = unit === undefined || unit === "in";
  return (inchesOnly ? (feetAndInches(body, unit) ?? dashed(body, unit)) : undefined) ?? fraction(body, unit);
}

function plainSigns(text: string): string {
  return text
    .replace(/[¼-¾⅛-⅞]/g, (sign) => ` ${sign.normalize("NFKD")}`)
    .replace(/[′’‘´`]/g, "'")
    .replace(/[″”“]|''/g, '"')
    .replace(/[‐-—−]/g, "-")
    .replaceAll("⁄", "/")
    .replace(/^l ?= ?| (?:lg|long)\.?$/gi, "")
    .replace(/(?<=\d)"(\d+\/\d+)$/, ' $1"')
    .replace(/\s+/g, " ")
    .replace(/ ?- ?/g, "-")
    .trim();
}

function feetAndInches(body: string, unit: Unit | undefined): WrittenLength | undefined {
  const [, feetText, rest = ""] = /^([\d.,/ ]+?) ?(?:'|(?:ft|feet|foot)\.?)[ -]?(.*)$/i.exec(body) ?? [];
  if (feetText === undefined) return undefined;
  const feet = amount(feetText);
  if (feet === undefined) return undefined;
  if (rest === "") return unit ? undefined : { form: "feet-inches", inches: feet * 12, feetOnly: true };
  const inches = amount(rest);
  if (inches === undefined || inches >= 12 || !Number.isInteger(feet)) return undefined;
  return { form: "feet-inches", inches: feet * 12 + inches, feetOnly: false };
}

function dashed(body: string, unit: Unit | undefined): WrittenLength | undefined {
  const [, first, rest = ""] = /^(\d+)-(.+)$/.exec(body) ?? [];
  const second = amount(rest);
  if (first === undefined || second === undefined || second >= 12) return undefined;
  const tail = !rest.includes("/") ? "number" : /^\d+[ -]\d/.test(rest) ? "mixed" : "fraction";
  return { form: "dashed", first: Number(first), second, tail, unit };
}

function fraction(body: string, unit: Unit | undefined): WrittenLength | undefined {
  const value = body.includes("/") ? amount(body) : undefined;
  return value === undefined ? undefined : { form: "fraction", value, unit };
}

/** `6`, `6.5`, `6 1/2` or `1/2`. Only a tape measure's fractions count, since `11/2` and `3/5` are something else. */
function amount(text: string): number | undefined {
  if (/^\d+(?:[.,]\d+)?$/.test(text)) return Number(text.replace(",", "."));
  const [, whole = "0", numerator, denominator] = FRACTION.exec(text) ?? [];
  const part = Number(numerator) / Number(denominator);
  return DENOMINATORS.has(Number(denominator)) && part < 1 ? Number(whole) + part : undefined;
}
