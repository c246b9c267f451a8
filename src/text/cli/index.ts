import type { Language } from "../language.ts";
import { de } from "./de.ts";
import { en, type CliWords } from "./en.ts";
import { sl } from "./sl.ts";

export type { CliWords };

const CATALOGUE: Readonly<Record<Language, CliWords>> = { en, sl, de };

export function cliWords(language: Language): CliWords {
  return CATALOGUE[language];
}
