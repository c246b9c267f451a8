import type { NamedArea } from "../../model/book.ts";
import { faultOf } from "./batch.ts";
import { AREA_PROPERTIES, areaOf } from "./read-grids.ts";

/** Names that Excel keeps for itself. */
const BUILT_IN = /^(_xl|_FilterDatabase$|Print_(Area|Titles)$)/i;

interface Named {
  readonly name: string;
  readonly range: () => Excel.Range;
}

/** Tables, then named ranges of the workbook and of each sheet. */
export async function readAreas(
  context: Excel.RequestContext,
  sheets: readonly Excel.Worksheet[],
): Promise<NamedArea[]> {
  const tables = context.workbook.tables.load("items/name");
  const scopes = [context.workbook, ...sheets].map(({ names }) => names.load("items/name,items/type,items/visible"));
  await context.sync();
  const names = scopes
    .flatMap((scope) => scope.items)
    .filter(({ name, type, visible }) => type === "Range" && visible && !BUILT_IN.test(name));
  return locate(context, [
    ...tables.items.map((table) => ({ name: table.name, range: () => table.getRange() })),
    ...names.map((item) => ({ name: item.name, range: () => item.getRangeOrNullObject() })),
  ]);
}

async function locate(context: Excel.RequestContext, named: readonly Named[]): Promise<NamedArea[]> {
  const queued = named.map(({ name, range }) => ({ name, range: range().load(["address", ...AREA_PROPERTIES]) }));
  try {
    await context.sync();
  } catch (error) {
    if (faultOf(error) === "edit-mode" || faultOf(error) === "inactive") throw error;
    // A name of several rectangles, or of another workbook, fails the whole batch. It cannot be a list.
    if (named.length <= 1) return [];
    const middle = named.length >> 1;
    return [...(await locate(context, named.slice(0, middle))), ...(await locate(context, named.slice(middle)))];
  }
  return queued
    .filter(({ range }) => !range.isNullObject)
    .map(({ name, range }) => ({ name, sheet: sheetIn(range.address), area: areaOf(range) }));
}

/** `'Bob''s list'!A1:B9` is on the sheet `Bob's list`. */
export function sheetIn(address: string): string {
  const sheet = address.slice(0, address.lastIndexOf("!"));
  return sheet.startsWith("'") ? sheet.slice(1, -1).replaceAll("''", "'") : sheet;
}
