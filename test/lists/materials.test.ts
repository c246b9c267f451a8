import { describe, expect, test } from "vitest";
import { brief, codesOf, jobOf, notesOf, problemsOf, read } from "./books.ts";

const withMaterials = (list) => brief(list, { materials: true });
const STOCK = "Profile | Grade | Length | Qty\nIPE200 | S355 | 12000 | 5\nL80x80x8 | S235 | 6000 | 9";
const orderOf = (Order, Stock = STOCK) => withMaterials(jobOf(read({ Stock, Order })).order);

function areOne(first, second) {
  const sheet = (material, length) => [
    ["Material", "Length", "Qty"],
    [material, length, 1],
  ];
  const { stock, order } = jobOf(read({ Stock: sheet(first, 6000), Order: sheet(second, 2100) }));
  return stock[0].material === order[0].material;
}

describe("spellings", () => {
  test.each([
    ["L100*100*10", "L 100X100X10"],
    ["L100*100*10", "l100×100×10"],
    ["IPE 200 S 355", "ipe-200, s355"],
    ["HEA200", "HE 200 A"],
    ["CHS 48,3x3,2", "CHS48.3*3.20"],
    ["RHS100x50x5.0", "RHS 100 x 50 x 5"],
    ["L3-1/2x3x1/4", "L3½X3X¼"],
    ["Ø20", "⌀ 20"],
  ])("%s is %s", (first, second) => expect(areOne(first, second)).toBe(true));

  test.each([
    ["L100x100x10", "L100x100x1"],
    ["CHS48.3x3.2", "CHS483x32"],
    ["HEA200", "HEB200"],
    ["IPE200 S235", "IPE200 S355"],
    ["IPE200 S355J2", "IPE200 S355JR"],
    ["FB1 1/2x1/4", "FB11/2x1/4"],
    ["FL20 1.4301", "FL20 1.4310"],
  ])("%s is not %s", (first, second) => expect(areOne(first, second)).toBe(false));
});

describe("where the order keeps its materials", () => {
  test.each(
    Object.entries({
      "one column":
        "Material | Length | Qty\nIPE 200 S355 | 2100 | 4\nIPE 200 S355 | 1800 | 3\nL80*80*8 S235 | 900 | 1",
      "Material as the grade":
        "Profil | Material | Länge | Stk\nIPE200 | S355 | 2100 | 4\nIPE200 | S355 | 1800 | 3\nL80x80x8 | S235 | 900 | 1",
      "Size as the profile":
        "Size | Grade | Length | Qty\nIPE200 | S355 | 2100 | 4\nIPE200 | S355 | 1800 | 3\nL80x80x8 | S235 | 900 | 1",
      "shape and size apart":
        "Shape | Dimensions | Grade | Length | Qty\nIPE | 200 | S355 | 2100 | 4\nIPE | 200 | S355 | 1800 | 3\nL | 80x80x8 | S235 | 900 | 1",
      "a description":
        "Pos | Bezeichnung | Werkstoff | Länge | Anzahl\n1 | IPE200 | S355 | 2100 | 4\n2 | IPE200 | S355 | 1800 | 3\n3 | L80x80x8 | S235 | 900 | 1",
      "each block's first row":
        "Profile | Grade | Length | Qty\nIPE200 | S355 | 2100 | 4\n | | 1800 | 3\nL80x80x8 | S235 | 900 | 1",
      "a first row with quantity 0":
        "Profile | Grade | Length | Qty\nIPE200 | S355 | 5 | 0\n | | 2100 | 4\n | | 1800 | 3\nL80x80x8 | S235 | 900 | 1",
      "ditto marks":
        'Profile | Grade | Length | Qty\nIPE200 | S355 | 2100 | 4\n" | " | 1800 | 3\nL80x80x8 | S235 | 900 | 1',
      "rows of their own":
        "Profile | Grade | Length | Qty\nIPE200 | S355\n | | 2100 | 4\n | | 1800 | 3\nL80x80x8 | S235\n | | 900 | 1",
      headings:
        "Mark | Length | Qty\nIPE 200 - S355\nP1 | 2100 | 4\nP2 | 1800 | 3\n\nAngles L80x80x8 (S235)\nP3 | 900 | 1",
      "headings in the length column": "Length | Qty\nIPE200 S355\n2100 | 4\n1800 | 3\nL80x80x8 S235\n900 | 1",
      "labelled headings":
        "Mark | Length | Qty\nProfile: IPE200 Grade: S355\nP1 | 2100 | 4\nP2 | 1800 | 3\nProfile: | L80x80x8 | Grade: | S235\nP3 | 900 | 1",
      "titles above each header":
        "IPE200 S355\nLength | Qty\n2100 | 4\n1800 | 3\nTotal | 7\n\nL80x80x8 S235\nLength | Qty\n900 | 1",
      "tables side by side":
        "IPE200 S355 | | | L80x80x8 S235\nLength | Qty | | Length | Qty\n2100 | 4 | | 900 | 1\n1800 | 3",
      "grades as headings":
        "Profile | Length | Qty\nS355\nIPE200 | 2100 | 4\nIPE200 | 1800 | 3\nS235\nL80x80x8 | 900 | 1",
      "no grades": "Profile | Length | Qty\nIPE200 | 2100 | 4\nIPE200 | 1800 | 3\nL80x80x8 | 900 | 1",
      "a page break inside a section":
        "Hall 3\nMark | Length | Qty\nIPE200 S355\nP1 | 2100 | 4\nPage 2\nHall 3\nMark | Length | Qty\nP2 | 1800 | 3\nL80x80x8 S235\nP3 | 900 | 1",
    }),
  )("%s", (_, Order) => {
    expect(orderOf(Order)).toBe("4×2100 IPE200 S355, 3×1800 IPE200 S355, 1×900 L80x80x8 S235");
  });

  test("a heading that we do not know does not run on under the one before", () => {
    expect(orderOf("Length | Qty\nIPE200 S355\n2100 | 4\nHandrail tube\n900 | 1")).toBe(
      "4×2100 IPE200 S355, 1×900 Handrail tube",
    );
  });

  test("marks that look like profiles stay marks", () => {
    const { order } = jobOf(
      read({ Stock: "Length | Qty\n6000 | 5", Order: "Name | Length | Qty\nL1 | 2100 | 4\nW12 | 900 | 1" }),
    );
    expect(order).toEqual([
      { length: 2100, quantity: 4, mark: "L1" },
      { length: 900, quantity: 1, mark: "W12" },
    ]);
  });

  test("bar diameters keep reinforcement apart", () => {
    const Stock = "Ø | Length | Qty\n12 | 12000\n16 | 12000";
    expect(orderOf("Bar mark | Dia (mm) | Length | No. of bars\n01 | 12 | 2100 | 4\n02 | 16 | 900 | 1", Stock)).toBe(
      "4×2100 12, 1×900 16",
    );
  });

  test("an empty profile among filled ones is an oversight", () => {
    const Order = "Profile | Length | Qty\nL80x80x8 | 900 | 1\nIPE200 | 2100 | 4\nIPE200 | 1800 | 3\n | 700 | 2";
    expect(codesOf(read({ Stock: STOCK, Order }))).toEqual(["empty-material A5"]);
  });
});

describe("given on one list only", () => {
  const ONE = "Profile | Length | Qty\nIPE200 | 2100 | 4";
  const TWO = `${ONE}\nHEA100 | 900 | 1`;

  test("a single material holds for both lists, and that is told", () => {
    const reading = read({ Stock: "Length | Qty\n6000 | 5", Order: ONE });
    expect([withMaterials(jobOf(reading).stock), notesOf(reading)]).toEqual(["5×6000 IPE200", ["material-assumed A2"]]);
    expect(orderOf("Length | Qty\n2100 | 4", "Profile | Length | Qty\nIPE200 | 6000 | 5")).toBe("4×2100 IPE200");
  });

  test("bars to buy can be bought in each material", () => {
    expect(withMaterials(jobOf(read({ Stock: "Length | Qty\n6000", Order: TWO })).stock)).toBe(
      "∞×6000 IPE200, ∞×6000 HEA100",
    );
  });

  test("bars on hand are not shared out among materials by guessing", () => {
    expect(problemsOf(read({ Stock: "Length | Qty\n6000 | 5", Order: TWO }))[0]).toMatch(/^Stock!A2: .*IPE200, HEA100/);
    expect(codesOf(read({ Stock: STOCK, Order: "Length | Qty\n2100 | 4" }))).toEqual(["which-material A2"]);
  });

  test("nor is a grade chosen among several", () => {
    expect(codesOf(read({ Stock: `${STOCK}\nIPE200 | S235 | 6000 | 1`, Order: ONE }))).toEqual(["which-material A2"]);
  });

  test("a stock list with no grades takes the order's", () => {
    const Order = "Profile | Grade | Length | Qty\nIPE200 | S355 | 2100 | 4";
    const { stock } = jobOf(read({ Stock: "Profile | Length | Qty\nIPE 200 | 6000 | 5\nHEA100 | 6000 | 1", Order }));
    expect(withMaterials(stock)).toBe("5×6000 IPE200 S355, 1×6000 HEA100");
  });

  test("a bar of unknown grade among graded ones serves no graded piece", () => {
    const Order = "Profile | Grade | Length | Qty\nHEA100 | S355 | 2100 | 4";
    expect(notesOf(read({ Stock: `${STOCK}\nHEA100 | | 6000 | 1`, Order }))).toEqual(["no-stock A2"]);
  });
});

test("a material with no stock names the nearest", () => {
  const reading = read({ Stock: STOCK, Order: "Profile | Grade | Length | Qty\nL80x80x6 | S355 | 900 | 1" });
  expect(reading.account.notes[0].message).toBe(
    "Order!A2: There is no stock of L80x80x6 S355. The nearest in stock is L80x80x8 S235.",
  );
});
