import { UNITS, type Unit } from "../../model/length.ts";
import { fold, wordSet, wordsOf } from "./words.ts";

/** What a header can say about the lengths below it. */
export type StatedUnit = Unit | "feet-inches";

const UNIT_WORDS: Readonly<Record<Unit, ReadonlySet<string>>> = {
  mm: wordSet(
    "mm millimeter millimeters millimetre millimetres millimetern millimetri milimetros milimetri milimetrih",
  ),
  cm: wordSet(
    "cm centimeter centimeters centimetre centimetres zentimeter zentimetern centimetri centimetros centimetrih",
  ),
  m: wordSet("m meter meters metre metres metern metri metro metros metrih metrov mt mts mtr lfm"),
  in: wordSet("in ins inch inches zoll pouce pouces pulgada pulgadas pulg pollici cole col"),
  ft: wordSet("ft foot feet fuß pied pieds pies piedi čevlji"),
};

export function unitOfWord(word: string): Unit | undefined {
  const folded = fold(word);
  return UNITS.find((unit) => UNIT_WORDS[unit].has(folded));
}

/** The unit that a header or a label names, as in `Length [m]`, `Länge in mm` and `Length (ft-in)`. */
export function unitIn(text: string): StatedUnit | undefined {
  const words = wordsOf(text.replace(/(?<=[([ -])['′](?!')/, " ft ").replace(/(?<=[([ -])(?:["″]|'')/, " inch "));
  const units = words.map((word, index) => {
    const isPreposition = word === "in" && index < words.length - 1 && unitOfWord(words[index - 1] ?? "") !== "ft";
    return isPreposition && !/[([]in\b\.?[)\]]/i.test(text) ? undefined : unitOfWord(word);
  });
  if (words.includes("ftin") || words.includes("fis") || (units.includes("ft") && units.includes("in"))) {
    return "feet-inches";
  }
  return units.find((unit) => unit !== undefined);
}

export function isImperial(unit: Unit): boolean {
  return unit === "in" || unit === "ft";
}
