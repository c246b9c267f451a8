import type { Job } from "../../model/job.ts";

import type { Look } from "../parts/look.ts";
import { cellWidth, inTwoLines } from "../parts/measure.ts";
import { ACCENTS, mix, STYLES } from "../parts/styles.ts";
import { headerRow } from "../parts/table.ts";
import { sumOf } from "../parts/tally.ts";
import type { Cell, Row, Style } from "../sheet.ts";
import { DIAGRAM_COLUMNS } from "./diagram.ts";

const KEYS = [
  "done",
  "group",
  "layout",
  "bars",
  "barLength",
  "stockId",
  "perBar",
  "pieceLength",
  "inches",
  "mark",
  "allPieces",
  "remainder",
  "fate",
] as const;
type Key = (typeof KEYS)[number];
const TEXT_KEYS: readonly Key[] = ["done", "stockId", "mark", "fate"];

const NO_WRAP: Style = { wrap: false };

/** The bars to fetch, the pieces and the layouts all stand in the same columns, so one header serves every page. */
export interface PlanColumns {
  /** Of the table. The diagram's columns follow. */
  readonly count: number;
  readonly leastWidths: readonly number[];
  /** The least that the table takes: text that fits it stops short of the diagram's columns. */
  readonly width: number;
  readonly header: Row;
  /** A row's table cells; those not given get the style `rest`. */
  place(cells: Partial<Record<Key, Cell | null>>, rest?: Style): (Cell | null)[];
  /** The same, with `rest` carried on under the diagram. */
  band(cells: Partial<Record<Key, Cell | null>>, rest: Style): (Cell | null)[];
}

export function planColumns({ stock, order }: Job, look: Look): PlanColumns {
  const { columns: words, plan } = look.words;
  const length = (label: string): string => (look.feetInches ? label : look.header(label));
  const headers: Record<Key, string> = {
    ...words,
    barLength: length(words.barLength),
    pieceLength: length(words.pieceLength),
    inches: look.header(words.pieceLength),
    remainder: length(words.remainder),
    mark: look.labels.columns.mark,
    fate: "",
  };
  const hasIds = stock.some((row) => row.id !== undefined || row.quantity === null);
  const hasMarks = order.some((row) => row.mark !== undefined);
  // Feet and inches are text, so the number that a saw's stop is set by stands beside them.
  const wanted: Partial<Record<Key, boolean>> = { stockId: hasIds, mark: hasMarks, inches: look.feetInches };
  const keys = KEYS.filter((key) => wanted[key] ?? true);
  const underDiagram = (style: Style): Cell[] => Array<Cell>(DIAGRAM_COLUMNS).fill({ value: null, style });
  const place: PlanColumns["place"] = (cells, rest) =>
    keys.map((key) => cells[key] ?? (rest ? { value: null, style: rest } : null));

  const header = headerRow(
    keys.map((key) => ({ header: inTwoLines(headers[key]), align: TEXT_KEYS.includes(key) ? "left" : "right" })),
  );
  const headerStyle = mix(mix(STYLES.plain, ACCENTS.header), NO_WRAP);
  const diagramHeader = [{ value: plan.diagram, style: headerStyle }, ...underDiagram(headerStyle).slice(1)];
  const widths = keys.map((key, column) =>
    Math.max(key.endsWith("Length") ? 11 : 6, Math.ceil(cellWidth(header.cells[column] ?? { value: null }))),
  );
  return {
    count: keys.length,
    leastWidths: [...widths, ...Array<number>(DIAGRAM_COLUMNS + 1).fill(1)],
    width: sumOf(widths, Number),
    header: { ...header, cells: [...header.cells, ...diagramHeader] },
    place,
    band: (cells, rest) => [...place(cells, rest), ...underDiagram(rest)],
  };
}
