import type { Warning } from "../../model/plan.ts";
import type { Language } from "../language.ts";
import { de } from "./de.ts";
import { en } from "./en.ts";
import { sl } from "./sl.ts";

export type WarningWords = {
  readonly [Code in Warning["code"]]: (warning: Extract<Warning, { code: Code }>) => string;
};

const CATALOGUE: Readonly<Record<Language, WarningWords>> = { en, sl, de };

export function warningText(warning: Warning, language: Language): string {
  const word = CATALOGUE[language][warning.code] as (warning: Warning) => string;
  return word(warning);
}
