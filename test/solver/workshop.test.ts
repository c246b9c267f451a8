import { describe, expect, test } from "vitest";
import type { Plan } from "../../src/model/plan.ts";
import { jobOf } from "../support/random-jobs.ts";
import { soundPlan } from "../support/solve.ts";

const plan = (parts: Parameters<typeof jobOf>[0]) => soundPlan(jobOf(parts));
const layouts = ({ groups }: Plan) => groups.flatMap(({ bars }) => bars);
const sources = (plan: Plan) => layouts(plan).flatMap((layout) => layout.sources);
const toBuy = (length: number) => ({ length, quantity: null });

describe("marks and stock", () => {
  test("marks that share a length follow their pieces, and ids their bars", async () => {
    const result = await plan({
      stock: [
        { length: 6000, quantity: 1, id: "A" },
        { length: 6000, quantity: 5, id: "B" },
      ],
      order: [
        { length: 3000, quantity: 3, mark: "P1" },
        { length: 3000, quantity: 1, mark: "P2" },
      ],
    });
    expect(layouts(result)).toMatchObject([
      {
        count: 2,
        cuts: [
          {
            length: 3000,
            count: 2,
            pieces: [
              { mark: "P1", quantity: 3 },
              { mark: "P2", quantity: 1 },
            ],
          },
        ],
        sources: [
          { id: "A", count: 1 },
          { id: "B", count: 1 },
        ],
      },
    ]);
  });

  test.each(["waste", "cost"] as const)(
    "bars on hand come first when the %s ties, and the rest are to buy",
    async (objective) => {
      const result = await plan({
        settings: { objective },
        stock: [toBuy(6000), { length: 3000, quantity: 4 }],
        order: [{ length: 3000, quantity: 8 }],
      });
      expect(result.purchases).toEqual([{ length: 6000, quantity: 2 }]);
      expect(sources(result)).toContainEqual({ row: 1, count: 4 });
    },
  );

  test("a bar to buy that wastes less beats one on hand", async () => {
    const result = await plan({
      stock: [toBuy(6000), { length: 3500, quantity: 4 }],
      order: [{ length: 3000, quantity: 4 }],
    });
    expect(result.purchases).toEqual([{ length: 6000, quantity: 2 }]);
  });

  test("a flagged remnant is used although it wastes more, and the plan is then not called optimal", async () => {
    const result = await plan({
      stock: [toBuy(6000), { length: 2500, quantity: 1, id: "old", useFirst: true }],
      order: [{ length: 2000, quantity: 3 }],
    });
    expect(sources(result)).toContainEqual({ row: 1, id: "old", count: 1 });
    expect(result.summary).toMatchObject({ loss: 2500, lowerBound: 0, optimal: false });
  });

  test("each material is cut from its own stock", async () => {
    const result = await plan({
      stock: [
        { ...toBuy(6000), material: "A" },
        { ...toBuy(5000), material: "B" },
      ],
      order: ["A", "B"].map((material) => ({ length: 2500, quantity: 2, material })),
    });
    expect(result.groups.map(({ material, bars }) => [material, bars[0]!.stockLength])).toEqual([
      ["A", 6000],
      ["B", 5000],
    ]);
  });
});

describe("shortage", () => {
  test("says why each length is uncut, and what to buy", async () => {
    const result = await plan({
      settings: { trimStart: 10, trimEnd: 10 },
      stock: [{ length: 6000, quantity: 1, material: "A", price: 50 }],
      order: [
        { length: 7000, quantity: 1, material: "A" },
        { length: 5990, quantity: 1, material: "A" },
        { length: 2900, quantity: 5, material: "A" },
        { length: 1000, quantity: 1, material: "B" },
      ],
    });
    expect(result.uncut.map(({ length, quantity, reason }) => [length, quantity, reason])).toEqual([
      [7000, 1, "too-long"],
      [5990, 1, "too-long-with-trims"],
      [2900, 3, "stock-ran-out"],
      [1000, 1, "no-stock"],
    ]);
    expect(result.toFinish.map(({ length, quantity }) => [length, quantity])).toEqual([
      [7020, 1],
      [6010, 1],
      [6000, 2],
      [1020, 1],
    ]);
    expect(result.warnings).toEqual([{ code: "shortage", pieces: 6 }]);
  });

  test("the bars to buy finish the same job, although its groups keep the missing pieces apart", async () => {
    const parts = {
      settings: { maxGroupLength: 12_000 },
      order: [2900, 2800].map((length) => ({ length, quantity: 3 })),
    };
    const stock = [{ length: 6000, quantity: 2 }];
    const { toFinish } = await plan({ ...parts, stock });
    expect((await plan({ ...parts, stock: [...stock, ...toFinish] })).uncut).toEqual([]);
    expect(toFinish).toEqual([{ length: 6000, quantity: 2 }]);
  });

  test("cuts the most length, not the longest pieces", async () => {
    const result = await plan({
      stock: [{ length: 6000, quantity: 1 }],
      order: [
        { length: 5000, quantity: 1 },
        { length: 2950, quantity: 2 },
      ],
    });
    expect(result.uncut).toMatchObject([{ length: 5000, quantity: 1 }]);
  });

  test("a length that is cut in part may share a group that its whole quantity would overload", async () => {
    const result = await plan({
      settings: { maxGroupLength: 6000 },
      stock: [{ length: 6000, quantity: 1 }],
      order: [
        { length: 3500, quantity: 4 },
        { length: 2500, quantity: 4 },
      ],
    });
    expect(result.summary.pieceLength).toBe(6000);
  });
});

describe("groups", () => {
  test("a length over the load limit gets a group to itself and a warning", async () => {
    const result = await plan({
      settings: { maxGroupLength: 5000 },
      stock: [toBuy(6000)],
      order: [
        { length: 2000, quantity: 3 },
        { length: 1500, quantity: 1 },
      ],
    });
    expect(result.groups).toHaveLength(2);
    expect(result.warnings).toMatchObject([{ code: "oversize-group" }]);
  });

  test("where one long leftover a group is impossible, the plan is still given, with a warning", async () => {
    const order = [1000, 900].map((length) => ({ length, quantity: 1 }));
    const result = await plan({ settings: { maxLengthsPerBar: 1 }, stock: [toBuy(6000)], order });
    expect(result.warnings).toEqual([{ code: "extra-long-leftovers", group: 1, count: 2 }]);
    expect(result.summary.loss).toBe(5000);
  });

  test("a higher cap buys a further leftover, and one that cannot be kept gives a warning", async () => {
    const parts = { stock: [toBuy(6000)], order: [1000, 900].map((length) => ({ length, quantity: 1 })) };
    expect((await plan({ ...parts, settings: { maxLengthsPerBar: 1, maxGroups: 2 } })).summary).toMatchObject({
      loss: 0,
      groups: 2,
    });
    const tight = await plan({ ...parts, settings: { maxLengthsPerGroup: 1, maxGroups: 1 } });
    expect(tight.warnings).toEqual([{ code: "too-many-groups", groups: 2, maxGroups: 1 }]);
    expect(tight.summary.optimal).toBe(false);
  });

  test("at equal cost, less loss comes before fewer groups", async () => {
    const order = [3500, 2800].map((length) => ({ length, quantity: 1 }));
    const result = await plan({ settings: { objective: "cost", maxGroups: 2 }, stock: [toBuy(6000)], order });
    expect(result.summary).toMatchObject({ cost: 12_000, loss: 2500, groups: 2 });
  });

  test("ties go to fewer groups, then fewer layouts", async () => {
    const order = [3000, 2000, 1000].map((length) => ({ length, quantity: 6 }));
    const result = await plan({ settings: { maxGroups: 3 }, stock: [toBuy(6000)], order });
    expect(result.summary).toMatchObject({ loss: 0, groups: 1, layouts: 1 });
  });
});

test.each([
  ["m", 0.3, 0.1],
  ["mm", 999.99, 333.33],
  ["in", 3 + 3 / 64, 1 + 1 / 64],
] as const)("decimals in %s fit exactly", async (unit, bar, piece) => {
  const result = await plan({
    settings: { unit },
    stock: [{ length: bar, quantity: 1 }],
    order: [{ length: piece, quantity: 3 }],
  });
  expect(layouts(result)).toMatchObject([{ count: 1, remainder: 0, cuts: [{ length: piece, count: 3 }] }]);
});
