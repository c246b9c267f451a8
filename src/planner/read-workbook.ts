import type { Book } from "../model/book.ts";
import type { Reading } from "../model/reading.ts";
import { possibleMerges, withDittos } from "../workbook/merges.ts";
import type { Workbook } from "../workbook/workbook.ts";

/** Reads the cells and finds the job. Asking Excel about merges is slow, so that is done only for the stock list. */
export async function readWorkbook(
  workbook: Workbook,
  findJob: (book: Book) => Reading,
): Promise<{ book: Book; reading: Reading }> {
  const plain = await workbook.read();
  const reading = findJob(plain);
  const { stock } = reading.account;
  const grid = plain.grids.find(({ name }) => name === stock?.sheet);
  if (!workbook.merges || !stock || !grid) return { book: plain, reading };

  const strips = possibleMerges(grid, stock.area);
  const merges = strips.length > 0 ? await workbook.merges(grid.name, strips) : [];
  if (merges.length === 0) return { book: plain, reading };
  const book = { ...plain, grids: plain.grids.map((other) => (other === grid ? withDittos(grid, merges) : other)) };
  return { book, reading: findJob(book) };
}
