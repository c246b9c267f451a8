import { readLists, type ListFile } from "../lists/read-lists.ts";
import { findSettings } from "../lists/settings/rows.ts";
import type { Book, Grid } from "../model/book.ts";
import { LIST_KINDS, type ListKind, type Reading } from "../model/reading.ts";
import type { Solver } from "../model/solving.ts";
import type { Language } from "../text/language.ts";
import { memoryWorkbook } from "../workbook/memory.ts";
import { createSession, type Session } from "./session.ts";
import { statedIn } from "./stated.ts";

export type { ListFile };
export type ListFiles = Readonly<Record<ListKind, ListFile>>;

interface Options {
  readonly solver: Solver;
  readonly language: Language;
}

export async function exampleSession(options: Options): Promise<Session> {
  const session = createSession({ ...options, workbook: memoryWorkbook() });
  await session.insertExample();
  return session;
}

/** A session over one workbook, or over a file for each list. `before` hands on its settings when one list is replaced. */
export async function fileSession(files: ListFiles, options: Options, before?: Session): Promise<Session> {
  if (files.stock === files.order) return createSession({ ...options, workbook: memoryWorkbook(files.stock.book) });

  const apart = { stock: files.stock, order: namedApart(files.order, files.stock) };
  const joined = joinFiles([apart.order, apart.stock], before?.getState().input?.book);
  const session = createSession({
    ...options,
    workbook: memoryWorkbook(joined),
    readLists: (book) => readApart(apart, book, options.language),
  });
  // A choice that was handed on may name the file that has just been replaced.
  const chosen = statedIn(joined).choices;
  for (const kind of LIST_KINDS) {
    const sheet = chosen[kind]?.sheet;
    const known = [...joined.grids, ...apart[kind].book.grids].some(({ name }) => name === sheet);
    if (sheet !== undefined && !known) await session.save({ choices: { [kind]: null } });
  }
  return session;
}

/** Several files as one workbook with one settings sheet. Sheets are named as Excel refers to them: `[book.xlsx]Stock`. */
export function joinFiles(files: readonly ListFile[], earlier?: Book): Book {
  const settings = [earlier, ...files.map(({ book }) => book)].map((book) => book && settingsOf(book)).find(Boolean);
  const nameIn = (file: ListFile, sheet: string): string => (sheet === file.name ? sheet : `[${file.name}]${sheet}`);
  const grids = files.flatMap((file) =>
    listGrids(file.book).map((grid) => ({ ...grid, name: nameIn(file, grid.name) })),
  );
  const areas = files.flatMap((file) => file.book.areas.map((area) => ({ ...area, sheet: nameIn(file, area.sheet) })));
  return { grids: settings ? [...grids, settings] : grids, areas };
}

/** Each list is sought in its own file, unless the planner has picked it from the joined book. */
function readApart(files: ListFiles, joined: Book, language: Language): Reading {
  const chosen = statedIn(joined).choices;
  const settings = settingsOf(joined);
  const source = (kind: ListKind): ListFile => {
    const picked = joined.grids.find(({ name }) => name === chosen[kind]?.sheet);
    if (picked) return { name: picked.name, book: joined };
    const { name, book } = files[kind];
    return kind === "order" && settings
      ? { name, book: { ...book, grids: [...listGrids(book), settings] } }
      : files[kind];
  };
  return readLists({ stock: source("stock"), order: source("order") }, { language });
}

/** Two exports from different folders can have one name. */
function namedApart(file: ListFile, other: ListFile): ListFile {
  if (file.name !== other.name) return file;
  const name = file.name.replace(/(\.\w+)?$/, " (2)$1");
  const grids = file.book.grids.map((grid) => (grid.name === file.name ? { ...grid, name } : grid));
  return { name, book: { ...file.book, grids } };
}

function settingsOf(book: Book): Grid | undefined {
  return findSettings(book)?.grid;
}

function listGrids(book: Book): Grid[] {
  const settings = settingsOf(book);
  return book.grids.filter((grid) => grid !== settings);
}
