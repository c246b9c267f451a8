import { expect, test } from "vitest";
import { caseNames, loadCase } from "../support/cases.ts";
import { towerJob, tripletJob, withSettings } from "../support/random-jobs.ts";
import { soundPlan } from "../support/solve.ts";

test.each(caseNames("paper"))("reaches 9,790 on %s, proves it, and shows the saving", async (name) => {
  const { job, reference } = loadCase("paper", name);
  const { summary } = await soundPlan(job, { work: Infinity });
  expect(summary).toMatchObject({ loss: 9790, lowerBound: 9790, optimal: true, ending: "optimal" });
  expect(summary.groups).toBe(reference.bestKnown.groups);
  expect(summary.paperMethod).toMatchObject(reference.paperMethod);
});

test.each(caseNames("field"))("reaches the least cost of %s", async (name) => {
  const { job, reference } = loadCase("field", name);
  const { summary, uncut } = await soundPlan(job, { work: 1e6 });
  expect(summary.cost).toBe(reference.cost);
  expect(summary.lowerBound).toBeLessThanOrEqual(reference.cost);
  expect(uncut).toEqual([]);
});

test.each(["tower-48", "tower-60-scarce-stock", "tower-48-three-per-bar", "tower-120-remnants"])(
  "on %s, comes within 3 per cent of the best known",
  async (name) => {
    const { job, reference } = loadCase("tower", name);
    const { summary, warnings } = await soundPlan(job, { work: 1.5e6 });
    expect(summary.loss / reference.bestKnown.loss).toBeLessThanOrEqual(1.03);
    expect(summary.groups).toBeLessThanOrEqual(reference.paperMethod.groups);
    expect(summary.lowerBound).toBeGreaterThanOrEqual(reference.lowerBound);
    expect(summary.lowerBound).toBeLessThanOrEqual(reference.bestKnown.loss);
    expect(warnings).toEqual([]);
  },
);

test("finds exact fills, and ends at the bound", async () => {
  const { summary } = await soundPlan(tripletJob(1, 30), { work: Infinity });
  expect(summary).toMatchObject({ bars: 30, loss: 0, ending: "optimal" });
});

test("a search that ends by itself gives the same plan for the same seed", async () => {
  const job = towerJob(3, { lengths: 24, settings: { timeLimit: 1, maxGroupLength: 200_000, seed: 7 } });
  const first = await soundPlan(job, { work: Infinity });
  expect(first.summary.ending).toBe("settled");
  expect(await soundPlan(job, { work: Infinity })).toEqual(first);
});

test("going on from a plan never makes it worse, even with no time to search", async () => {
  const job = towerJob(4, { lengths: 40, remnants: 10 });
  const from = await soundPlan(job);
  const [afresh, resumed] = [await soundPlan(job, { work: 1 }), await soundPlan(job, { work: 1, from })];
  expect(afresh.summary.loss).toBeGreaterThan(from.summary.loss);
  expect(resumed.summary.loss).toBe(from.summary.loss);
});

const large = towerJob(5, { lengths: 700, step: 1, remnants: 100, settings: { timeLimit: 2 } });

test.each([
  ["groups of eight", large],
  ["one group", withSettings(large, { maxLengthsPerGroup: null })],
])("an order too large for one dive, in %s, comes near its bound", async (_, job) => {
  const { summary, uncut } = await soundPlan(job, { work: 3e6 });
  expect(uncut).toEqual([]);
  expect(summary.groups).toBeLessThanOrEqual(Math.ceil(700 / (job.settings.maxLengthsPerGroup ?? 700)));
  expect(summary.loss / summary.lowerBound).toBeLessThan(1.3);
});
