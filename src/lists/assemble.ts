import type { Job, OrderRow, Settings, StockRow } from "../model/job.ts";
import { fromTicks } from "../model/length.ts";
import type { Account, Reading } from "../model/reading.ts";
import type { Language } from "../text/language.ts";
import { checkJob, checkRows, type SettingPlaces } from "./checks.ts";
import type { Entries, Entry } from "./entries.ts";
import { unifyMaterials } from "./materials.ts";
import type { Remarks } from "./remarks.ts";

/** The last step for sheets and job files alike. */
export function assemble(
  lists: Entries,
  places: SettingPlaces,
  known: Omit<Account, "notes">,
  remarks: Remarks,
  language: Language,
): Reading {
  const { settings } = known;
  // While rows are missing, what is said of the whole job would mislead.
  const whole = checkRows(lists, remarks) && remarks.ok ? unifyMaterials(lists, remarks) : undefined;
  if (whole) checkJob(whole, settings, places, remarks);
  const account = { ...known, notes: remarks.notes(language) };
  return whole && remarks.ok
    ? { ok: true, job: jobOf(whole, settings), account }
    : { ok: false, problems: remarks.problems(language), account };
}

function jobOf({ stock, order }: Entries, settings: Settings): Job {
  const lengthOf = (entry: Entry): number => entry.length ?? fromTicks(entry.ticks, settings.unit);
  return {
    settings,
    stock: stock.map((entry): StockRow => ({
      length: lengthOf(entry),
      quantity: entry.quantity,
      ...(entry.material !== undefined && { material: entry.material }),
      ...(entry.price !== undefined && { price: entry.price }),
      ...(entry.label !== undefined && { id: entry.label }),
      ...(entry.useFirst && { useFirst: true }),
    })),
    order: order.map((entry): OrderRow => ({
      length: lengthOf(entry),
      quantity: entry.quantity ?? 0,
      ...(entry.material !== undefined && { material: entry.material }),
      ...(entry.label !== undefined && { mark: entry.label }),
    })),
  };
}
