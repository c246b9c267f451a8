import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import type { Sheet } from "../../src/report/sheet.ts";
import { writeXlsx } from "../../src/workbook/file-writing/write-xlsx.ts";

/** Prints the sheets through LibreOffice, then hands the PDF to Poppler's pdftoppm with these arguments. */
export async function renderSheets(sheets: readonly Sheet[], prefix: string, pdftoppm: readonly string[] = []) {
  const folder = mkdtempSync(path.join(tmpdir(), "groupcut-picture-"));
  try {
    writeFileSync(path.join(folder, "book.xlsx"), await writeXlsx(sheets));
    // A profile of its own, or a LibreOffice that is already open would take the job and drop it.
    const profile = `-env:UserInstallation=${pathToFileURL(path.join(folder, "profile"))}`;
    execFileSync("soffice", [profile, "--headless", "--convert-to", "pdf", "book.xlsx"], {
      cwd: folder,
      stdio: "ignore",
    });
    execFileSync("pdftoppm", ["-png", ...pdftoppm, path.join(folder, "book.pdf"), prefix]);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
