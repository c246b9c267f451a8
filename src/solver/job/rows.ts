import type { Job, StockRow } from "../../model/job.ts";
import type { Share, Source } from "../../model/plan.ts";

/** Hands out the quantities of several rows, one row after another. */
class Queue {
  readonly #rows: readonly number[];
  readonly #left: number[];
  #at = 0;

  constructor(rows: readonly number[], quantityOf: (row: number) => number) {
    this.#rows = rows;
    this.#left = rows.map(quantityOf);
  }

  take(wanted: number): { row: number; amount: number }[] {
    const taken = [];
    while (wanted > 0 && this.#at < this.#rows.length) {
      const amount = Math.min(wanted, this.#left[this.#at]!);
      taken.push({ row: this.#rows[this.#at]!, amount });
      wanted -= amount;
      this.#left[this.#at]! -= amount;
      if (this.#left[this.#at] === 0) this.#at++;
    }
    return taken;
  }
}

/** Deals the pieces of one length to its order rows, in the order's own sequence. Infinity takes the rest. */
export function pieceDealer(job: Job, rows: readonly number[]): (pieces: number) => Share[] {
  const queue = new Queue(rows, (row) => job.order[row]!.quantity);
  return (pieces) =>
    queue.take(pieces).map(({ row, amount }) => {
      const { mark } = job.order[row]!;
      return { row, ...(mark !== undefined && { mark }), quantity: amount };
    });
}

/** Deals the bars of one length from its stock rows: flagged ones first, and those on hand before those to buy. */
export function barDealer(job: Job, rows: readonly number[]): (bars: number) => Source[] {
  const byCost = job.settings.objective === "cost";
  const rank = (a: StockRow, b: StockRow): number => {
    const dearer = (a.price ?? a.length) - (b.price ?? b.length);
    const bought = Number(a.quantity === null) - Number(b.quantity === null);
    return Number(!!b.useFirst) - Number(!!a.useFirst) || (byCost ? dearer || bought : bought || dearer);
  };
  const ranked = [...rows].sort((a, b) => rank(job.stock[a]!, job.stock[b]!) || a - b);
  const queue = new Queue(ranked, (row) => job.stock[row]!.quantity ?? Infinity);
  return (bars) =>
    queue.take(bars).map(({ row, amount }) => {
      const { id } = job.stock[row]!;
      return { row, ...(id !== undefined && { id }), count: amount };
    });
}
