import type { Contender, Run } from "./run.ts";

/** What a job file may say of its own best plan. */
export interface Reference {
  bars?: number;
  cost?: number;
  bestKnown?: { loss: number };
}

export interface Result {
  name: string;
  contender: Contender;
  reference?: Reference;
  run: Run;
}

const fixed = (value: number | undefined, digits: number) => value?.toFixed(digits) ?? "-";
const mean = (ratios: number[]) => Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);

function againstReference({ reference, run }: Result) {
  if (reference?.bestKnown) return run.loss / reference.bestKnown.loss;
  if (reference?.cost) return run.cost / reference.cost;
  return reference?.bars && run.bars / reference.bars;
}

const COLUMNS: [string, number, (result: Result) => string | number][] = [
  ["job", -28, ({ name }) => name],
  ["method", -8, ({ contender }) => contender],
  ["loss", 11, ({ run }) => Number(run.loss.toFixed(2))],
  ["bars", 7, ({ run }) => run.bars],
  ["groups", 6, ({ run }) => run.groups],
  ["layouts", 7, ({ run }) => run.layouts],
  ["gap %", 6, ({ run }) => fixed(run.gap && 100 * run.gap, 2)],
  ["/ ref", 6, (result) => fixed(againstReference(result), 3)],
  ["first s", 7, ({ run }) => fixed(run.first, 2)],
  ["found s", 7, ({ run }) => fixed(run.found, 2)],
  ["time s", 6, ({ run }) => fixed(run.seconds, 2)],
  ["MB", 4, ({ run }) => fixed(run.megabytes, 0)],
  ["ending", 0, ({ run }) => [run.ending ?? "", ...new Set(run.warnings)].join(" ")],
];

const cells = (texts: string[]) =>
  texts
    .map((text, index) =>
      COLUMNS[index]![1] < 0 ? text.padEnd(-COLUMNS[index]![1]) : text.padStart(COLUMNS[index]![1]),
    )
    .join(" ");

export const HEADER = cells(COLUMNS.map(([title]) => title));

export const line = (result: Result) => cells(COLUMNS.map(([, , valueOf]) => String(valueOf(result))));

/** Geometric means of ratios within this run. */
export function totals(results: Result[]) {
  const lines: string[] = [];
  const of = (contender: Contender) => results.filter((result) => result.contender === contender);
  for (const contender of new Set(results.map((result) => result.contender))) {
    const ratios = of(contender)
      .map(againstReference)
      .filter((ratio) => ratio !== undefined);
    if (ratios.length > 0) {
      const reached = `${ratios.filter((ratio) => ratio <= 1).length} of ${ratios.length} reach the reference`;
      lines.push(`${contender}: ${reached}; mean ${fixed(mean(ratios), 3)}, worst ${fixed(Math.max(...ratios), 3)}`);
    }
    const pairs = of(contender).flatMap(({ name, run }) =>
      of("best")
        .filter((ours) => ours.name === name)
        .map((ours) => [ours.run, run] as const),
    );
    const lossy = pairs.filter(([ours, theirs]) => ours.loss > 0 && theirs.loss > 0);
    if (contender === "best" || lossy.length === 0) continue;
    const loss = mean(lossy.map(([ours, theirs]) => ours.loss / theirs.loss));
    const time = mean(pairs.map(([ours, theirs]) => ours.seconds / theirs.seconds));
    lines.push(
      `best / ${contender}: loss ${fixed(loss, 3)} on the ${lossy.length} jobs where both lose something; time ${fixed(time, 1)}`,
    );
  }
  return lines;
}
