import { MOST_LENGTHS, type Root } from "../bound/root.ts";
import { tariffFor } from "../lp/tariff.ts";
import { greatest } from "../numbers.ts";
import type { Group } from "../problem.ts";
import { pick } from "../random.ts";
import { recut, recutPart } from "./recut-moves.ts";
import { regroupSome } from "./regroup-moves.ts";
import { cutMore } from "./shortage-move.ts";
import type { Walk } from "./walk.ts";

export interface Move {
  readonly name: string;
  /** Its part of the work, as things stand; 0 where it does not apply. */
  share(): number;
  run(): void;
}

/** Whether the plan's bars might come to a lower price, where that is what matters most. */
export function mayUseFewerBars({ context, incumbent, tariff }: Walk, root: Root): boolean {
  const { objective, bars } = context.problem;
  const decisive =
    objective === "cost" || (incumbent.outcome.groupCap === 1 && bars[0]!.length === bars.at(-1)!.length);
  return decisive && tariff.firstBonus === 0 && incumbent.uncutLength === 0 && incumbent.score.cost > root.barsPrice;
}

/** The ways to change a plan. */
export function movesFor(walk: Walk, root: Root): Move[] {
  const { problem, random } = walk.context;
  const cap = walk.incumbent.outcome.groupCap;
  const byBars = tariffFor(problem, "bars", walk.strict);
  const mostLayouts = (): number => greatest(walk.groups, (group) => group.length);
  const settled = new WeakSet<Group>();

  const regroups = [2, 3, 4, 6, 9, 14, 22].map((count, index, counts) => ({
    name: `regroup${count}`,
    share: (): number =>
      cap > 1 || walk.incumbent.uncutLength > 0
        ? Number(index === 0 || walk.groups.length > counts[index - 1]!) * (count < 4 ? 0.5 : 1)
        : 0,
    run: (): void => regroupSome(walk, count),
  }));
  const parts = [6, 12, 25, 50].map((count) => ({
    name: `part${count}`,
    share: (): number => Number(mostLayouts() > 1.5 * count) * (cap > 1 ? 0.3 : 0.5),
    run: (): void => recutPart(walk, count),
  }));
  let deep = 0;
  return [
    {
      name: "bars",
      share: (): number => (mayUseFewerBars(walk, root) ? (cap === 1 ? 10 : 1) : 0),
      run: (): void =>
        void recut(walk, walk.groups, byBars, {
          discrepancies: 3,
          diveWork: 3e5 * 2 ** Math.min(deep, 2),
          noise: deep++ === 0 ? 0 : 0.2,
        }),
    },
    {
      name: "all",
      share: (): number => (problem.items.length > MOST_LENGTHS ? 0 : 0.5),
      run: (): void => void recut(walk, walk.groups, walk.tariff, { discrepancies: 2, diveWork: 5e4, noise: 0.2 }),
    },
    {
      name: "exact",
      share: (): number => 0.3,
      run: (): void => {
        const group = pick(random, walk.groups);
        const exact = { columns: 400, work: 1e5 };
        if (
          !settled.has(group) &&
          group.length <= 40 &&
          recut(walk, [group], walk.tariff, { discrepancies: 3, diveWork: 2e4, exact })
        )
          settled.add(group);
        else walk.context.effort.work += 1000;
      },
    },
    { name: "more", share: (): number => (walk.incumbent.uncutLength > 0 ? 2 : 0), run: (): void => cutMore(walk) },
    ...regroups,
    ...parts,
  ];
}
