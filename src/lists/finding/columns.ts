import { columnName, type CellAddress, type CellValue, type Grid } from "../../model/book.ts";
import type { ListKind } from "../../model/reading.ts";
import { cellAt, looksNumeric, textOf } from "../cells.ts";
import type { Remarks } from "../remarks.ts";
import { RANK, rankFor, type Meaning } from "../words/headers.ts";
import { profileIn } from "../words/steel.ts";
import type { Column } from "./header-rows.ts";
import { numberColumns } from "./number-columns.ts";
import type { Table } from "./tables.ts";

/** The columns that are read. */
export interface Columns {
  readonly length: Column;
  /** Where the length is spread over columns: feet in `length`, then inches and their fraction. */
  readonly inches?: Column;
  readonly fraction?: Column;
  readonly unit?: Column;
  /** Without one, each row is one piece. */
  readonly quantity?: Column;
  /** Together they name the profile, as Shape `W` and Size `16x19` do. */
  readonly profile: readonly Column[];
  readonly grade?: Column;
  /** A piece's mark or a bar's ID. */
  readonly label?: Column;
  readonly price?: Column;
  readonly useFirst?: Column;
}

/** A table with what is needed to choose among its columns. */
export interface Survey {
  readonly table: Table;
  readonly kind: ListKind;
  readonly remarks: Remarks;
  /** The columns of these meanings, the likeliest first. */
  readonly ranked: (...meanings: Meaning[]) => Column[];
  /** A column's values in the first rows that hold a number. */
  readonly sample: (column: Column) => CellValue[];
  readonly headerCell: (column: Column) => CellAddress;
}

const SAMPLE_ROWS = 200;

export function guessColumns(grid: Grid, table: Table, kind: ListKind, remarks: Remarks): Columns | undefined {
  const survey = surveyOf(grid, table, kind, remarks);
  const numbers = numberColumns(survey);
  if (!numbers) return undefined;
  const taken = new Set<Column | undefined>(Object.values(numbers));
  const free = (...meanings: Meaning[]): Column[] => survey.ranked(...meanings).filter((column) => !taken.has(column));

  const [named] = free("profile", "type").filter((column) => column.meaning === "profile" || isFamily(column, survey));
  const sizes = [...free("size").slice(0, 1), ...free("side")].sort((a, b) => a.column - b.column);
  // Long numbers under Material are article numbers: no grade beside a profile, and surer than a description.
  const [stated] = free("material");
  const isArticle = stated && isMostly(survey.sample(stated), (text) => /^\d{5,}$/.test(text));
  const material = isArticle && named ? undefined : stated;
  const described = isArticle
    ? undefined
    : table.columns.find((column) => !taken.has(column) && holdsProfiles(column, survey));
  const profile = profileColumns(named, sizes, described, survey);
  const [
    grade = profile.length > 0 && profile[0] !== material && profile[0]?.meaning !== "side" ? material : undefined,
  ] = free("grade");
  if (material && material !== grade && (profile.length === 0 || profile[0]?.meaning === "side"))
    profile.unshift(material);
  for (const column of profile) taken.add(column);

  const labels: Meaning[] = kind === "order" ? ["mark", "id", "description"] : ["id", "mark"];
  const [label] = [
    ...labels.flatMap((meaning) => free(meaning)),
    ...free("quantity").filter(({ rank }) => rank === RANK.weak && kind === "order"),
  ];
  const [perWeight] = kind === "stock" ? free("pricePerWeight") : [];
  const [price] = kind === "stock" ? free("price").sort((a, b) => Number(!!a.unit) - Number(!!b.unit)) : [];
  if (perWeight && !price) remarks.note(survey.headerCell(perWeight), "price-per-weight");
  if (table.first === table.top && numbers.quantity) {
    remarks.note(grid.name, "no-headers", columnName(numbers.length.column), columnName(numbers.quantity.column));
  }
  return {
    ...numbers,
    profile,
    grade,
    label,
    price,
    useFirst: kind === "stock" ? free("useFirst").find((column) => !isRanking(column, survey)) : undefined,
  };
}

function surveyOf(grid: Grid, table: Table, kind: ListKind, remarks: Remarks): Survey {
  const rows: number[] = [];
  for (let row = table.first; row <= table.last && rows.length < SAMPLE_ROWS; row++) {
    if (table.columns.some(({ column }) => looksNumeric(cellAt(grid, row, column)))) rows.push(row);
  }
  return {
    table,
    kind,
    remarks,
    ranked: (...meanings) =>
      meanings.flatMap((meaning) =>
        table.columns
          .filter((column) => column.meaning === meaning)
          .sort((a, b) => rankFor(kind, b) - rankFor(kind, a)),
      ),
    sample: ({ column }) => rows.map((row) => cellAt(grid, row, column)).filter((value) => value !== null),
    headerCell: ({ column }) => ({ sheet: grid.name, row: Math.max(table.top, table.first - 1), column }),
  };
}

function profileColumns(
  named: Column | undefined,
  sizes: Column[],
  described: Column | undefined,
  { sample }: Survey,
): Column[] {
  const mostly = (column: Column, pattern: RegExp): boolean => isMostly(sample(column), (text) => pattern.test(text));
  if (named && mostly(named, /\d/)) return [named];
  const whole =
    sizes.find((column) => mostly(column, /^\p{L}+[ -]?\d/u)) ??
    (sizes.some((size) => size.meaning === "size") ? undefined : described);
  if (whole) return [whole];
  const filled = sizes.filter((column) => sample(column).length > 0);
  return named ? [named, ...filled] : filled;
}

/** `Type` names a family of profiles where a size stands beside it. */
function isFamily(column: Column, { ranked, sample }: Survey): boolean {
  const isState = (text: string): boolean => /^(new|full|stock|buy|rem|off|drop|neu|rest|nov|ost)/i.test(text);
  return ranked("size", "side").length > 0 && !sample(column).some((value) => isState(textOf(value)));
}

/** `Priority` with 1, 2 and 3 below it is no flag. */
function isRanking(column: Column, { sample }: Survey): boolean {
  return !column.text.includes(" ") && sample(column).some((value) => Number(value) > 1);
}

function holdsProfiles(column: Column, { sample }: Survey): boolean {
  const isOpen = [undefined, "description", "type", "material"].includes(column.meaning);
  const isItem = column.meaning === "mark" && column.rank <= RANK.partial;
  return (isOpen || isItem) && isMostly(sample(column), (text) => profileIn(text) !== undefined);
}

function isMostly(values: readonly CellValue[], test: (text: string) => boolean): boolean {
  return 2 * values.filter((value) => test(textOf(value))).length > values.length;
}
