import { cellName } from "../../model/book.ts";
import type { Plan, Purchase, Uncut } from "../../model/plan.ts";
import { NO_FIGURE } from "../../text/figures/amounts.ts";
import type { Look } from "../parts/look.ts";
import { ACCENTS, mix, STYLES } from "../parts/styles.ts";
import { ifFilled, lengthColumn, lengthColumns, numberColumn, textColumn, type Column } from "../parts/table.ts";
import { tally } from "../parts/tally.ts";
import type { Style } from "../sheet.ts";
import type { Page } from "./page.ts";

type UncutLine = Uncut & { readonly mark?: string };

const ALERT_HEADING = mix(STYLES.heading, ACCENTS.alert);

/** The pieces that the plan leaves out, and the bars that would be enough for them. */
export function addShortage(page: Page, { uncut, toFinish }: Plan, look: Look): void {
  if (uncut.length === 0) return;
  const { words, labels } = look;
  const lines = uncut.flatMap((item) =>
    tally(item.pieces, ({ mark }) => [mark]).map(({ mark, quantity }) => ({ ...item, mark, quantity })),
  );
  const columns = [
    materialColumn(look),
    ...lengthColumns<UncutLine>(labels.columns.length, (line) => line.length, look),
    numberColumn<UncutLine>(words.columns.pieces, (line) => line.quantity),
    ...ifFilled(
      lines,
      textColumn<UncutLine>(labels.columns.mark, (line) => line.mark),
    ),
    textColumn<UncutLine>(
      words.columns.why,
      (line) => words.uncutReasons[line.reason],
      mix(STYLES.prose, ACCENTS.alert),
    ),
  ];
  // The reason runs on into these.
  const room = page.widths.slice(columns.length).map(() => textColumn<UncutLine>("", () => null));
  page.heading(words.summary.uncut, ALERT_HEADING);
  page.table([...columns, ...room], lines, words.total);
  addPurchases(page, words.summary.toFinish, toFinish, look, ALERT_HEADING);
}

export function addPurchases(
  page: Page,
  title: string,
  bars: readonly Purchase[],
  look: Look,
  style: Style = STYLES.heading,
): void {
  if (bars.length === 0) return;
  const { words, labels } = look;
  const what = [materialColumn(look), ...lengthColumns<Purchase>(words.columns.barLength, (bar) => bar.length, look)];
  const at = { length: 1, quantity: what.length, price: what.length + 2 };
  /** The column, with formulas that multiply another by the number of bars. */
  const timesBars = (column: Column<Purchase>, other: number): Column<Purchase> => ({
    ...column,
    cell: (bar, row) => {
      const { value, style } = column.cell(bar, row);
      const formula = `${cellName(row, at.quantity)}*${cellName(row, other)}`;
      return { value: typeof value === "number" ? { formula, result: value } : value, style };
    },
  });
  const length = lengthColumn<Purchase>(
    words.columns.totalLength,
    (bar) => look.exact(bar.length * bar.quantity),
    look,
  );
  const price = numberColumn<Purchase>(labels.columns.price, (bar) => bar.price, STYLES.price);
  const amount = numberColumn<Purchase>(
    words.columns.amount,
    (bar) => bar.price && bar.price * bar.quantity,
    STYLES.price,
  );
  const columns = [
    ...what,
    numberColumn<Purchase>(words.columns.bars, (bar) => bar.quantity),
    timesBars(length, at.length),
    ...ifFilled(bars, { ...price, total: undefined }),
    ...ifFilled(bars, timesBars(amount, at.price)),
  ];
  page.heading(title, style);
  page.table(columns, bars, words.total);
}

function materialColumn({ labels }: Look): Column<{ readonly material?: string }> {
  return textColumn(labels.columns.material, ({ material }) => material ?? NO_FIGURE);
}
