import { describe, expect, test } from "vitest";
import { Effort } from "../../src/solver/effort.ts";
import { solveOnHighs } from "../../src/solver/engines/highs-integer.ts";
import { loadHighs } from "../../src/solver/engines/load-highs.ts";
import { checked, type IntegerModel } from "../../src/solver/engines/model.ts";
import { solveQuickly } from "../../src/solver/engines/quick-integer.ts";

// These pin what we rely on beyond the engines' documented behaviour, for when either is upgraded.

const highs = await loadHighs();
const ENGINES = {
  highs: (model: IntegerModel, work: number) => solveOnHighs(highs, model, new Effort(() => Infinity), work),
  "javascript-lp-solver": (model: IntegerModel, work: number) => solveQuickly(model, new Effort(() => Infinity), work),
};

// 3a + 5b + 7c = 23 has the solutions (6, 1, 0), (1, 4, 0), (3, 0, 2) and (2, 2, 1), at 30, 28, 30 and 29.
const model = (cutoff: number): IntegerModel => ({
  rows: [{ lower: 23, upper: 23 }],
  variables: [
    [3, 4],
    [5, 6],
    [7, 9],
  ].map(([size, cost]) => ({ cost: cost!, upper: 9, rows: [0], values: [size!] })),
  cutoff,
  step: 1,
});

describe.each(Object.entries(ENGINES))("%s", (_, solve) => {
  test.each([Infinity, 29])("finds the optimum below a cutoff of %d", (cutoff) => {
    expect(solve(model(cutoff), 1e6)).toEqual({ values: [1, 4, 0], proven: true });
  });

  test("shows that nothing beats a cutoff at the optimum", () => {
    expect(solve(model(28), 1e6)).toEqual({ values: undefined, proven: true });
  });

  test("stops when its work is spent, and then proves nothing", () => {
    expect(solve(model(Infinity), 1).proven).toBe(false);
  });
});

test("an answer that breaks a row once rounded is refused", () => {
  expect(checked(model(Infinity), [1, 3.9999999, 0])).toEqual([1, 4, 0]);
  expect(checked(model(Infinity), [0, 4.6, 0])).toBeUndefined();
});
