import type { Language } from "../language.ts";
import { de, deSkips } from "./messages-de.ts";
import { en, enSkips } from "./messages-en.ts";
import { sl, slSkips } from "./messages-sl.ts";

/** Each message follows the place that it is about, and says the cause and the cure. */
export type Messages = typeof en;
export type SkipReason = keyof typeof enSkips;

/** A message's code and its arguments, not yet in any language. */
export type Complaint = { [Code in keyof Messages]: [Code, ...Parameters<Messages[Code]>] }[keyof Messages];

const MESSAGES: Readonly<Record<Language, Messages>> = { en, sl, de };
const SKIPS: Readonly<Record<Language, Record<SkipReason, string>>> = { en: enSkips, sl: slSkips, de: deSkips };

export function readingMessage([code, ...details]: Complaint, language: Language): string {
  return (MESSAGES[language][code] as (...details: unknown[]) => string)(...details);
}

/** Why a row was skipped, followed by what it holds. */
export function skipText(reason: SkipReason, content: string, language: Language): string {
  const text = SKIPS[language][reason];
  return content === "" || reason === "rule" ? text : `${text}: ${content}`;
}
