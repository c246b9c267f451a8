import { settingsEdits } from "../lists/settings-edits.ts";
import type { Settings } from "../model/job.ts";
import type { ListChoice, ListKind } from "../model/reading.ts";
import { settingsSheet, starterSheets } from "../report/starter-sheets.ts";
import type { Desk } from "./desk.ts";
import { addUnderFreeNames } from "./writing.ts";

export interface Preferences {
  readonly settings?: Partial<Settings>;
  readonly choices?: Partial<Record<ListKind, ListChoice>>;
}

/** Stores settings and list choices as visible cells, on a new Settings sheet if there is none. */
export async function savePreferences(desk: Desk, preferences: Preferences): Promise<void> {
  const { language } = desk;
  let { book, reading } = await desk.read();
  if (reading.account.settingsSheet === undefined) {
    const { settings } = reading.account;
    await addUnderFreeNames(desk, (takenNames) => [settingsSheet({ settings, language, takenNames })]);
    ({ book, reading } = await desk.read());
  }
  await desk.workbook.editCells(settingsEdits(book, preferences, language));
}

export async function insertExample(desk: Desk): Promise<void> {
  await addUnderFreeNames(desk, (takenNames) => starterSheets({ language: desk.language, takenNames }));
}
