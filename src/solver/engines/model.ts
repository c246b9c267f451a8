import type { SparseMatrix } from "highs";

export interface Row {
  readonly lower: number;
  readonly upper: number;
}

/** Never negative. */
export interface Variable {
  readonly cost: number;
  readonly upper: number;
  readonly rows: readonly number[];
  readonly values: readonly number[];
}

/** Least cost in whole numbers. */
export interface IntegerModel {
  readonly rows: readonly Row[];
  readonly variables: readonly Variable[];
  /** Only a solution that is cheaper by a `step` or more is of use. */
  readonly cutoff: number;
  readonly step: number;
}

export interface IntegerAnswer {
  /** Absent where none below the cutoff was found. */
  readonly values?: readonly number[];
  /** No solution is better than `values`, or than the cutoff where they are absent. */
  readonly proven: boolean;
}

/** Rounds an engine's values, and returns them only if they then keep every row and beat the cutoff. */
export function checked(model: IntegerModel, raw: ArrayLike<number>): number[] | undefined {
  const values = Array.from(raw, Math.round);
  const activity = model.rows.map(() => 0);
  let cost = 0;
  for (const [index, variable] of model.variables.entries()) {
    const value = values[index]!;
    if (!(value >= 0 && value <= variable.upper)) return undefined;
    variable.rows.forEach((row, k) => (activity[row]! += value * variable.values[k]!));
    cost += value * variable.cost;
  }
  const kept = model.rows.every(({ lower, upper }, row) => activity[row]! >= lower && activity[row]! <= upper);
  return kept && cost < model.cutoff - model.step / 4 ? values : undefined;
}

/** highs takes no Infinity for an option. */
export function finite(value: number): number {
  return Math.min(value, 1e18);
}

export function columnMatrix(variables: readonly Variable[], numRows: number): SparseMatrix {
  const starts = new Int32Array(variables.length + 1);
  variables.forEach(({ rows }, index) => (starts[index + 1] = starts[index]! + rows.length));
  const indices = new Int32Array(starts[variables.length]!);
  const values = new Float64Array(indices.length);
  variables.forEach((variable, index) => {
    for (let k = 0; k < variable.rows.length; k++) {
      indices[starts[index]! + k] = variable.rows[k]!;
      values[starts[index]! + k] = variable.values[k]!;
    }
  });
  return { format: "csc", numRows, numCols: variables.length, starts, indices, values };
}
