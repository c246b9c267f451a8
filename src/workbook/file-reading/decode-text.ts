const SAMPLE_LENGTH = 2 ** 20;

/** The upper halves of the code pages 850 and 852, which Excel's "CSV (MS-DOS)" uses and TextDecoder lacks. */
const DOS_PAGES = [
  "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00ad±‗¾¶§÷¸°¨·¹³²■\u00a0",
  "ÇüéâäůćçłëŐőîŹÄĆÉĹĺôöĽľŚśÖÜŤťŁ×čáíóúĄąŽžĘę¬źČş«»░▒▓│┤ÁÂĚŞ╣║╗╝Żż┐└┴┬├─┼Ăă╚╔╩╦╠═╬¤đĐĎËďŇÍÎě┘┌█▄ŢŮ▀ÓßÔŃńňŠšŔÚŕŰýÝţ´\u00ad˝˛ˇ˘§÷¸°¨˙űŘř■\u00a0",
];
const ACCENTED_HEADER = /länge|stück|dolžin|količin|števil|quantit[éà]|qté|q\.?tà/giu;

/** Text in UTF-8, UTF-16 or a code page. No number depends on guessing the page right. */
export function decodeText(bytes: Uint8Array): string {
  const wide = utf16Of(bytes);
  if (wide) return decode(bytes, wide);
  const text = decode(bytes, "utf-8");
  if (!text.includes("\ufffd")) return text;
  // A stray byte does not make the rest another encoding, and code pages hardly ever pass for UTF-8.
  const [broken, sound] = [/\ufffd/g, /[\u00a0-\ufffc]/g].map((pattern) =>
    count(text.slice(0, SAMPLE_LENGTH), pattern),
  );
  if (bytes[0] === 0xef || (sound && sound >= (broken ?? 0))) return text;
  return decodeCodePage(bytes);
}

/** A Windows page, unless a rarer one makes sense of more headers. */
function decodeCodePage(bytes: Uint8Array): string {
  const sample = bytes.subarray(0, SAMPLE_LENGTH);
  const decoders = [
    ...[codePageOf(decode(sample, "windows-1252")), "windows-1250", "macintosh", "iso-8859-2"].map(
      (page) => (part: Uint8Array) => decode(part, page),
    ),
    ...DOS_PAGES.map((upper) => (part: Uint8Array) => {
      const codes = new Uint16Array(part).map((byte) => (byte < 128 ? byte : upper.charCodeAt(byte - 128)));
      return new TextDecoder("utf-16le").decode(codes);
    }),
  ];
  const scores = decoders.map((decoder) => count(decoder(sample), ACCENTED_HEADER));
  return decoders[scores.indexOf(Math.max(...scores))]?.(bytes) ?? "";
}

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

function decode(bytes: Uint8Array, encoding: string): string {
  // Without `stream`, Node 20 takes Windows-1252 for Latin-1 and loses š, ž and €.
  return new TextDecoder(encoding).decode(bytes, { stream: encoding !== "utf-8" });
}

function utf16Of(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const start = bytes.subarray(0, 400);
  const [even, odd] = [0, 1].map(
    (side) => 4 * start.filter((byte, index) => byte === 0 && index % 2 === side).length > start.length,
  );
  return even === odd ? undefined : odd ? "utf-16le" : "utf-16be";
}

/** Slovene č and French è share a byte, but è only ends a word or comes before consonants and an e. */
function codePageOf(western: string): string {
  if (8 * count(western, /[À-ÿ]{4}/g) > count(western, /[À-ÿ]/g)) return "windows-1251";
  const french = count(western, /è(?:[b-df-hj-np-tv-z]{1,2}u?e|s?(?![a-z]))|[àçêñù]/gi);
  const slovene = count(western, /[šž]|è(?:[aeiou]|[b-df-hj-np-tv-z]{1,2}[aio])/gi);
  return slovene > french ? "windows-1250" : "windows-1252";
}
