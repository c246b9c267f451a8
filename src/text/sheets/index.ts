import type { Language } from "../language.ts";
import { de } from "./de.ts";
import { en, type SheetWords } from "./en.ts";
import { sl } from "./sl.ts";

export type { SheetWords };

const CATALOGUE: Readonly<Record<Language, SheetWords>> = { en, sl, de };

export function sheetWords(language: Language): SheetWords {
  return CATALOGUE[language];
}
