import type { Language } from "../language.ts";
import { de } from "./de.ts";
import { en } from "./en.ts";
import { sl } from "./sl.ts";

/** Parameters that are strings come formatted. */
export type PaneText = typeof en;

export function paneText(language: Language): PaneText {
  return { en, sl, de }[language];
}
