/** Heads of compounds such as Gesamtlänge and TOTALQTY, as `wordsOf` spells them. */
const COMPOUND = /^(.{3,})(lange|menge|anzahl|gewicht|preis|nummer|bestand|liste|flache|length|qty|weight)$/;

const QUALIFIED = /^(gesamt|einzel)(.{3,})$/;

/** Lower case without accents, so that Länge, LAENGE and Lange are one. */
export function fold(text: string): string {
  const plain = /^[ -~]*$/.test(text) ? text : text.normalize("NFKD").replace(/\p{M}/gu, "");
  return plain
    .toLowerCase()
    .replaceAll("ß", "ss")
    .replace(/([aou])e/g, "$1");
}

/** The folded words and numbers of a header, a name or a label. */
export function wordsOf(text: string): string[] {
  const spaced = fold(text.replace(/(\p{Ll}{2})(\p{Lu})/gu, "$1 $2"))
    .replace(/\bq[.'’](?=t)/, "q")
    .replace(/\b(?:m|mm|cm|ft|in)[23]\b/, "area")
    .replaceAll("#", " no ");
  return (spaced.match(/\p{L}+|\d+/gu) ?? []).flatMap(
    (word) => (COMPOUND.exec(word) ?? QUALIFIED.exec(word))?.slice(1) ?? word,
  );
}

export function phraseOf(text: string): string {
  return wordsOf(text).join(" ");
}

/** Single words, parted by white space. */
export function wordSet(words: string): ReadonlySet<string> {
  return new Set(fold(words).split(/\s+/).filter(Boolean));
}

/** Phrases, parted by commas, as `phraseOf` spells them. */
export function phraseSet(phrases: string): ReadonlySet<string> {
  return new Set(phrases.split(",").map(phraseOf));
}
