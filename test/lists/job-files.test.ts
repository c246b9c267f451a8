import { describe, expect, test } from "vitest";
import { readJob } from "../../src/lists/read-job.ts";
import { EXAMPLE_JOB } from "../../src/model/example.ts";
import { DEFAULT_SETTINGS } from "../../src/model/job.ts";
import { LIMITS } from "../../src/model/limits.ts";
import { codesOf, jobOf, notesOf, problemsOf, read } from "./books.ts";

const LEAST = { stock: [{ length: 6000, quantity: null }], order: [{ length: 2100, quantity: 2 }] };
const readWith = (changes, overrides) => readJob({ ...LEAST, ...changes }, { language: "en", overrides });
const many = (count, length) => Array.from({ length: count }, (_, index) => ({ length: length(index), quantity: 1 }));

test("lengths and quantities are enough, and name and reference are ignored", () => {
  expect(jobOf(readWith({ name: "x", reference: { any: 1 } }))).toEqual({ settings: DEFAULT_SETTINGS, ...LEAST });
});

test("a job reads back from its own JSON", () => {
  const fromSheets = jobOf(
    read({
      Stock: "ID | Profile | Grade | Length (m) | Qty | Price | Use first\n7 | IPE 200 | S355 | 12.1 | | 80.5 | yes",
      Order: `Mark | Profile | Grade | Length | Qty\n=1+1 | ipe200 | s355 | 6'-6 3/4" | 3`,
      Settings: "Unit | mm\nKerf | 3",
    }),
  );
  for (const job of [EXAMPLE_JOB, fromSheets]) expect(jobOf(readWith(JSON.parse(JSON.stringify(job))))).toEqual(job);
});

test("materials get one spelling, as in sheets", () => {
  const job = jobOf(
    readWith({
      stock: [{ ...LEAST.stock[0], material: "L 100X10" }],
      order: [{ ...LEAST.order[0], material: "l100*10" }],
    }),
  );
  expect(job.order[0].material).toBe("L 100X10");
});

test("overrides win, and null is the default", () => {
  const { settings } = jobOf(readWith({ settings: { kerf: 3, trimEnd: null, unit: "cm", seed: 5 } }, { kerf: 1 }));
  expect(settings).toEqual({ ...DEFAULT_SETTINGS, kerf: 1, unit: "cm", seed: 5 });
});

test("a row of quantity 0 is skipped and told", () => {
  const reading = readWith({ order: [...LEAST.order, { length: 5, quantity: 0 }] });
  expect([jobOf(reading).order.length, notesOf(reading)]).toEqual([1, ["zero-quantity"]]);
});

describe("refuses", () => {
  test.each([
    [{ setings: {} }, "setings: There is no such field. Did you mean “settings”?"],
    [{ settings: { kref: 3 } }, "settings.kref: There is no such field. Did you mean “kerf”?"],
    [
      { order: [{ length: 1, quantity: 1, price: 3 }] },
      "order[0].price: There is no such field. The fields are: length, quantity, material, mark.",
    ],
    [
      { stock: [{ length: 6000 }] },
      "stock[0].quantity: Expected a whole number, or null for bars that can be bought, but it is missing.",
    ],
    [{ order: [{ length: "2100", quantity: 1 }] }, 'order[0].length: Expected a number, but found "2100".'],
    [
      { order: [{ length: 1, quantity: null }] },
      "order[0].quantity: Expected a whole number, 0 or more, but found null.",
    ],
    [{ order: [{ length: -1, quantity: 1 }] }, "order[0].length: A length must be above 0, and this is -1."],
    [{ order: [7] }, "order[0]: Expected an object, but found 7."],
    [{ order: undefined }, "order: Expected a list of rows, but it is missing."],
    [{ order: [] }, "order: The order list has no rows"],
    [{ settings: [] }, "settings: Expected an object"],
    [{ settings: { unit: "yd" } }, "settings.unit: Unit cannot be “yd”"],
    [{ settings: { objective: "speed" } }, "settings.objective: Objective cannot be “speed”. Choose from: waste, cost"],
    [{ settings: { kerf: "3" } }, "settings.kerf: Kerf cannot be"],
    [{ settings: { maxLengthsPerBar: 0 } }, "settings.maxLengthsPerBar: "],
    [
      { settings: { objective: "cost" }, stock: [{ length: 6000, quantity: 1, price: 5 }, ...LEAST.stock] },
      "stock[1].price: The price is missing",
    ],
  ])("%j", (changes, message) => expect(problemsOf(readWith(changes))).toEqual([expect.stringContaining(message)]));

  test.each([null, 3, "job", []])("%j for a job", (json) => {
    expect(codesOf(readJob(json, { language: "en" }))).toEqual(["json-value"]);
  });

  test("more rows or lengths than the limits", () => {
    expect(codesOf(readWith({ order: many(LIMITS.rows + 1, () => 100) }))).toEqual(["too-many-rows"]);
    expect(codesOf(readWith({ order: many(LIMITS.orderLengths + 1, (index) => 100 + index / 10) }))).toEqual([
      "too-many-lengths",
    ]);
  });

  test("with the first thousand faults and a count of the rest", () => {
    const problems = problemsOf(readWith({ order: many(1500, () => -1) }));
    expect([problems.length, problems.at(-1)]).toEqual([1001, "And 500 more."]);
  });
});
