import type { ListKind } from "../../model/reading.ts";
import type { Files } from "./use-files.ts";

/** The one list that dropped files stand for, or nothing if they start a new job. */
export function droppedList(dropped: readonly File[], { files, session }: Files): ListKind | undefined {
  const { stock, order } = files;
  const [file] = dropped;
  if (!file || dropped.length > 1 || !(stock ?? order)) return undefined;

  // A file that has been mended takes its own place.
  const [isStock, isOrder] = [stock?.name === file.name, order?.name === file.name];
  if (isStock && isOrder) return undefined;
  if (isStock || isOrder) return isStock ? "stock" : "order";
  if (!session) return stock ? "order" : "stock";

  // A workbook may hold both lists, but a text file is the one that is still missing.
  const account = session.getState().input?.reading.account;
  if (/\.xls\w?$/i.test(file.name) || !account?.stock === !account?.order) return undefined;
  return account?.stock ? "order" : "stock";
}
