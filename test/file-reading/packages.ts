import { strToU8, zipSync } from "fflate";

const LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const links = (...targets) =>
  `<Relationships>${targets.map(([type, target], index) => `<Relationship Id="r${index}" Type="${LINKS}/${type}" Target="${target}"/>`).join("")}</Relationships>`;

/** A bare workbook with one sheet, Order, whose rows are given as XML. */
export function packageOf(sheetData, { parts = {}, workbook = "", level = 1 } = {}) {
  const all = {
    "_rels/.rels": links(["officeDocument", "xl/workbook.xml"]),
    "xl/workbook.xml": `<workbook><sheets><sheet name="Order" r:id="r0"/></sheets>${workbook}</workbook>`,
    "xl/_rels/workbook.xml.rels": links(
      ["worksheet", "/xl/worksheets/Sheet1.xml"],
      ["sharedStrings", "sharedStrings.xml"],
    ),
    "xl/worksheets/sheet1.xml": `<worksheet><sheetData>${sheetData}</sheetData></worksheet>`,
    ...parts,
  };
  const bytes = (content) => (typeof content === "string" ? strToU8(content) : content);
  return zipSync(Object.fromEntries(Object.entries(all).map(([path, content]) => [path, bytes(content)])), { level });
}
