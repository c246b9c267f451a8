const XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
/** Safari reads the address some time after the click. */
const KEEP_MS = 60_000;

export function download(file: Uint8Array, name: string): void {
  const href = URL.createObjectURL(new Blob([file.slice()], { type: XLSX }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_MS);
}

/** `Cutting plan 2026-03-09 1405.xlsx`, in local time: it sorts by date, and is never the opened file's name. */
export function fileName(title: string, date: Date): string {
  const local = new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString();
  return `${title} ${local.slice(0, 10)} ${local.slice(11, 13)}${local.slice(14, 16)}.xlsx`;
}
