import type { Grid } from "../../model/book.ts";
import type { ColumnRole, ListChoice, ListKind } from "../../model/reading.ts";
import { cellAt, looksNumeric, textAt } from "../cells.ts";
import { Remarks } from "../remarks.ts";
import { readHeader } from "../words/headers.ts";
import { guessColumns, type Columns } from "./columns.ts";
import type { Column } from "./header-rows.ts";
import type { Table } from "./tables.ts";

type Chosen = NonNullable<ListChoice["columns"]>;

/** The columns that the planner chose. A role left out is not read. */
export function chosenColumns(grid: Grid, table: Table, kind: ListKind, chosen: Chosen, length: number): Columns {
  const at = (column: number): Column =>
    table.columns.find((known) => known.column === column) ?? {
      ...readHeader(table.first > table.top ? textAt(grid, table.first - 1, column) : ""),
      column,
    };
  const optional = (...roles: ColumnRole[]): Column | undefined => {
    const column = roles.map((role) => chosen[role]).find((index) => index !== undefined);
    return column === undefined ? undefined : at(column);
  };
  // A choice names one column for a role, and the inches beside feet or the size beside a shape come along with it.
  const guessed = guessColumns(grid, table, kind, new Remarks());
  const profile = optional("profile");
  const { inches, fraction, unit } = guessed?.length.column === length ? guessed : ({} as Partial<Columns>);
  return {
    length: at(length),
    inches,
    fraction,
    unit,
    quantity: optional("quantity"),
    profile: !profile ? [] : guessed?.profile[0] === profile ? guessed.profile : [profile],
    grade: optional("grade"),
    label: kind === "order" ? optional("mark", "id") : optional("id", "mark"),
    price: kind === "stock" ? optional("price") : undefined,
    useFirst: kind === "stock" ? optional("useFirst") : undefined,
  };
}

/** Where we know none of the headers, they are on the first row with words in both chosen columns, above any number. */
export function belowHeaders(grid: Grid, table: Table, { length, quantity = length }: Chosen): Table {
  for (let row = table.first; row <= table.last; row++) {
    const values = [length, quantity].map((column) => cellAt(grid, row, column));
    if (values.some(looksNumeric)) break;
    if (values.every((value) => typeof value === "string")) return { ...table, top: row, first: row + 1 };
  }
  return table;
}
