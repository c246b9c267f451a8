import { Unzip, UnzipInflate } from "fflate";
import { LIMITS } from "../../model/limits.ts";
import { UnreadableFile } from "./unreadable-file.ts";

/** A file of the archive, in the pieces in which it was unpacked. */
export type Part = readonly Uint8Array[];

/** Deflate packs at most about 1,000 to 1, so one step unpacks to at most 16 MB. */
const STEP_BYTES = 16_384;
const DIRECTORY_ENTRY = 0x02014b50;
const MOST_PARTS = 20_000;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

/** The wanted files of a zip archive by their lower-case paths. Sizes are counted, since an archive can lie. */
export function unpack(bytes: Uint8Array, isWanted: (path: string) => boolean): Map<string, Part> {
  const parts = new Map<string, Uint8Array[]>();
  let unpacked = 0;
  let files = 0;
  const archive = new Unzip((file) => {
    const path = file.name.replaceAll("\\", "/").replace(/^\//, "").toLowerCase();
    if (++files > MOST_PARTS) throw new UnreadableFile("unpacks-too-large");
    const pieces: Uint8Array[] = [];
    parts.set(path, pieces);
    if (!isWanted(path)) return;
    if ((file.originalSize ?? 0) > LIMITS.unpackedBytes) throw new UnreadableFile("unpacks-too-large");
    file.ondata = (error, piece) => {
      if (error) throw error;
      unpacked += piece.length;
      if (unpacked > LIMITS.unpackedBytes) throw new UnreadableFile("unpacks-too-large");
      pieces.push(piece);
    };
    file.start();
  });
  archive.register(UnzipInflate);
  for (let start = 0; start < bytes.length; start += STEP_BYTES) {
    archive.push(bytes.subarray(start, start + STEP_BYTES), start + STEP_BYTES >= bytes.length);
  }

  // fflate checks no sums, and one flipped bit can turn a length into another.
  const listed = listedChecksums(bytes);
  for (const [path, part] of parts)
    if (isWanted(path) && !listed.has(checksum(part))) throw new UnreadableFile("corrupt");
  return parts;
}

function listedChecksums(bytes: Uint8Array): Set<number> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const sums = new Set<number>();
  for (let at = bytes.indexOf(0x50); at >= 0 && at + 20 <= bytes.length; at = bytes.indexOf(0x50, at + 1)) {
    if (view.getUint32(at, true) === DIRECTORY_ENTRY) sums.add(view.getInt32(at + 16, true));
  }
  return sums;
}

function checksum(part: Part): number {
  let crc = -1;
  for (const piece of part) {
    for (let index = 0; index < piece.length; index++)
      crc = (CRC_TABLE[(crc ^ (piece[index] ?? 0)) & 255] ?? 0) ^ (crc >>> 8);
  }
  return ~crc;
}
