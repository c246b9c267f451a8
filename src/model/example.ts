import { DEFAULT_SETTINGS, type Job } from "./job.ts";

const rows = (table: readonly (readonly [number, number])[]): { length: number; quantity: number }[] =>
  table.map(([length, quantity]) => ({ length, quantity }));

/** The order for a power-line tower in Table 1 of Cesar, Gradišar, Erjavec and Tomat (2011). */
export const EXAMPLE_JOB: Job = {
  settings: {
    ...DEFAULT_SETTINGS,
    maxLengthsPerGroup: 8,
    maxLengthsPerBar: 2,
    maxGroupLength: 150_000,
    minLeftover: 2500,
  },
  stock: rows([
    [12965, 7],
    [11965, 10],
    [10965, 37],
    [6945, 2],
    [6465, 4],
  ]),
  order: rows([
    [9940, 4],
    [9450, 2],
    [8480, 2],
    [7530, 2],
    [6910, 4],
    [6145, 2],
    [6000, 4],
    [5710, 2],
    [5600, 12],
    [5280, 8],
    [4825, 12],
    [420, 18],
  ]),
};
