import type { Job } from "../model/job.ts";
import type { Cut, Layout, Plan } from "../model/plan.ts";
import { SHEET_LIMITS } from "./parts/finish.ts";
import { listSheet } from "./parts/list-sheet.ts";
import type { Look } from "./parts/look.ts";
import { COLORS } from "./parts/styles.ts";
import { lengthColumn, lengthColumns, numberColumn, textColumn, type Column } from "./parts/table.ts";
import type { Sheet } from "./sheet.ts";

/** Pieces of one mark that lie in the same places on neighbouring bars of one stock row. Counts are from 0. */
interface Run {
  readonly firstBar: number;
  readonly bars: number;
  readonly firstPiece: number;
  readonly perBar: number;
  readonly id?: string;
  readonly mark?: string;
}

interface Line extends Run {
  readonly group: number;
  readonly layout: number;
  readonly material?: string;
  readonly stockLength: number;
  readonly length: number;
  readonly startsAt: number;
}

/** One sheet, or more where the list is longer than Excel allows. They all bear the name given. */
export function cutListSheets(name: string, job: Job, plan: Plan, look: Look): Sheet[] {
  const lines = plan.groups.flatMap(({ material, bars }, group) =>
    bars.flatMap((layout, index) =>
      layoutLines(layout, job, look).map((line) => ({ ...line, group, layout: index, material })),
    ),
  );
  const columns = columnsOf(look);
  const room = SHEET_LIMITS.rows - 1;
  return Array.from({ length: Math.max(1, Math.ceil(lines.length / room)) }, (_, part) => {
    const items = lines.slice(part * room, (part + 1) * room);
    return listSheet({ name, columns, items, filter: true, tabColor: COLORS.bar }, look);
  });
}

function columnsOf(look: Look): Column<Line>[] {
  const { columns: words } = look.words;
  const { columns: labels } = look.labels;
  // Material, ID and mark stay even when empty, so that an import finds the same columns for every job.
  return [
    numberColumn(words.group, (line) => line.group + 1),
    numberColumn(words.layout, (line) => line.layout + 1),
    textColumn(labels.material, (line) => line.material),
    lengthColumn(words.barLength, (line) => line.stockLength, look),
    textColumn(words.stockId, (line) => line.id),
    numberColumn(words.firstBar, (line) => line.firstBar + 1),
    numberColumn(words.bars, (line) => line.bars),
    textColumn(labels.mark, (line) => line.mark),
    ...lengthColumns<Line>(labels.length, (line) => line.length, look),
    numberColumn(labels.quantity, (line) => line.bars * line.perBar),
    numberColumn(words.position, (line) => line.firstPiece + 1),
    lengthColumn(words.startsAt, (line) => line.startsAt, look),
  ];
}

function layoutLines(layout: Layout, { settings }: Job, look: Look): Omit<Line, "group" | "layout">[] {
  let piecesBefore = 0;
  let offset = settings.trimStart;
  const lines = layout.cuts.flatMap((cut) => {
    const step = cut.length + settings.kerf;
    const cutLines = runsOf(cut, layout).map((run) => ({
      ...run,
      firstPiece: piecesBefore + run.firstPiece,
      stockLength: layout.stockLength,
      length: cut.length,
      startsAt: look.exact(offset + run.firstPiece * step),
    }));
    piecesBefore += cut.count;
    offset += cut.count * step;
    return cutLines;
  });
  return lines.sort((a, b) => a.firstBar - b.firstBar || a.firstPiece - b.firstPiece);
}

/** Walks the cut's pieces bar by bar, in strides that end where the mark or the stock row changes. */
function runsOf({ count, pieces }: Cut, { sources }: Layout): Run[] {
  const runs: Run[] = [];
  let done = 0;
  let source = -1;
  let sourceEnd = 0;
  for (const { mark, quantity } of pieces) {
    const shareEnd = done + quantity;
    while (done < shareEnd) {
      if (done === sourceEnd) sourceEnd += (sources[++source]?.count ?? Infinity) * count;
      const left = Math.min(shareEnd, sourceEnd) - done;
      const firstPiece = done % count;
      const perBar = Math.min(count - firstPiece, left);
      const bars = perBar === count ? Math.floor(left / count) : 1;
      runs.push({ firstBar: Math.floor(done / count), bars, firstPiece, perBar, id: sources[source]?.id, mark });
      done += bars * perBar;
    }
  }
  return runs;
}
