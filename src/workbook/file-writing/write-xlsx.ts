import { strToU8, Zip, ZipDeflate } from "fflate";
import type { Sheet } from "../../report/sheet.ts";
import { sheetXml, stringsXml } from "./cells-xml.ts";
import { frameOf } from "./frame.ts";

const STRINGS_PART = "xl/sharedStrings.xml";
const CHUNK_CHARACTERS = 1 << 18;

/**
 * The sheets as an `.xlsx` file, with no trace of the add-in.
 * hucre writes all but the cells. It would hold some 500 bytes for each, and a large plan has a million.
 */
export async function writeXlsx(sheets: readonly Sheet[]): Promise<Uint8Array> {
  const frame = await frameOf(sheets);
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk as Uint8Array<ArrayBuffer>);
  });
  const strings = new Map<string, number>();
  for (const [path, xml] of frame.parts) {
    const framed = frame.sheets.get(path);
    if (framed) addPart(zip, path, sheetXml(xml, framed.sheet, framed.styleIds, strings));
    else if (path !== STRINGS_PART) addPart(zip, path, [xml]);
  }
  addPart(zip, STRINGS_PART, stringsXml(strings.keys()));
  zip.end();
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

function addPart(zip: Zip, path: string, pieces: Iterable<string>): void {
  const part = new ZipDeflate(path);
  zip.add(part);
  let waiting = "";
  for (const piece of pieces) {
    waiting += piece;
    if (waiting.length < CHUNK_CHARACTERS) continue;
    part.push(strToU8(waiting));
    waiting = "";
  }
  part.push(strToU8(waiting), true);
}
