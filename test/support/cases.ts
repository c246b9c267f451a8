import { readdirSync, readFileSync } from "node:fs";
import { jobOf } from "./random-jobs.ts";

interface Reference {
  cost: number;
  paperMethod: { loss: number; groups: number };
  bestKnown: { loss: number; groups: number };
  lowerBound: number;
}

const folderOf = (kind: string) => new URL(`../cases/${kind}/`, import.meta.url);

export const caseNames = (kind: string) => readdirSync(folderOf(kind)).map((file) => file.replace(/\.json$/, ""));

export function loadCase(kind: string, name: string) {
  const json = JSON.parse(readFileSync(new URL(`${name}.json`, folderOf(kind)), "utf8"));
  return { job: jobOf(json), reference: json.reference as Reference };
}
