import { looksNumeric, textOf } from "../cells.ts";
import { quantityFigure, saysUnlimited } from "../values/amounts.ts";
import { writtenLength } from "../values/lengths.ts";
import { RANK, rankFor } from "../words/headers.ts";
import { unitIn } from "../words/units.ts";
import type { Columns, Survey } from "./columns.ts";
import type { Column } from "./header-rows.ts";

type LengthColumns = Pick<Columns, "length" | "inches" | "fraction" | "unit">;

/** The length and quantity columns, or undefined once the reason is on record. */
export function numberColumns(survey: Survey): (LengthColumns & Pick<Columns, "quantity">) | undefined {
  const lengths = lengthColumns(survey);
  if (!lengths) return undefined;
  const { remarks, headerCell, ranked, kind } = survey;
  const candidates = filledFirst(ranked("quantity"), survey).filter(
    (column) => column.rank > RANK.weak || !isNumbering(column, survey),
  );
  const [best] = candidates;
  if (!best) {
    const isOnePerRow = listsSinglePieces(lengths.length, survey);
    if (isOnePerRow) remarks.note(headerCell(lengths.length), "one-each");
    else remarks.refuse(headerCell(lengths.length), "no-quantity-column", kind);
    return isOnePerRow ? lengths : undefined;
  }

  const [assemblies] = ranked("assemblies");
  const isPerUnit = best.topics.has("each") && best.rank < RANK.total;
  const total = isPerUnit || assemblies ? survey.table.columns.find(isBareTotal) : undefined;
  const quantity = best.rank < RANK.total && total && holdsCounts(total, survey) ? total : best;
  if (assemblies && quantity === best && best.rank < RANK.total) {
    remarks.refuse(headerCell(best), "quantity-per-assembly", assemblies.text);
    return undefined;
  }
  if (quantity === best && !standsAlone(best, candidates, survey)) return undefined;
  if (!countsPieces(quantity, lengths, survey)) return undefined;
  if (quantity.rank === RANK.weak || (isPerUnit && quantity === best)) {
    remarks.note(headerCell(quantity), "taken-as-quantity", quantity.text);
  }
  return { ...lengths, quantity };
}

function lengthColumns(survey: Survey): LengthColumns | undefined {
  const { ranked, sample, table, remarks, headerCell } = survey;
  const sized = ranked("size").filter((column) => sample(column).some((value) => writtenLength(value)));
  const named = filledFirst(ranked("length"), survey);
  const [length] = named.length > 0 ? named : sized;
  if (!length) {
    const [first] = table.columns;
    remarks.refuse(first && headerCell(first), "no-length-column");
    return undefined;
  }

  const next = (column: Column): Column | undefined =>
    table.columns.find((other) => other.column === column.column + 1);
  const feet = named.find(
    (column) => column.unit === "ft" && rankFor(survey.kind, column) >= rankFor(survey.kind, length),
  );
  const inches = feet && next(feet);
  const isUnderAFoot = (column: Column): boolean => !sample(column).some((value) => parseFloat(textOf(value)) >= 12);
  const fractionAfter = (column: Column): Column | undefined =>
    next(column)?.meaning === "fraction" ? next(column) : undefined;
  if (feet && inches?.meaning === "length" && inches.unit === "in" && isUnderAFoot(inches)) {
    return { length: feet, inches, fraction: fractionAfter(inches) };
  }

  // Two units show one length twice.
  const rivals = named.filter((column) => column.unit === length.unit || !column.unit || !length.unit);
  if (!standsAlone(length, rivals, survey)) return undefined;
  const units = ranked("unit", "quantity")
    .filter((column) => !sample(column).some(looksNumeric))
    .filter((column) => sample(column).some((value) => unitIn(textOf(value))));
  const unit = units.find((column) => column === next(length)) ?? (length.unit ? undefined : units[0]);
  return { length, unit, fraction: fractionAfter(length) };
}

/** Leaves out a template's unused column, one of words, and a lone figure beside the table. */
function filledFirst(columns: readonly Column[], { sample, kind, table }: Survey): Column[] {
  const numbersIn = (column: Column): number => sample(column).filter(looksNumeric).length;
  const most = Math.max(0, ...columns.map(numbersIn));
  const gaps = (column: Column): number => column.column - table.columns.indexOf(column);
  const standsApart = (column: Column): boolean =>
    columns.some((other) => gaps(other) < gaps(column) && numbersIn(other) > numbersIn(column));
  const counts = (column: Column): boolean => {
    const isUnlimited = kind === "stock" && column.meaning === "quantity" && sample(column).every(saysUnlimited);
    if (numbersIn(column) === 0)
      return isUnlimited && column.rank >= RANK.plain && (column.rank < RANK.total || most === 0);
    return !standsApart(column);
  };
  return columns.some(counts) ? columns.filter(counts) : [...columns];
}

/** Refuses where another column has as good a header and other values. */
function standsAlone(best: Column, candidates: readonly Column[], survey: Survey): boolean {
  const { kind, sample, remarks, headerCell } = survey;
  const values = (column: Column): string => sample(column).map(textOf).join();
  const rival = candidates.find(
    (column) => column !== best && rankFor(kind, column) === rankFor(kind, best) && values(column) !== values(best),
  );
  if (rival) remarks.refuse(headerCell(rival), "two-columns", best.text, rival.text);
  return !rival;
}

/** A store may keep its quantities in metres or kilograms, and say so in the next column. */
function countsPieces(quantity: Column, { length, unit }: LengthColumns, survey: Survey): boolean {
  const beside = survey.ranked("unit").find(({ column }) => column === quantity.column + 1);
  const measures = beside ? survey.sample(beside).map(textOf) : [];
  const isOfLength = (text: string): boolean => beside === unit || unitIn(text) === length.unit;
  const measure = measures.find(
    (text) => /^(kg|lbs?|t|to)$/i.test(text) || (/^(m|lfm|ft)$/i.test(text) && !isOfLength(text)),
  );
  if (measure) survey.remarks.refuse(survey.headerCell(quantity), "quantity-not-pieces", measure);
  return !measure;
}

/** `No.` counts pieces in some lists and rows in others. */
function isNumbering(column: Column, { sample, table }: Survey): boolean {
  const values = sample(column).map((value) => quantityFigure(value)?.value);
  if (2 * values.filter((value) => value === undefined).length > values.length) return true;
  const rises = (step: (value: number, previous: number) => boolean): boolean =>
    values.every((value, index) => index === 0 || step(value ?? NaN, values[index - 1] ?? NaN));
  if (column === table.columns[0]) return rises((value, previous) => value > previous);
  return values.length > 3 && rises((value, previous) => value === previous + 1);
}

/** Each row has its own mark or ID, and no column that we do not know could hold quantities. */
function listsSinglePieces(length: Column, { table, ranked, sample, kind }: Survey): boolean {
  const mayCount = (column: Column): boolean =>
    column !== length && [undefined, "assemblies"].includes(column.meaning) && sample(column).some(looksNumeric);
  const isNamed =
    ranked("id", "mark").length > 0 || ranked("quantity").some((column) => !sample(column).some(looksNumeric));
  return (kind === "order" || isNamed) && !table.columns.some(mayCount) && (isNamed || table.columns.length === 1);
}

function isBareTotal({ meaning, known, topics, unit }: Column): boolean {
  return meaning === undefined && known && topics.has("total") && !unit;
}

function holdsCounts(column: Column, { sample }: Survey): boolean {
  return sample(column).every((value) => !looksNumeric(value) || Number.isInteger(quantityFigure(value)?.value));
}
