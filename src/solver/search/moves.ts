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
  /** Its part of the work, as things stand; 0 where it does not apply. */
  share(): number;
  readonly run: () => void;
  /** Work for each second of the time limit, where a run may take more than most. */
  readonly allowance?: number;
}

const GROUPS_FREED = [2, 3, 4, 6, 9, 14, 22];
const LAYOUTS_FREED = [6, 12, 25, 50];
const MOST_LAYOUTS_EXACTLY = 40;

/** The ways to change a plan. */
export function movesFor(walk: Walk, root: Root): Move[] {
  const short = (): boolean => walk.incumbent.uncutLength > 0;
  const severalGroups = walk.incumbent.outcome.groupCap > 1;
  const regroups = GROUPS_FREED.map((count, index): Move => {
    const enoughGroups = (): boolean => walk.groups.length > (GROUPS_FREED[index - 1] ?? 0);
    return {
      share: () => ((severalGroups || short()) && enoughGroups() ? (count < 4 ? 0.5 : 1) : 0),
      run: () => regroupSome(walk, count),
    };
  });
  const parts = LAYOUTS_FREED.map((count): Move => ({
    share: () => (greatest(walk.groups, (group) => group.length) > 1.5 * count ? (severalGroups ? 0.3 : 0.5) : 0),
    run: () => recutPart(walk, count),
  }));
  const more: Move = { share: () => (short() ? 2 : 0), run: () => cutMore(walk) };
  return [fewerBars(walk, root), recutAll(walk), recutOneExactly(walk), more, ...regroups, ...parts];
}

/** Whether the plan's bars might come to a lower price, where that is what matters most. */
export function mayUseFewerBars({ context, incumbent, tariff }: Walk, root: Root): boolean {
  const { objective, bars } = context.problem;
  const oneLength = bars[0]!.length === bars.at(-1)!.length;
  const decisive = objective === "cost" || (incumbent.outcome.groupCap === 1 && oneLength);
  return decisive && tariff.firstBonus === 0 && incumbent.uncutLength === 0 && incumbent.score.cost > root.barsPrice;
}

/** A deep dive on the price of the bars alone, where a branch ends as soon as it cannot save a whole bar. */
function fewerBars(walk: Walk, root: Root): Move {
  const { problem } = walk.context;
  const tariff = tariffFor(problem, "bars", walk.strict);
  const share = problem.items.length > MOST_LENGTHS ? 0 : walk.incumbent.outcome.groupCap === 1 ? 10 : 1;
  let dives = 0;
  return {
    share: () => (mayUseFewerBars(walk, root) ? share : 0),
    allowance: 300_000,
    run(): void {
      recut(walk, walk.groups, tariff, {
        discrepancies: 3,
        diveWork: 3e5 * 2 ** Math.min(dives, 2),
        noise: dives === 0 ? 0 : 0.2,
      });
      dives++;
    },
  };
}

/** Deals the scarce bars out again among all the groups. */
function recutAll(walk: Walk): Move {
  return {
    share: () => (walk.context.problem.items.length > MOST_LENGTHS ? 0 : 0.5),
    run: () => void recut(walk, walk.groups, walk.tariff, { discrepancies: 2, diveWork: 5e4, noise: 0.2 }),
  };
}

/** Finds what rounding the LP misses, which is most on short pieces. */
function recutOneExactly(walk: Walk): Move {
  const { effort, random } = walk.context;
  const settled = new WeakSet<Group>();
  const cutting = { discrepancies: 3, diveWork: 2e4, exact: { columns: 400, work: 1e5 } };
  return {
    share: () => 0.3,
    run(): void {
      const group = pick(random, walk.groups);
      // A turn with nothing to do is charged, so that other moves get theirs.
      if (settled.has(group) || group.length > MOST_LAYOUTS_EXACTLY) effort.work += 1000;
      else if (recut(walk, [group], walk.tariff, cutting)) settled.add(group);
    },
  };
}
