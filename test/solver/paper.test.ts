import { describe, expect, test } from "vitest";
import { EXAMPLE_JOB } from "../../src/model/example.ts";
import type { Plan } from "../../src/model/plan.ts";
import { caseNames, loadCase } from "../support/cases.ts";
import { jobOf, withSettings } from "../support/random-jobs.ts";
import { soundPlan } from "../support/solve.ts";

const withLoadLimit = withSettings(EXAMPLE_JOB, { method: "paper" });
const withoutLoadLimit = withSettings(withLoadLimit, { maxGroupLength: null });
const lengthsByGroup = ({ groups }: Plan) =>
  groups.map(({ bars }) =>
    [...new Set(bars.flatMap(({ cuts }) => cuts.map(({ length }) => length)))].sort((a, b) => b - a),
  );

describe("the paper's example", () => {
  test("gives the pairs and scores of Table 2", async () => {
    const { pairs } = await soundPlan(withLoadLimit);
    expect(pairs?.map(({ lengths, meanRemainder }) => [...lengths, Number(meanRemainder.toFixed(1))])).toEqual([
      [7530, 4825, 1113.6],
      [8480, 5280, 1098.3],
      [6000, 5600, 565],
      [9450, 6910, 528.3],
      [9940, 420, 135],
      [6145, 5710, 110],
    ]);
  });

  test("loses 13,910 in the paper's two groups with no load limit", async () => {
    const plan = await soundPlan(withoutLoadLimit);
    expect(plan.summary.loss).toBe(13_910);
    expect(lengthsByGroup(plan)).toEqual([
      [9450, 8480, 7530, 6910, 6000, 5600, 5280, 4825],
      [9940, 6145, 5710, 420],
    ]);
  });

  test("loses 22,910 in three groups with the load limit, and is not called optimal", async () => {
    expect((await soundPlan(withLoadLimit)).summary).toMatchObject({ loss: 22_910, groups: 3, optimal: false });
  });

  test("is planned by the paper's method, with a warning, where WebAssembly is blocked", async () => {
    const plan = await soundPlan(EXAMPLE_JOB, { webAssembly: false });
    expect(plan.summary).toMatchObject({ loss: 22_910, groups: 3, optimal: false });
    expect(plan.warnings).toEqual([{ code: "engine-unavailable" }]);
  });
});

test.each(caseNames("tower"))("forms as many groups as the reference on %s", async (name) => {
  const { job, reference } = loadCase("tower", name);
  const { summary, warnings } = await soundPlan(withSettings(job, { method: "paper" }), { work: 1e6 });
  expect(summary.groups).toBe(reference.paperMethod.groups);
  expect(summary.lowerBound).toBeLessThanOrEqual(reference.bestKnown.loss);
  expect(warnings).toEqual([]);
});

const stock = [{ length: 1000, quantity: null }];
const pieces = (...lengths: number[]) => lengths.map((length) => ({ length, quantity: 2 }));

test("an odd length stays single", async () => {
  const { pairs } = await soundPlan(jobOf({ settings: { method: "paper" }, stock, order: pieces(600, 450, 400) }));
  expect(pairs?.map(({ lengths }) => lengths)).toEqual([[450], [600, 400]]);
});

test("the longer partner wins a tie", async () => {
  const order = [
    { length: 1000, quantity: 1 },
    { length: 500, quantity: 2 },
    { length: 250, quantity: 4 },
  ];
  const { pairs } = await soundPlan(jobOf({ settings: { method: "paper" }, stock, order }));
  expect(pairs?.map(({ lengths }) => lengths)).toContainEqual([1000, 500]);
});

test.each([{ maxLengthsPerGroup: 1 }, { maxGroupLength: 1500 }])(
  "a pair over %o is cut as two single lengths",
  async (limit) => {
    const plan = await soundPlan(jobOf({ settings: { method: "paper", ...limit }, stock, order: pieces(600, 400) }));
    expect(lengthsByGroup(plan)).toEqual([[600], [400]]);
  },
);
