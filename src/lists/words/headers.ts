import type { ListKind } from "../../model/reading.ts";
import { HEADER_WORDS, type Topic } from "./header-words.ts";
import { unitIn, unitOfWord, type StatedUnit } from "./units.ts";
import { wordsOf } from "./words.ts";

export type Meaning =
  | "length"
  | "totalLength"
  | "fraction"
  | "unit"
  | "quantity"
  | "assemblies"
  | "profile"
  | "type"
  | "size"
  | "side"
  | "material"
  | "grade"
  | "mark"
  | "id"
  | "description"
  | "price"
  | "pricePerWeight"
  | "useFirst"
  | "other";

/** How surely a header means what it seems to. The best of a table's columns is read. */
export const RANK = { weak: 1, partial: 2, qualified: 3, plain: 4, precise: 5, total: 6 } as const;

export interface Header {
  readonly text: string;
  readonly meaning?: Meaning;
  readonly rank: number;
  readonly unit?: StatedUnit;
  /** The list that its words point to, as in `Stock length`. */
  readonly kind?: ListKind;
  readonly topics: ReadonlySet<Topic>;
  /** Every word is one of ours, so it is hardly a title or a value. */
  readonly known: boolean;
}

const TOPICS_OF_WORD = new Map<string, Topic[]>();
for (const [topic, words] of Object.entries(HEADER_WORDS)) {
  for (const word of words) TOPICS_OF_WORD.set(word, [...(TOPICS_OF_WORD.get(word) ?? []), topic as Topic]);
}

/** More make a sentence. */
const MOST_WORDS = 10;
const NO_TOPICS: ReadonlySet<Topic> = new Set();

/** Sheets repeat their words on row after row. */
const remembered = new Map<string, Header>();
const MOST_REMEMBERED = 5000;

export function readHeader(text: string): Header {
  if (remembered.size > MOST_REMEMBERED) remembered.clear();
  const header = remembered.get(text) ?? headerOf(text);
  remembered.set(text, header);
  return header;
}

function headerOf(text: string): Header {
  if (text.length > 80 || /\d{3}/.test(text)) return { text, rank: 0, topics: NO_TOPICS, known: false };
  const words = wordsOf(text);
  if (words.length > MOST_WORDS) return { text, rank: 0, topics: NO_TOPICS, known: false };
  const topics = new Set(words.flatMap((word) => TOPICS_OF_WORD.get(word) ?? []));
  const known = words.length > 0 && words.every((word) => TOPICS_OF_WORD.has(word) || unitOfWord(word));
  if (topics.size === 0 && !known) return { text, rank: 0, topics, known };

  const unit = unitIn(text);
  const has = (...wanted: Topic[]): boolean => wanted.some((topic) => topics.has(topic));
  const [meaning, rank = RANK.plain] = meaningOf({ has, unit, known, text, words }) ?? [undefined, 0];
  const kind = has("stock", "available")
    ? "stock"
    : has("order") || (has("cut") && meaning === "length")
      ? "order"
      : undefined;
  return { text, meaning, rank, unit, kind, topics, known };
}

interface Clues {
  readonly has: (...topics: Topic[]) => boolean;
  readonly unit: StatedUnit | undefined;
  readonly known: boolean;
  readonly text: string;
  readonly words: readonly string[];
}

type Verdict = readonly [Meaning, number?] | undefined;

function meaningOf(clues: Clues): Verdict {
  const { has } = clues;
  if (has("first") && clues.known && !has("length", "material", "other")) return ["useFirst"];
  if (has("price")) return [has("total", "other") ? "other" : has("weight") ? "pricePerWeight" : "price"];
  if (has("weight") || (has("other") && !has("count"))) return ["other"];
  return lengthMeaning(clues) ?? quantityMeaning(clues) ?? textMeaning(clues);
}

function lengthMeaning({ has, unit, known, words }: Clues): Verdict {
  if (has("length")) {
    if (has("number", "count") && words.includes("lengths")) return ["quantity"];
    if (has("total", "count")) return ["totalLength"];
    if (has("unit") && words.length === 2 && words[0] === "length" && words[1] !== "in") return ["unit"];
    return ["length", known ? RANK.plain : RANK.qualified];
  }
  if (!known) return undefined;
  if (has("fraction")) return ["fraction"];
  if (unit && has("total", "count")) return ["totalLength"];
  if (has("measure") && !has("unit")) return has("total") ? ["totalLength"] : ["length", RANK.partial];
  if (unit && has("cut", "stock", "order", "part", "bars")) return ["length", RANK.partial];
  return unit && words.every(unitOfWord) ? ["length", RANK.weak] : undefined;
}

function quantityMeaning({ has, known, text, words }: Clues): Verdict {
  const isNumberOf = has("number") && (has("pieces", "bars", "total") || /\b(of|req(uire)?d?)\b/i.test(text));
  const isBare = known && !has("mark", "id", "batch", "profile", "material", "grade", "size", "description", "type");
  // Alone, `Order` holds an order's number, and `Piece` may hold a count or a name.
  const [only = ""] = words.length === 1 ? words : [];
  if (/^(piece|pezzo|pieza)$/.test(only)) return ["quantity", RANK.weak];
  const isStanding =
    has("stock", "available", "order") && !has("number", "part") && !/^(order|commande|pedido|ordine)$/.test(only);
  if (!has("count") && !isNumberOf && !(isBare && (has("pieces", "bars") || isStanding))) {
    if (isBare && has("assembly") && /(ies|sets|ov|en|es|os|mi)$/.test(words.at(-1) ?? "")) return ["assemblies"];
    return words.length <= 2 && words.every((word) => HEADER_WORDS.number.has(word))
      ? ["quantity", RANK.weak]
      : undefined;
  }
  if (has("other") && !words.includes("phase")) return ["other"];
  if (has("total", "available")) return ["quantity", RANK.total];
  if (has("each") || (has("assembly") && text.includes("/"))) return ["quantity", RANK.partial];
  if (has("assembly")) return ["assemblies"];
  if (!known || only === "amount" || (has("cut") && !words.includes("to"))) return ["quantity", RANK.qualified];
  if (has("pieces") || words.includes("stuckzahl") || words.includes("anzahl")) return ["quantity", RANK.precise];
  return ["quantity", has("count", "number") ? RANK.plain : RANK.partial];
}

function textMeaning({ has, known, words }: Clues): Verdict {
  const rank = known ? RANK.plain : RANK.qualified;
  if (has("grade")) return ["grade", rank];
  if (words.join(" ") === "shape code") return ["other"];
  if (has("size")) return ["size", rank];
  if (has("profile")) return ["profile", has("number", "part", "type") ? RANK.partial : rank];
  if (has("side")) return ["side"];
  if (has("id")) return ["id"];
  if (has("batch")) return ["id", RANK.partial];
  if (has("material") && has("description")) return ["description"];
  if (has("material")) return has("number", "part") ? ["id", RANK.weak] : ["material", rank];
  if (has("mark")) return ["mark", has("assembly") || !known ? RANK.qualified : has("part") ? RANK.precise : rank];
  if (has("description")) return ["description"];
  if (has("part", "assembly")) return ["mark", has("assembly") ? RANK.weak : RANK.partial];
  if (has("number")) return has("stock") || words.includes("bar") ? ["id", RANK.qualified] : ["other"];
  if (has("type")) return ["type"];
  return has("unit") && known ? ["unit"] : undefined;
}

/** On an order, `Cut length` beats `Length`, which beats `Stock length`, and `Qty` beats `Total bars`. */
export function rankFor(kind: ListKind, header: Header): number {
  if (header.kind !== undefined) return header.kind === kind ? header.rank + 0.5 : RANK.weak + 0.5;
  return header.topics.has("bars") && kind === "order" ? header.rank * 0.6 : header.rank;
}
