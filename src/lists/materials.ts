import { distance } from "fastest-levenshtein";
import { LIMITS } from "../model/limits.ts";
import type { ListKind } from "../model/reading.ts";
import type { Entries, Entry } from "./entries.ts";
import { clip, type Remarks } from "./remarks.ts";
import { gradeIn, materialKey } from "./words/steel.ts";

/** One material as a list writes it. */
interface Named {
  readonly name: string | undefined;
  readonly key: string;
  readonly profile: string;
  readonly grade: string;
}

/** Comparing every material with every other must stay quick. */
const MOST_COMPARED = 200;

/** Gives each material one spelling, and fills in a profile or grade that only the other list states. */
export function unifyMaterials(lists: Entries, remarks: Remarks): Entries {
  const known = new Map<string | undefined, Named>();
  const spellings = new Map<string, Named>();
  const named = (entry: Entry): Named => {
    const found = known.get(entry.material) ?? describe(entry);
    const first = spellings.get(found.key) ?? found;
    spellings.set(found.key, first);
    known.set(entry.material, first);
    return first;
  };
  const [inStock, inOrder] = [lists.stock, lists.order].map((entries) => new Set(entries.map(named))) as [
    Set<Named>,
    Set<Named>,
  ];

  if (inStock.size > LIMITS.stockLengths || inOrder.size > LIMITS.orderLengths) return lists;

  // A piece of no stated grade can come from any bar. A bar of no stated grade will do only if no bar has one.
  const stockLacks = (part: "profile" | "grade"): boolean => [...inStock].every((material) => material[part] === "");
  const lacks = { profile: stockLacks("profile"), grade: stockLacks("grade") };
  const stockFits = fitsOf(
    inOrder,
    (bar, piece) => (lacks.profile || bar.profile === piece.profile) && (lacks.grade || bar.grade === piece.grade),
  );
  const stock = complete("stock", lists.stock, named, lacks.profile || lacks.grade ? stockFits : () => [], remarks);
  const stocked = new Set(stock.map(named));
  const orderFits = fitsOf(
    stocked,
    (piece, bar) => (!piece.profile || piece.profile === bar.profile) && (!piece.grade || piece.grade === bar.grade),
  );
  const order = complete("order", lists.order, named, orderFits, remarks);
  noteMissing(order, named, stocked, remarks);
  return { stock, order };
}

function describe({ material = "", profile = material, grade }: Entry): Named {
  const gradeText = grade ?? gradeIn(material) ?? "";
  const profileText = grade === undefined ? profile.replace(gradeText, "") : material === grade ? "" : profile;
  const key = materialKey(material);
  return {
    name: key === "" ? undefined : material,
    key,
    profile: materialKey(profileText),
    grade: materialKey(gradeText),
  };
}

/** For a material that the other list lacks, the ones there that it may be short for. */
function fitsOf(other: Set<Named>, fits: (own: Named, other: Named) => boolean): (material: Named) => Named[] {
  const byProfile = new Map<string, Named[]>();
  for (const material of other) {
    if (!byProfile.has(material.profile)) byProfile.set(material.profile, []);
    byProfile.get(material.profile)?.push(material);
  }
  return (material) => {
    if (other.has(material)) return [];
    const near = material.profile === "" ? [...other] : (byProfile.get(material.profile) ?? []);
    return near.filter((candidate) => candidate.name !== undefined && fits(material, candidate));
  };
}

function complete(
  kind: ListKind,
  entries: readonly Entry[],
  named: (entry: Entry) => Named,
  fitsFor: (material: Named) => Named[],
  remarks: Remarks,
): Entry[] {
  const found = new Map<Named, Named[]>();
  const told = new Set<Named>();
  let copies = 0;
  return entries.flatMap((entry) => {
    const material = named(entry);
    const fits = found.get(material) ?? fitsFor(material);
    found.set(material, fits);
    if (fits.length === 0) return [{ ...entry, material: material.name }];

    // Bars that can be bought can be bought in each material.
    copies += fits.length - 1;
    const isClear = fits.length === 1 || (entry.quantity === null && copies <= LIMITS.rows);
    if (!told.has(material) || (!isClear && remarks.ok)) {
      const names = clip(
        fits
          .slice(0, 5)
          .map(({ name }) => name)
          .join(", "),
      );
      if (isClear) remarks.note(entry.materialPlace, "material-assumed", kind, names);
      else remarks.refuse(entry.materialPlace, "which-material", kind, names);
    }
    told.add(material);
    return (isClear ? fits : [material]).map(({ name }) => ({ ...entry, material: name }));
  });
}

function noteMissing(
  order: readonly Entry[],
  named: (entry: Entry) => Named,
  stocked: Set<Named>,
  remarks: Remarks,
): void {
  const told = new Set<Named>();
  for (const entry of order) {
    const material = named(entry);
    if (stocked.has(material) || told.has(material) || material.name === undefined) continue;
    told.add(material);
    const nearest = told.size <= MOST_COMPARED ? nearestTo(material, stocked) : undefined;
    remarks.note(entry.materialPlace, "no-stock", clip(material.name), nearest && clip(nearest));
  }
}

/** The same profile in another grade is nearer than another profile. */
function nearestTo(material: Named, stocked: Set<Named>): string | undefined {
  const apart = (a: string, b: string): number => distance(a.slice(0, 32), b.slice(0, 32));
  let best: { name?: string; score: number } = { score: Infinity };
  for (const { name, profile, grade } of stocked) {
    const score = 8 * apart(profile, material.profile) + apart(grade, material.grade);
    if (name !== undefined && score < best.score) best = { name, score };
  }
  return best.name;
}
