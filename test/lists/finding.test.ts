import { describe, expect, test } from "vitest";
import { readLists } from "../../src/lists/read-lists.ts";
import { bookOf, brief, codesOf, jobOf, notesOf, ORDER, problemsOf, read, STOCK } from "./books.ts";

const lists = (reading) => [jobOf(reading).stock, jobOf(reading).order].map((list) => brief(list));
const BOTH = ["50×12000", "2×2100"];
const area = (top, left, rows, columns) => ({ top, left, rows, columns });

describe("by name", () => {
  test.each([
    ["STOCK", "order "],
    ["Zaloga", "Narocilo"],
    ["Zaloge", "Kosovnica"],
    ["Lagerbestand", "Stückliste"],
    ["Lager", "Stueckliste"],
    ["Bestand", "Zuschnittliste"],
    ["Stock", "Commande"],
    ["Inventaire", "Liste de débit"],
    ["Existencias", "Pedido"],
    ["Almacén", "Lista de corte"],
    ["Magazzino", "Ordine"],
    ["Giacenze", "Distinta di taglio"],
    ["Inventory", "Cut list"],
    ["Stock list 2026", "Material list"],
    ["Stock", "Sheet2"],
    ["Tabelle1", "Auftrag 4471"],
    ["Stock", "Summary"],
  ])("%s and %s, in either order", (stock, order) => {
    expect(lists(read({ [stock]: STOCK, [order]: ORDER }))).toEqual(BOTH);
    expect(lists(read({ Cover: "Tower T14", [order]: ORDER, [stock]: STOCK }))).toEqual(BOTH);
  });

  test("the exact name wins, and the list left out is told", () => {
    const reading = read({ "Order (old)": "Length|Qty\n999|9", Order: ORDER, Stock: STOCK });
    expect(lists(reading)).toEqual(BOTH);
    expect(reading.account.notes[0].message).toMatch(/^Order \(old\)!A1: .*not read/);
  });

  test("two sheets with an equal claim are not guessed between", () => {
    expect(problemsOf(read({ Stock: STOCK, "Order 1": ORDER, "Order 2": ORDER }))[0]).toContain(
      "Order 1!A1, Order 2!A1",
    );
  });

  test("two sheets that say nothing of themselves are not guessed between", () => {
    expect(codesOf(read({ Sheet1: STOCK, Sheet2: ORDER }))).toEqual(["list-not-found", "list-not-found"]);
  });

  test("titles or typical columns stand in for names", () => {
    expect(lists(read({ A: `Parts to cut\n${ORDER}`, B: `Bars in stock\n${STOCK}` }))).toEqual(BOTH);
    expect(lists(read({ A: STOCK, B: "Mark|Length|Qty\nP1|2100|2" }))).toEqual(BOTH);
  });

  test("a visible sheet beats a hidden one", () => {
    expect(lists(read({ Stock: STOCK, Parts: { cells: "Length|Qty\n999|9", hidden: true }, Sheet3: ORDER }))).toEqual(
      BOTH,
    );
  });

  test("a sheet called Stock that cannot be read is not passed over", () => {
    expect(codesOf(read({ Stock: "Foo|Bar\n1|2", Other: STOCK, Order: ORDER }))).toEqual(["no-length-column"]);
  });

  test("an oversize sheet matters only if a list is on it", () => {
    const huge = { cells: [], tooLarge: true };
    expect(lists(read({ Log: huge, Stock: STOCK, Order: ORDER }))).toEqual(BOTH);
    expect(codesOf(read({ Stock: STOCK, Order: huge }))).toEqual(["sheet-too-large"]);
  });

  test("addresses count from where the used range starts", () => {
    const Order = { cells: "Length|Qty\n2100|x", top: 4, left: 2 };
    expect(codesOf(read({ Stock: STOCK, Order }))).toEqual(["not-a-quantity D6"]);
  });
});

describe("on one sheet", () => {
  test.each(
    Object.entries({
      "side by side under titles": "Stock|||Order\nLength|Qty||Length|Qty\n12000|50||2100|2",
      "the order first": "Naročilo||||Zaloga\nPoz.|Dolžina|Kos||Dolžina|Kos\nP1|2100|2||12000|50",
      "with no gap": "Stock length|Stock qty|Order length|Order qty\n12000|50|2100|2",
      "under titles with no gap": "Stock||Order\nLength|Qty|Length|Qty\n12000|50|2100|2",
      "starting on different rows": "Stock\nLength|Qty||Order\n12000|50||Length|Qty\n|||2100|2",
      "one above the other": `Stock\n${STOCK}\n\nOrder\n${ORDER}`,
      "with no blank row between": `Auftrag\nLänge|Stück\n2100|2\nLager\nLänge|Stück\n12000|50`,
      "told apart by their columns": "Length|Qty|Price||Mark|Length|Qty\n12000|50|99||P1|2100|2",
      "with one title only": `Length|Qty||Order\n12000|50||Length|Qty\n|||2100|2`,
    }),
  )("%s", (_, Sheet1) => {
    expect(lists(read({ Sheet1 }))).toEqual(BOTH);
  });

  test("lists of different heights, each with its total", () => {
    const Job = `
      Stock   |        |     | | Order
      Profile | Length | Qty | | Mark  | Profile | Length | Qty
      IPE200  | 12000  | 50  | | P1    | IPE200  | 2100   | 2
      Total   |        | 50  | | P2    | IPE200  | 1800   | 3
              |        |     | | P3    | IPE200  | 900    | 1
              |        |     | | Total |         | 4800   | 6`;
    expect(lists(read({ Job }))).toEqual(["50×12000", "2×2100, 3×1800, 1×900"]);
  });

  test("an order printed in two columns is read whole", () => {
    const Order = "Length|Qty||Length|Qty\n2100|2||900|4\n1800|3";
    expect(lists(read({ Stock: STOCK, Order }))[1]).toBe("2×2100, 3×1800, 4×900");
  });

  test("a section whose title sounds like stock is not left out of the order", () => {
    expect(codesOf(read({ Stock: STOCK, Order: `Office\n${ORDER}\nStore room\n${ORDER}` }))).toEqual([
      "table-in-doubt",
    ]);
  });

  test("the stock beside the order on the order's sheet", () => {
    expect(lists(read({ Order: "|||Stock\nLength|Qty||Length|Qty\n2100|2||12000|50" }))).toEqual(BOTH);
  });
});

describe("tables and named ranges", () => {
  const Data = "Length|Qty||Length|Qty\n12000|50||2100|2\n|||1800|3";
  const named = (stock, order) => ({
    areas: [
      { name: "stock", sheet: "Data", area: stock },
      { name: "Order", sheet: "Data", area: order },
    ],
  });

  test("are read with or without their header row", () => {
    const expected = ["50×12000", "2×2100, 3×1800"];
    expect(lists(read({ Data }, named(area(0, 0, 2, 2), area(0, 3, 3, 2))))).toEqual(expected);
    expect(lists(read({ Data }, named(area(1, 0, 1, 2), area(1, 3, 2, 2))))).toEqual(expected);
    expect(lists(read({ Data }, named(area(0, 0, 1_048_576, 2), area(0, 3, 1_048_576, 2))))).toEqual(expected);
  });

  test("rows added below a range are told", () => {
    const reading = read({ Data }, named(area(0, 0, 2, 2), area(0, 3, 2, 2)));
    expect(lists(reading)).toEqual(BOTH);
    expect(notesOf(reading)).toEqual(["rows-outside D3"]);
    expect(reading.account.order.skipped).toEqual([{ row: 2, reason: "Below the list's range: 1800 · 3" }]);
  });

  test("may have longer names", () => {
    const areas = named(area(0, 0, 2, 2), area(0, 3, 3, 2)).areas.map((range) => ({
      ...range,
      name: `tbl_${range.name}`,
    }));
    expect(lists(read({ Data }, { areas }))).toEqual(["50×12000", "2×2100, 3×1800"]);
  });

  test("a single cell called Order is no list", () => {
    const areas = [{ name: "Order", sheet: "Cover", area: area(0, 0, 1, 1) }];
    expect(lists(read({ Cover: "4471", Stock: STOCK, Order: ORDER }, { areas }))).toEqual(BOTH);
  });
});

describe("the planner's choice", () => {
  test("of one sheet leaves the other to be guessed", () => {
    expect(lists(read({ A: STOCK, B: ORDER }, { choices: { order: { sheet: "B" } } }))).toEqual(BOTH);
  });

  test("of columns reads headers in any language, and their unit", () => {
    const choices = { order: { sheet: "Zamówienie", columns: { mark: 0, length: 2, quantity: 1 } } };
    const job = jobOf(
      read({ Stock: "Length (m)|Qty\n12|5", Zamówienie: "Lista\nZnak|Ilość|Długość [m]\nP1|2|2.1" }, { choices }),
    );
    expect([job.settings.unit, job.order]).toEqual(["m", [{ length: 2.1, quantity: 2, mark: "P1" }]]);
  });

  test("of columns beats the headers", () => {
    const choices = { order: { sheet: "Order", columns: { length: 0, quantity: 2 } } };
    expect(lists(read({ Stock: STOCK, Order: "Length|Qty|To cut now\n2100|9|2" }, { choices }))).toEqual(BOTH);
  });

  test("of columns parts two lists that stand side by side", () => {
    const choices = {
      stock: { sheet: "S", columns: { length: 0, quantity: 1 } },
      order: { sheet: "S", columns: { length: 3, quantity: 4 } },
    };
    expect(lists(read({ S: "Length|Qty||Length|Qty\n12000|50||2100|2" }, { choices }))).toEqual(BOTH);
    expect(lists(read({ S: "12000|50||2100|2" }, { choices }))).toEqual(BOTH);
  });

  test("of a sheet that is gone is told", () => {
    const reading = read({ Stock: STOCK, Order: ORDER }, { choices: { order: { sheet: "Old" } } });
    expect(codesOf(reading)).toEqual(["chosen-sheet-missing"]);
  });
});

describe("a stock file and an order file", () => {
  const files = (stock, order) =>
    readLists(
      { stock: { name: "a.xlsx", book: bookOf(stock) }, order: { name: "b.xlsx", book: bookOf(order) } },
      { language: "en" },
    );

  test("are what they are given as, whatever their sheets are called", () => {
    expect(lists(files({ Sheet1: STOCK }, { Sheet1: ORDER }))).toEqual(BOTH);
    expect(lists(files({ Order: STOCK }, { Stock: ORDER }))).toEqual(BOTH);
    expect(lists(files({ Sheet1: "12000|50" }, { Sheet1: "2|2100" }))).toEqual(BOTH);
  });

  test("each give their own list where they hold both", () => {
    expect(
      lists(files({ Stock: STOCK, Order: "Length|Qty\n1|1" }, { Stock: "Length|Qty\n1|1", Order: ORDER })),
    ).toEqual(BOTH);
  });

  test("are named in messages", () => {
    expect(problemsOf(files({ Sheet1: STOCK }, { Sheet1: "Length|Qty\n2100|x" }))[0]).toMatch(
      /^\[b\.xlsx\]Sheet1!B2: /,
    );
  });
});
