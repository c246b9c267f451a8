import { toTicks } from "../../model/length.ts";
import type { ListKind } from "../../model/reading.ts";
import type { Line } from "./row-kinds.ts";

interface Sum {
  rows: number;
  quantity: number;
  /** Of the length column as it stands, and of length times quantity. */
  column: number;
  length: number;
}

const zero = (): Sum => ({ rows: 0, quantity: 0, column: 0, length: 0 });
const LONGEST_BAR = toTicks(24, "m");
/** Reports round each length for print, and add up the exact ones. */
const ROUNDING = toTicks(0.5, "mm");

/** Running sums, by which a total is known even without a label. */
export class Sums {
  private readonly whole = zero();
  private section = zero();
  private named = 0;
  private labelled = 0;
  private totals = 0;

  add({ length = 0, quantity = 0, isNamed, label }: Line): void {
    for (const sum of [this.whole, this.section]) {
      sum.rows++;
      sum.quantity += quantity;
      sum.column += length;
      sum.length += length * quantity;
    }
    this.named += Number(isNamed);
    this.labelled += Number(label !== "");
  }

  startSection(after: "total" | "heading"): void {
    this.totals += Number(after === "total");
    this.section = zero();
  }

  /** Whether the numbers that a row has are the sums of the rows above it. */
  agreesWith(line: Line): boolean {
    return this.matches(line).length > 0;
  }

  /** The same for a row that no word marks as a total, so that chance must be ruled out. */
  isAddedUpBy(line: Line, kind: ListKind, afterRule: boolean): boolean {
    if (line.label !== "") return false;
    const rows = Math.max(0, ...this.matches(line).map((sum) => sum.rows));
    if (rows === 0) return false;
    const lacksName = this.labelled === this.whole.rows || (this.named === this.whole.rows && !line.isNamed);
    const isNoBar = (line.length ?? 0) > LONGEST_BAR;
    if (line.length === undefined) return !line.isNamed || lacksName;
    if (line.quantity === undefined) return isNoBar || (kind === "order" && (!line.isNamed || lacksName));
    if (isNoBar || rows > 1) return isNoBar || afterRule || lacksName || (!line.isNamed && rows > 4);
    // Under a single row, it may as well be that row again.
    const lacksMark = this.labelled === this.whole.rows && !line.isNamed;
    return (afterRule && lacksName) || (lacksMark && (this.totals > 0 || line.length !== this.section.column));
  }

  private matches({ length, quantity, lengthCell, quantityCell }: Line): Sum[] {
    const lengthFits = (sum: Sum): boolean =>
      length === undefined
        ? lengthCell === null
        : Math.abs(length - sum.column) <= ROUNDING * sum.rows ||
          Math.abs(length - sum.length) <= ROUNDING * sum.quantity;
    const quantityFits = (sum: Sum): boolean =>
      quantity === undefined ? quantityCell === null : quantity === sum.quantity;
    return [this.section, this.whole].filter((sum) => sum.rows > 0 && lengthFits(sum) && quantityFits(sum));
  }
}
