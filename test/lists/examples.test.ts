import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { readBook } from "../../src/lists/read-book.ts";
import { readLists } from "../../src/lists/read-lists.ts";
import { jobOf, open, problemsOf } from "./books.ts";

const FOLDER = path.join(import.meta.dirname, "examples");

async function read(folder) {
  const file = async (name) => ({ name, book: await open(name, readFileSync(path.join(folder, name))) });
  return existsSync(path.join(folder, "book.xlsx"))
    ? readBook((await file("book.xlsx")).book, { language: "en" })
    : readLists({ stock: await file("stock.csv"), order: await file("order.csv") }, { language: "en" });
}

function totals(rows) {
  const sums = new Map();
  for (const { length, quantity } of rows) {
    const key = `${length} ${quantity === null ? "unlimited" : "counted"}`;
    sums.set(key, (sums.get(key) ?? 0) + quantity);
  }
  return sums;
}

test.each(readdirSync(FOLDER).filter((name) => !name.startsWith(".")))("%s", async (name) => {
  const expected = JSON.parse(readFileSync(path.join(FOLDER, name, "expect.json"), "utf8"));
  const reading = await read(path.join(FOLDER, name));
  if (expected.refusal) {
    for (const word of expected.refusal) expect(problemsOf(reading).join("\n")).toContain(word);
    return;
  }
  const { settings, stock, order } = jobOf(reading);
  expect(settings.unit).toBe(expected.unit);
  expect(new Set([...stock, ...order].map((row) => row.material)).size).toBe(expected.materials);
  expect(totals(stock)).toEqual(totals(expected.stock));
  expect(totals(order)).toEqual(totals(expected.order));
});
