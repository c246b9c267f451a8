import { readBook } from "../lists/read-book.ts";
import { readJob } from "../lists/read-job.ts";
import { readLists } from "../lists/read-lists.ts";
import { parseSetting } from "../lists/settings.ts";
import type { Book } from "../model/book.ts";
import type { Settings } from "../model/job.ts";
import type { Reading } from "../model/reading.ts";
import type { Language } from "../text/language.ts";
import { fileFaultText } from "../text/reading/file-faults.ts";

export { parseSetting };

export interface NamedBook {
  readonly name: string;
  readonly book: Book;
}

/** The forms in which the command and the library take a job. */
export type Input =
  { readonly json: unknown } | { readonly book: Book } | { readonly stock: NamedBook; readonly order: NamedBook };

export function readInput(input: Input, language: Language, overrides?: Partial<Settings>): Reading {
  const options = { language, overrides };
  if ("json" in input) return readJob(input.json, options);
  return "book" in input ? readBook(input.book, options) : readLists(input, options);
}

/** A workbook or CSV file, or else why it cannot be read. */
export async function openBook(
  name: string,
  bytes: Uint8Array,
  language: Language,
): Promise<NamedBook | { readonly message: string }> {
  const { readFile } = await import("../workbook/file-reading/read-file.ts");
  const file = await readFile(name, bytes);
  return file.ok ? { name, book: file.book } : { message: fileFaultText(file.fault, name, language) };
}
