import { faultOf } from "./batch.ts";

/** What differs from one Excel to the next. */
export interface Dialect {
  /** Between the areas of an address. */
  readonly separator: string;
  /** Points of column width to a character. */
  readonly characterWidth: number;
}

/** Seven pixels at 96 to the inch, as on Windows. A Mac needs about 6 points. */
const CHARACTER_WIDTH = { least: 5.25, most: 7 };
/** The padding of a column, in characters. */
const PADDING = 5 / 7;

/** Asks a sheet that has just been added. */
export async function findDialect(context: Excel.RequestContext, worksheet: Excel.Worksheet): Promise<Dialect> {
  const { format } = worksheet.getRange("A1");
  format.load("columnWidth");
  worksheet.load("standardWidth");
  await context.sync();
  const measured = format.columnWidth / (worksheet.standardWidth + PADDING) || 0;
  return {
    separator: await findSeparator(context, worksheet),
    characterWidth: Math.min(Math.max(measured, CHARACTER_WIDTH.least), CHARACTER_WIDTH.most),
  };
}

/** Some desktop builds take only the list separator of the computer's region, which no API tells. */
async function findSeparator(context: Excel.RequestContext, worksheet: Excel.Worksheet): Promise<string> {
  try {
    const ranges = worksheet.getRanges("A1,C1");
    ranges.load("areaCount");
    await context.sync();
    return ranges.areaCount === 2 ? "," : ";";
  } catch (error) {
    if (faultOf(error) !== "failed") throw error;
    return ";";
  }
}
