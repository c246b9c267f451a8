import type { StockRow } from "../../model/job.ts";
import type { Look } from "./look.ts";
import { STYLES } from "./styles.ts";
import { ifFilled, numberColumn, textColumn, type Column } from "./table.ts";

/** A stock list under the headers that we read back. */
export function stockColumns<Row extends StockRow>(
  rows: readonly Row[],
  length: Column<Row>[],
  look: Look,
): Column<Row>[] {
  const { columns, yes } = look.labels;
  return [
    ...ifFilled(
      rows,
      textColumn(columns.material, (row) => row.material),
    ),
    ...length,
    numberColumn(columns.quantity, (row) => row.quantity),
    ...ifFilled(
      rows,
      numberColumn(columns.price, (row) => row.price, STYLES.price),
    ),
    ...ifFilled(
      rows,
      textColumn(columns.id, (row) => row.id),
    ),
    ...ifFilled(
      rows,
      textColumn(columns.useFirst, (row) => (row.useFirst ? yes : null)),
    ),
  ];
}
