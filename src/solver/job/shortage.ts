import type { Job, StockRow } from "../../model/job.ts";
import { fromTicks, toTicks } from "../../model/length.ts";
import type { Purchase, Share, Uncut, UncutReason } from "../../model/plan.ts";
import { cutGreedily } from "../cutting/greedy.ts";
import { fillGroups, nestedPairs } from "../paper/groups.ts";
import { sum } from "../numbers.ts";
import { Remaining } from "../remaining.ts";
import { splitByMaterial, type Material } from "./materials.ts";
import { pieceDealer } from "./rows.ts";

export interface Shortage {
  readonly uncut: Uncut[];
  readonly toFinish: Purchase[];
}

/** What a material leaves uncut and why, and bars that would be enough for it. `left` is by item. */
export function shortageOf(
  job: Job,
  material: Material,
  left: readonly Share[][],
  stock: readonly StockRow[],
): Shortage {
  const { unit, trimStart, trimEnd } = job.settings;
  const named = material.name === undefined ? {} : { material: material.name };
  const longestBar = stock.reduce<StockRow | undefined>(
    (best, row) => (best && best.length >= row.length ? best : row),
    undefined,
  );
  const onHand = stock.filter((row) => row.quantity !== 0);
  const ticks = (length: number): number => toTicks(length, unit);
  const needs = (length: number): number => ticks(length) + ticks(trimStart) + ticks(trimEnd);
  const barTicks = ticks(longestBar?.length ?? 0);

  const reasonFor = (length: number): UncutReason => {
    if (needs(length) <= barTicks) return "stock-ran-out";
    if (onHand.length === 0) return "no-stock";
    return ticks(length) <= barTicks ? "too-long-with-trims" : "too-long";
  };
  const misfits = material.misfitRows.map((rows) => pieceDealer(job, rows)(Infinity));
  const uncut = [...misfits, ...left.filter((pieces) => pieces.length > 0)].map((pieces): Uncut => {
    const { length } = job.order[pieces[0]!.row]!;
    return { length, quantity: sum(pieces, ({ quantity }) => quantity), ...named, reason: reasonFor(length), pieces };
  });

  const toFinish: Purchase[] = uncut
    .filter(({ reason }) => reason !== "stock-ran-out")
    .map(({ length, quantity }) => ({ length: fromTicks(needs(length), unit), quantity, ...named }));
  const ranOut = uncut.filter(({ reason }) => reason === "stock-ran-out");
  if (longestBar && ranOut.length > 0) {
    const { length, price } = longestBar;
    toFinish.push({ length, quantity: barsFor(job, ranOut, length), ...named, ...(price !== undefined && { price }) });
  }
  return { uncut, toFinish };
}

/** The longest stock length is taken to be one that the shop can buy; shorter ones may be remnants. */
function barsFor(job: Job, pieces: readonly Uncut[], length: number): number {
  const order = pieces.map(({ length, quantity }) => ({ length, quantity }));
  const { problem } = splitByMaterial({ settings: job.settings, stock: [{ length, quantity: null }], order })[0]!;
  const groups = cutGreedily(problem, fillGroups(problem, nestedPairs(problem)), Remaining.after(problem));
  return sum(groups.flat(), ({ count }) => count);
}
