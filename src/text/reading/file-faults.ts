import type { FileFault } from "../../model/file-fault.ts";
import { LIMITS } from "../../model/limits.ts";
import type { Language } from "../language.ts";

const [FILE_MB, UNPACKED_MB] = [LIMITS.fileBytes, LIMITS.unpackedBytes].map((bytes) => bytes / 2 ** 20);

const TEXTS: Readonly<Record<Language, Record<FileFault["code"], string>>> = {
  en: {
    empty: "The file is empty.",
    "too-large": `The file is over the limit of ${FILE_MB} MB. Copy the lists alone to a new workbook.`,
    "unpacks-too-large": `Unpacked, the workbook is over the limit of ${UNPACKED_MB} MB. Copy the lists alone to a new workbook.`,
    corrupt:
      "The file is corrupt: it is damaged, cut short or no workbook. Open it in Excel and save it again, or get a new copy.",
    encrypted: "The workbook is encrypted with a password. Open it in Excel and save a copy without the password.",
    "old-xls": "This is a workbook in the old .xls format. Open it in Excel and save it as .xlsx.",
    "other-format": "This file's format is not .xlsx, CSV or TSV. Open it in Excel and save it as .xlsx.",
    "open-quote":
      "A quotation mark on this line is not closed properly. Double each one inside a quoted cell, or remove it.",
  },
  sl: {
    empty: "Datoteka je prazna.",
    "too-large": `Datoteka presega omejitev ${FILE_MB} MB. Kopirajte samo seznama v nov zvezek.`,
    "unpacks-too-large": `Razpakiran zvezek presega omejitev ${UNPACKED_MB} MB. Kopirajte samo seznama v nov zvezek.`,
    corrupt:
      "Datoteka je poškodovana, nepopolna ali pa ni delovni zvezek. Odprite jo v Excelu in jo znova shranite ali pridobite novo kopijo.",
    encrypted: "Zvezek je šifriran z geslom. Odprite ga v Excelu in shranite kopijo brez gesla.",
    "old-xls": "Zvezek je v stari obliki .xls. Odprite ga v Excelu in ga shranite kot .xlsx.",
    "other-format": "Datoteka ni v obliki .xlsx, CSV ali TSV. Odprite jo v Excelu in jo shranite kot .xlsx.",
    "open-quote":
      "Narekovaj v tej vrstici ni pravilno zaprt. Znotraj celice v narekovajih ga podvojite ali pa ga odstranite.",
  },
  de: {
    empty: "Die Datei ist leer.",
    "too-large": `Die Datei liegt über der Grenze von ${FILE_MB} MB. Kopieren Sie nur die Listen in eine neue Mappe.`,
    "unpacks-too-large": `Entpackt liegt die Mappe über der Grenze von ${UNPACKED_MB} MB. Kopieren Sie nur die Listen in eine neue Mappe.`,
    corrupt:
      "Die Datei ist beschädigt, unvollständig oder keine Arbeitsmappe. Öffnen Sie sie in Excel und speichern Sie sie neu, oder besorgen Sie eine neue Kopie.",
    encrypted:
      "Die Mappe ist mit einem Kennwort verschlüsselt. Öffnen Sie sie in Excel und speichern Sie eine Kopie ohne Kennwort.",
    "old-xls": "Die Mappe hat das alte Format .xls. Öffnen Sie sie in Excel und speichern Sie sie als .xlsx.",
    "other-format":
      "Die Datei hat nicht das Format .xlsx, CSV oder TSV. Öffnen Sie sie in Excel und speichern Sie sie als .xlsx.",
    "open-quote":
      "Ein Anführungszeichen in dieser Zeile ist nicht richtig geschlossen. Verdoppeln Sie es innerhalb einer Zelle in Anführungszeichen, oder entfernen Sie es.",
  },
};

export function fileFaultText({ code, line }: FileFault, fileName: string, language: Language): string {
  return `${fileName}${line === undefined ? "" : `:${line}`}: ${TEXTS[language][code]}`;
}
