import { STATUS } from "./failure.ts";

/** A reader that stops early, such as `head`, is no fault of ours. Other lost output must not pass for success. */
export function watchStreams(describe: (error: unknown) => string): void {
  process.stderr.on("error", () => {});
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code === "EPIPE") return;
    tell([describe(error)]);
    process.once("exit", () => (process.exitCode = STATUS.badInput));
  });
}

/** The result, on standard output. */
export function print(lines: readonly string[]): void {
  process.stdout.write(joined(lines));
}

export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value, null, 2)}\n`);
}

/** Messages, on standard error. */
export function tell(lines: readonly string[]): void {
  process.stderr.write(joined(lines));
}

/** Control characters in a mark or a cell must not drive the terminal. */
function joined(lines: readonly string[]): string {
  return lines.map((line) => `${line.replace(/[\p{Cc}\u00a0]/gu, " ").trimEnd()}\n`).join("");
}

/** Pads cells into columns. `alignment` has an `l` or an `r` for each. */
export function aligned(rows: readonly (readonly string[])[], alignment: string, indent = "  "): string[] {
  const widths = [...alignment].map((_, column) =>
    rows.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 0),
  );
  // One very long cell must not pad every row to its length.
  const pad = (text: string, column: number): string =>
    text[alignment[column] === "r" ? "padStart" : "padEnd"](Math.min(widths[column] ?? 0, 60));
  return rows.map(
    (row) => indent + row.flatMap((text, column) => (widths[column] === 0 ? [] : pad(text, column))).join("  "),
  );
}

/** Breaks a row of `aligned` that is wider than the terminal, keeping the rest under its last column. */
export function wrapped(row: string, width = process.stdout.columns || Infinity): string[] {
  const line = row.trimEnd();
  const start = line.lastIndexOf("  ") + 2;
  const room = width - start - 1;
  if (line.length < width || room < 20) return [line];
  const parts = line.slice(start).match(new RegExp(`\\S.{0,${room - 1}}(?= |$)|\\S+`, "g")) ?? [];
  return parts.map((part, at) => (at === 0 ? line.slice(0, start) : " ".repeat(start)) + part);
}
