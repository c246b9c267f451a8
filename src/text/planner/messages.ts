import type { Language } from "../language.ts";
import { de } from "./de.ts";
import { en } from "./en.ts";
import { sl } from "./sl.ts";

type PlannerText = typeof en;
export type FaultCode = keyof PlannerText["faults"];
export type NoticeCode = keyof PlannerText["notices"];

export function plannerText(language: Language): PlannerText {
  return { en, sl, de }[language];
}
