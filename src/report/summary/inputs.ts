import { areaName } from "../../model/book.ts";
import type { Job, Settings } from "../../model/job.ts";
import type { Account, ListAccount, ListKind } from "../../model/reading.ts";
import { SETTING_KEYS } from "../../text/reading/labels.ts";
import type { Look } from "../parts/look.ts";
import { settingValue } from "../parts/settings-table.ts";
import { ACCENTS, mix, STYLES } from "../parts/styles.ts";
import { accented, headerRow, lengthColumn, numberColumn, textColumn } from "../parts/table.ts";
import { sumOf } from "../parts/tally.ts";
import type { Cell } from "../sheet.ts";
import type { Page } from "./page.ts";

interface List {
  readonly name: string;
  readonly rows: Job[ListKind];
  readonly account?: ListAccount;
}

const RULED_TEXT = mix(STYLES.text, ACCENTS.ruled);

export function addWhatWasRead(page: Page, job: Job, account: Account, look: Look): void {
  const { words, labels } = look;
  const { summary, columns } = words;
  const lists: List[] = (["stock", "order"] as const).map((kind) => ({
    name: labels.sheets[kind],
    rows: job[kind],
    account: account[kind],
  }));
  const total = ({ rows }: List, value: (length: number) => number): number =>
    sumOf<Job[ListKind][number]>(rows, ({ length, quantity }) => (quantity ?? 0) * value(length));
  page.heading(summary.read);
  page.table<List>(
    [
      textColumn(columns.list, ({ name, account }) =>
        account ? `${name}: ${account.sheet}!${areaName(account.area)}` : name,
      ),
      numberColumn(columns.rows, (list) => list.account?.rows ?? list.rows.length),
      numberColumn(labels.columns.quantity, (list) => total(list, () => 1)),
      lengthColumn(columns.totalLength, (list) => look.exact(total(list, Number)), look),
      textColumn(columns.writtenIn, (list) => list.account?.unit ?? look.unit),
    ],
    lists,
  );
  page.gap(4);
  for (const { name, rows, account } of lists) {
    const unlimited = rows.filter(({ quantity }) => quantity === null).length;
    const facts = [
      unlimited > 0 && summary.unlimited(unlimited),
      account && account.hiddenRows > 0 && summary.hidden(account.hiddenRows),
    ].filter(Boolean);
    if (facts.length > 0) page.prose(`${name}: ${facts.join(" ")}`);
  }
  for (const { message } of account.notes) page.prose(message);
  addSkippedRows(
    page,
    lists.flatMap((list) => list.account ?? []),
    look,
  );
}

function addSkippedRows(page: Page, lists: readonly ListAccount[], { words }: Look): void {
  if (lists.every(({ skipped }) => skipped.length === 0)) return page.prose(words.summary.noneSkipped);
  const headers = [words.columns.skippedRow, words.columns.why];
  page.gap(4);
  page.rows.push(headerRow(page.widths.map((_, column) => ({ header: headers[column] ?? "", align: "left" }))));
  for (const { sheet, skipped } of lists) {
    for (const { row, reason } of skipped) {
      page.prose(reason, mix(STYLES.prose, ACCENTS.ruled), {
        lead: [{ value: words.summary.row(sheet, row + 1), style: RULED_TEXT }],
      });
    }
  }
}

export function addSettings(page: Page, settings: Settings, account: Account, look: Look): void {
  const { words, labels } = look;
  page.heading(labels.sheets.settings);
  if (account.settingsSheet !== undefined) page.prose(words.summary.settingsFrom(account.settingsSheet), STYLES.note);
  for (const key of SETTING_KEYS) {
    const { label, help } = labels.settings[key];
    const lead = [{ value: label, style: RULED_TEXT }, accented(settingCell(key, settings, look), ACCENTS.ruled)];
    page.prose(help, mix(STYLES.note, ACCENTS.ruled), { lead });
  }
}

function settingCell(key: keyof Settings, settings: Settings, look: Look): Cell {
  const { noLimit, notSet } = look.words.summary;
  const value =
    settingValue(key, settings, look.labels) ?? (key === "minLeftover" || key === "maxGroups" ? notSet : noLimit);
  const isLength = ["maxGroupLength", "minLeftover", "kerf", "trimStart", "trimEnd"].includes(key);
  return isLength && typeof value === "number" ? look.withUnit(value) : { value, style: STYLES.right };
}
