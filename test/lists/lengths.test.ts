import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { LONGEST_LIKELY_BAR, readLength } from "../../src/lists/values/lengths.ts";
import { formatLength } from "../../src/text/format.ts";
import { brief, codesOf, jobOf, notesOf, problemsOf, read, readOrder } from "./books.ts";

const column = (header, ...cells) => readOrder([[header, "Qty"], ...cells.map((cell) => [cell, 1])]);
const lengthsOf = (reading) => jobOf(reading).order.map(({ length }) => length);

describe("a column of lengths", () => {
  test.each([
    [
      "Length",
      ["2100", " 2100 ", "'2100", "+2100", "2100.", "2.1E+03", "L=2100", "2100 lg"],
      "mm",
      Array(8).fill(2100),
    ],
    ["Length (mm)", ["12.965", "9.940", "420"], "mm", [12965, 9940, 420]],
    ["Length (mm)", ["12,965", "4,250.5"], "mm", [12965, 4250.5]],
    ["Länge [mm]", ["4.250,5", "2.980", "980,25"], "mm", [4250.5, 2980, 980.25]],
    [
      "Length",
      ["12'965", "12’965.5", "12 965", "12\u00a0965", "12\u202f965"],
      "mm",
      [12965, 12965.5, 12965, 12965, 12965],
    ],
    ["Length (mm)", ["837.125", "1587.000"], "mm", [837.125, 1587]],
    ["Length (mm)", [2099.9999999997, 0.1 * 3 * 7000, 5819.9995, 1000 / 3], "mm", [2100, 2100, 5820, 333.333]],
    ["Length (mm)", ["12.7 mm", 420], "mm", [12.7, 420]],
    ["Length (m)", ["12.965", "6.000", 5.6], "m", [12.965, 6, 5.6]],
    ["Longueur en mètres", ["12,965", "5,6"], "m", [12.965, 5.6]],
    ["Length, cm", ["1.200", "42,5"], "cm", [1200, 42.5]],
    ["Length", ["2,1 m", "4.825m"], "m", [2.1, 4.825]],
    ["Length", ["2100 mm", "2.1 m", "210 cm", 2100], "mm", [2100, 2100, 2100, 2100]],
    ["Length (m)", [2.1, "1800 mm"], "m", [2.1, 1.8]],
    ["Length (mm)", [2100, `6'-0"`], "mm", [2100, 1828.8]],
    ["Length", [`6'-6 3/4"`, `9'-1/4"`, "16'-0", "58 1/2", "40'"], "in", [78.75, 108.25, 192, 58.5, 480]],
    [
      "Length",
      [`6' 6"`, `6'6`, "6′-6¾″", "6’ - 6 3/4”", "6'-6-3/4''", "6 ft 6 in", `6'-6"3/4`, `6'-6.5"`],
      "in",
      [78, 78, 78.75, 78.75, 78.75, 78, 78.75, 78.5],
    ],
    ["Length", ["58 1/2", "58-1/2", "58½", "3/4", 96], "in", [58.5, 58.5, 58.5, 0.75, 96]],
    [
      "Length (ft-in)",
      ["1-1 1/2", "16-0", "9-1/4", "58 1/2", 58.5, `58-1/2"`],
      "in",
      [13.5, 192, 108.25, 58.5, 58.5, 58.5],
    ],
    ["Length", ["1-1 1/2", "16-0"], "in", [13.5, 192]],
    ["Length (in)", ["1-1/2", "58.125", 10.015625, 33.33], "in", [1.5, 58.125, 10.015625, 33.33]],
    ['Length (")', [96], "in", [96]],
    ["Length in inches", [96], "in", [96]],
    ["Length (ft)", [20, "12 1/2", 10.25], "ft", [20, 12.5, 10.25]],
    ["Length (ft)", [20, `6'-6"`], "in", [240, 78]],
  ])("%s: %j", (header, cells, unit, expected) => {
    const reading = column(header, ...cells);
    expect([jobOf(reading).settings.unit, lengthsOf(reading)]).toEqual([unit, expected]);
  });

  test.each([
    ["Length (mm)", ["58 1/2"], "fraction-in-metric A2"],
    ["Length (mm)", ["6-6"], "dash-in-length A2"],
    ["Length (in)", ["6-6"], "dash-in-length A2"],
    ["Length (ft-in)", ["16-0", 20], "which-unit A3"],
    ["Length", ["6 m", 12], "which-unit A3"],
    ["Length (mm)", ["4250.5", "2.980"], "two-readings A3"],
    ["Length", [`5'-13"`], "not-a-length A2"],
    ["Length", ["581/2"], "not-a-length A2"],
    ["Length", ["1,20,0"], "not-a-length A2"],
    ["Length", ["1200-1300"], "not-a-length A2"],
    ["Length", ["1200x50"], "not-a-length A2"],
    ["Length", ["12 kg"], "not-a-length A2"],
    ["Length (mm)", [9.94, 420], "thousands-as-decimals A2"],
    ["Length (mm)", [2100, 2.45], "thousands-as-decimals A3"],
    ["Length (mm)", [4200, 11.965], "thousands-as-decimals A3"],
    ["Length (mm)", [420, 6], "thousands-as-decimals A3"],
    ["Length", ["12.125", "58.375"], "two-readings A3"],
    ["Length (mm)", ["9.940", "420", "112.200"], "two-readings A4"],
    ["Length (mm)", [6, 4], "thousands-as-decimals A2"],
  ])("%s: %j is refused", (header, cells, code) => expect(codesOf(column(header, ...cells))).toEqual([code]));

  test("the notation is the order's", () => {
    const notationOf = (...cells) => column("Length", ...cells).account.notation;
    expect([notationOf(`6'-6"`, `58 1/2"`), notationOf(`58 1/2"`), notationOf(`58.5"`)]).toEqual([
      "feet-inches",
      "inch-fractions",
      "decimal",
    ]);
  });

  test.each([
    ["Qty | Feet | Inches\n1 | 6 | 6.75\n1 | 20\n1 | | 9 1/2", [78.75, 240, 9.5]],
    ["Qty | Length | | \n | ft | in | frac\n1 | 6 | 6 | 3/4", [78.75]],
    ["Qty | Length (ft) | Length (in)\n1 | 6.5 | 78", [6.5]],
    ["Qty | Length | Unit\n1 | 2100 | mm\n1 | 1.825 | m", [2100, 1825]],
    ["Qty | ME | Length\n1 | Stk | 2100", [2100]],
    ["All dimensions in cm\nQty | Length\n1 | 210", [210]],
  ])("spread over cells: %j", (text, expected) => expect(lengthsOf(readOrder(text))).toEqual(expected));
});

describe("two lists", () => {
  const both = (stockHeader, bar, orderHeader, piece, more = {}) =>
    read({
      Stock: [
        [stockHeader, "Qty"],
        [bar, 5],
      ],
      Order: [
        [orderHeader, "Qty"],
        [piece, 1],
      ],
      ...more,
    });

  test.each([
    ["Length (m)", 12.1, "Length (mm)", 2100, "mm", 12100],
    ["Length (mm)", 12100, "Length (m)", 2.1, "m", 12.1],
    ["Length (ft)", 20, "Length (in)", 96, "in", 240],
    ["Length", 12, "Length (m)", 2.1, "m", 12],
    ["Length", 12000, "Length (m)", 2.1, "m", 12],
    ["Length", 12, "Length (mm)", 2100, "mm", 12000],
    ["Length (m)", 12, "Length", 2100, "mm", 12000],
    ["Length (m)", 12, "Length", 2.1, "m", 12],
    ["Length", 40, "Length", `16'-0"`, "in", 480],
    ["Length", "40'", "Length", 96, "in", 480],
    ["Length", 10, "Length", 3, "mm", 10],
  ])("%s %s and %s %s", (stockHeader, bar, orderHeader, piece, unit, length) => {
    const { settings, stock } = jobOf(both(stockHeader, bar, orderHeader, piece));
    expect([settings.unit, stock[0].length]).toEqual([unit, length]);
  });

  test("a unit taken from the other list is told", () => {
    expect(notesOf(both("Length", 12, "Length (mm)", 2100))).toEqual(["unit-assumed"]);
  });

  test("the settings give the unit of lists that name none", () => {
    expect(jobOf(both("Length", 12, "Length", 2.125, { Settings: "Unit | m" })).settings.unit).toBe("m");
  });

  test("a settings sheet in the order's unit does not change how the stock is read", () => {
    expect(jobOf(both("Length", 40, "Length", `16'-0"`, { Settings: "Unit | in" })).stock[0].length).toBe(480);
    expect(jobOf(both("Length", "40'", "Length", 12, { Settings: "Unit | ft" })).stock[0].length).toBe(40);
  });

  test("feet or inches is not guessed", () => {
    expect(codesOf(both("Length", "40'", "Length", 12))).toEqual(["which-list-unit A2"]);
  });

  test("thousands that became decimals are caught with no unit in sight", () => {
    expect(problemsOf(both("Length", 12.965, "Length", 9.94))[0]).toMatch(/^Stock!A2: .*thousands.*12965/);
    expect(codesOf(read({ Stock: "Length | Qty\n6000 | 1\n12.5 | 1", Order: "Length | Qty\n900 | 1" }))).toEqual([
      "thousands-as-decimals A3",
    ]);
    expect(notesOf(column("Length (mm)", 4200, 12.7))).toEqual(["very-short A3"]);
    expect(codesOf(both("Length", 12, "Length", 2100))).toEqual(["thousands-as-decimals A2"]);
  });
});

describe("a column of quantities", () => {
  const quantities = (...cells) => readOrder([["Length", "Qty"], ...cells.map((cell) => [2100, cell])]);

  test.each([
    [
      ["4", "4 pcs", "4x", "4 Stk.", "4 kos", "4,0", 3.9999999999],
      [4, 4, 4, 4, 4, 4, 4],
    ],
    [
      ["1.250", "26.640", "1 200"],
      [1250, 26640, 1200],
    ],
    [
      ["1.000", "250"],
      [1000, 250],
    ],
  ])("%j", (cells, expected) =>
    expect(jobOf(quantities(...cells)).order.map(({ quantity }) => quantity)).toEqual(expected),
  );

  test("4,000 follows the list's decimal mark, and is refused where there is none", () => {
    expect(brief(jobOf(readOrder("Length | Qty\n2.100,000 | 4,000")).order)).toBe("4×2100");
    expect(codesOf(quantities("4,000"))).toEqual(["two-readings B2"]);
  });
});

describe("the length parser", () => {
  const parse = (text, habit) => readLength(text, { longestLikely: LONGEST_LIKELY_BAR, ...habit });
  const holds = (property) => fc.assert(property, { seed: 11, numRuns: 2000 });

  test("reads millimetres under any separators", () => {
    const separators = fc.constantFrom(
      ["", "."],
      ["", ","],
      [",", "."],
      [".", ","],
      [" ", ","],
      ["'", "."],
      ["’", "."],
    );
    holds(
      fc.property(
        fc.integer({ min: 1, max: 50_000 }),
        fc.constantFrom("", "5", "25", "00"),
        separators,
        fc.constantFrom("", "mm", " mm"),
        (whole, decimals, [thousands, mark], unit) => {
          const text = String(whole).replace(/\B(?=\d{3}$)/, thousands) + (decimals && mark + decimals) + unit;
          expect(parse(text, { unit: "mm" })).toEqual({
            value: { length: Number(`${whole}.${decimals}`), unit: "mm" },
          });
        },
      ),
    );
  });

  test("reads metres to the millimetre with either mark", () => {
    holds(
      fc.property(fc.integer({ min: 1, max: 50_000 }), fc.constantFrom(".", ","), (mm, mark) => {
        expect(parse((mm / 1000).toFixed(3).replace(".", mark), { unit: "m" }).value.length).toBe(mm / 1000);
      }),
    );
  });

  test("reads back every length that we print", () => {
    holds(
      fc.property(
        fc.integer({ min: 1, max: 64 * 12 * 80 }),
        fc.constantFrom("feet-inches", "inch-fractions"),
        (steps, notation) => {
          const text = formatLength(steps / 64, { unit: "in", notation, language: "en" });
          expect(parse(text, { unit: "mm" })).toEqual({ value: { length: steps / 64, unit: "in" } });
        },
      ),
    );
  });

  test("gives any text a finite length or a fault", () => {
    const text = fc.string({ unit: fc.constantFrom(...`0123456789.,'"-/ ½emift`), maxLength: 14 });
    holds(
      fc.property(text, fc.boolean(), (cell, feetInches) => {
        const result = parse(cell, { unit: "in", feetInches });
        expect("fault" in result || (Number.isFinite(result.value.length) && /[\d½]/.test(cell))).toBe(true);
      }),
    );
  });
});
