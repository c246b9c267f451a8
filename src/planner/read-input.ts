import { readBook } from "../lists/read-book.ts";
import { readJob } from "../lists/read-job.ts";
import { readLists } from "../lists/read-lists.ts";
import { parseSetting } from "../lists/settings.ts";
import type { Book } from "../model/book.ts";
import type { Settings } from "../model/job.ts";
import type { Reading } from "../model/reading.ts";
import type { Language } from "../text/language.ts";
import type { NamedBook } from "./open-book.ts";

export { parseSetting };

/** The forms in which the command and the library take a job. */
export type Input =
  { readonly json: unknown } | { readonly book: Book } | { readonly stock: NamedBook; readonly order: NamedBook };

export function readInput(input: Input, language: Language, overrides?: Partial<Settings>): Reading {
  const options = { language, overrides };
  if ("json" in input) return readJob(input.json, options);
  return "book" in input ? readBook(input.book, options) : readLists(input, options);
}
