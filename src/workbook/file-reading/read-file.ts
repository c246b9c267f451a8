import type { Book } from "../../model/book.ts";
import type { FileFault } from "../../model/file-fault.ts";
import { LIMITS } from "../../model/limits.ts";
import { decodeText } from "./decode-text.ts";
import { readCsv } from "./read-csv.ts";
import { readXlsx } from "./read-xlsx.ts";
import { UnreadableFile } from "./unreadable-file.ts";

export type { FileFault };
export type OpenedFile = { readonly ok: true; readonly book: Book } | { readonly ok: false; readonly fault: FileFault };

/** The cells of an xlsx, CSV or TSV file. Its content tells which it is; a text file is one sheet with its name. */
export async function readFile(name: string, bytes: Uint8Array): Promise<OpenedFile> {
  try {
    return { ok: true, book: bookIn(name, bytes) };
  } catch (error) {
    if (error instanceof UnreadableFile) return { ok: false, fault: error.fault };
    throw error;
  }
}

function bookIn(name: string, bytes: Uint8Array): Book {
  if (bytes.length === 0) throw new UnreadableFile("empty");
  if (bytes.length > LIMITS.fileBytes) throw new UnreadableFile("too-large");
  const start = String.fromCharCode(...bytes.subarray(0, 4));
  if (start === "PK\x03\x04") return readXlsx(bytes);
  if (start === "\xd0\xcf\x11\xe0") throw new UnreadableFile(compoundFileFault(bytes));
  if (start === "%PDF") throw new UnreadableFile("other-format");

  const text = decodeText(bytes);
  // Many systems export a web page or XML and call it .xls.
  if (/^\s*<(\?xml|!doctype|html|table|meta)\b/i.test(text.slice(0, 1000))) throw new UnreadableFile("other-format");
  const sample = text.slice(0, 4096);
  const isBinary = (sample.match(/[^\P{Cc}\s]/gu)?.length ?? 0) > 4 + sample.length / 20;
  if (isBinary || /\.xls[xm]$/i.test(name)) throw new UnreadableFile(/\.xls$/i.test(name) ? "old-xls" : "corrupt");
  if (text.trim() === "") throw new UnreadableFile("empty");
  return { grids: [readCsv(name.replace(/^.*[\\/]/, ""), text)], areas: [] };
}

/** Office keeps both old workbooks and encrypted new ones in a compound file, whose streams have UTF-16 names. */
function compoundFileFault(bytes: Uint8Array): FileFault["code"] {
  const names = new TextDecoder("utf-16le").decode(bytes);
  if (/EncryptedPackage|EncryptionInfo/.test(names)) return "encrypted";
  return names.includes("WordDocument") ? "other-format" : "old-xls";
}
