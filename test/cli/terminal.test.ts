import { expect, test } from "vitest";
import { wrapped } from "../../src/cli/terminal.ts";

const LINE = "Scrap  400 mm  7.5% of the bars cut: short remainders, kerf and trims.";

test("a long row goes on under its last column", () => {
  expect(wrapped(LINE.padEnd(90), 44)).toEqual([
    "Scrap  400 mm  7.5% of the bars cut: short",
    "               remainders, kerf and trims.",
  ]);
});

test.each([Infinity, 80, 30])("a row is left whole where it fits or has no room to go on: %d columns", (width) => {
  expect(wrapped(LINE, width)).toEqual([LINE]);
});
