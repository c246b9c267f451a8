import { areaName, cellName, type Book, type Grid } from "../../model/book.ts";
import { LIST_KINDS, type ListChoice, type ListKind } from "../../model/reading.ts";
import type { Remarks } from "../remarks.ts";
import { isSettingsName } from "../words/names.ts";
import { bareTable, tablesIn } from "./bare-tables.ts";
import { CLAIM, candidatesIn, tablesFor, type Candidate, type Source } from "./candidates.ts";
import { belowHeaders } from "./chosen-columns.ts";
import { resultSheetOf } from "./result-sheets.ts";
import { wholeSheet, type Table } from "./tables.ts";

export type Choices = Partial<Record<ListKind, ListChoice>>;
export type Sources = Partial<Record<ListKind, Source>>;

/** Finds both lists: where the planner said, else by names, else by titles and headers. */
export function locateLists(book: Book, choices: Choices, remarks: Remarks): Sources {
  const sources: Sources = {};
  for (const kind of LIST_KINDS) {
    const choice = choices[kind];
    if (choice) sources[kind] = chosenSource(book, kind, choice, remarks);
  }
  const candidates = candidatesIn(book);
  const unused = (): Candidate[] => {
    const taken = new Set(LIST_KINDS.flatMap((kind) => sources[kind]?.tables ?? []));
    return candidates.flatMap((candidate) => {
      const isFree = (table: Table): boolean =>
        !taken.has(table) && !LIST_KINDS.some((kind) => covers(sources[kind], candidate.grid, table));
      const tables = candidate.tables.filter(isFree);
      return tables.length > 0 || candidate.tables.length === 0 ? [{ ...candidate, tables }] : [];
    });
  };
  const bestClaim = (kind: ListKind): number =>
    strongest(candidates.filter((candidate) => candidate.kind === kind))[0]?.claim ?? 0;

  for (const kind of LIST_KINDS.filter((list) => !choices[list]).sort((a, b) => bestClaim(b) - bestClaim(a))) {
    const otherIsKnown = LIST_KINDS.some((list) => sources[list]);
    const fitting = unused().filter((candidate) => (candidate.kind ?? (otherIsKnown ? kind : undefined)) === kind);
    const best = strongest(fitting).filter(
      (candidate) => candidate.claim > CLAIM.stockAfter || hasNoOtherStock(book, sources),
    );
    sources[kind] = onlyOne(best, kind, remarks);
  }
  const leftOut = LIST_KINDS.every((kind) => sources[kind]) ? unused() : [];
  for (const candidate of leftOut.filter(({ claim, tables }) => claim > CLAIM.stockAfter && tables.length > 0)) {
    const kind = LIST_KINDS.find((list) => !choices[list] && continues(sources[list], candidate));
    if (kind) remarks.refuse(sourceName(candidate), "table-in-doubt", kind);
    else remarks.note(sourceName(candidate), "list-not-read");
  }
  return sources;
}

/** A section titled `Store room` under the same headers as an order is more likely part of it than a stock list. */
function continues(source: Source | undefined, { grid, tables }: Candidate): boolean {
  const headers = (table: Table | undefined): string | undefined =>
    table?.columns.map(({ column, text }) => `${column} ${text}`).join();
  return source?.grid === grid && !source.area && headers(source.tables[0]) === headers(tables[0]);
}

export function strongest(candidates: readonly Candidate[]): Candidate[] {
  const claim = candidates.reduce((most, candidate) => Math.max(most, candidate.claim), 0);
  return candidates.filter((candidate) => candidate.claim === claim);
}

export function onlyOne(best: readonly Candidate[], kind: ListKind, remarks: Remarks): Source | undefined {
  const [first, second] = best;
  if (!first) remarks.refuse(undefined, "list-not-found", kind);
  else if (second) remarks.refuse(undefined, "several-lists", kind, best.slice(0, 10).map(sourceName).join(", "));
  else if (first.claim === CLAIM.stockAfter) remarks.note(first.grid.name, "stock-after-used");
  return second ? undefined : first;
}

/** A sheet that we cannot make sense of may be the real stock, and then an earlier result must not stand in for it. */
function hasNoOtherStock({ grids }: Book, { order }: Sources): boolean {
  const hasNumbers = (grid: Grid): boolean =>
    grid.tooLarge === true || grid.cells.some((row) => row.some((value) => /^\d/.test(String(value))));
  return grids.every(
    (grid) => grid === order?.grid || isSettingsName(grid.name) || resultSheetOf(grid) || !hasNumbers(grid),
  );
}

export function chosenSource(book: Book, kind: ListKind, choice: ListChoice, remarks: Remarks): Source | undefined {
  const grid = book.grids.find(({ name }) => name.toLowerCase() === choice.sheet.toLowerCase());
  if (!grid) {
    remarks.refuse(undefined, "chosen-sheet-missing", kind, choice.sheet);
    return undefined;
  }
  const area = choice.area ?? wholeSheet(grid);
  const found = tablesIn(grid, area);
  const { columns = {} } = choice;
  const { length } = columns;
  if (length === undefined) return { ...choice, grid, tables: tablesFor(kind, found) };
  const tables = found.filter((table) => table.columns.some(({ column }) => column === length));
  return {
    ...choice,
    grid,
    tables: tables.length > 0 ? tablesFor(kind, tables) : [belowHeaders(grid, bareTable(grid, area), columns)],
  };
}

function covers(source: Source | undefined, grid: Grid, table: Table): boolean {
  if (source?.grid !== grid) return false;
  const { length } = source.columns ?? {};
  if (length !== undefined && !table.columns.some(({ column }) => column === length)) return false;
  const overlaps = ({ span, top, last }: Table): boolean =>
    span.left <= table.span.right &&
    (table.columns[0]?.column ?? 0) <= span.right &&
    top <= table.last &&
    table.first <= last;
  return source.tables.some(overlaps);
}

export function sourceName({ grid, area, tables: [table] }: Source): string {
  if (area) return `${grid.name}!${areaName(area)}`;
  return table ? `${grid.name}!${cellName(table.top, table.columns[0]?.column ?? 0)}` : grid.name;
}
