import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

const read = (file: string) => readFileSync(createRequire(import.meta.url).resolve(file), "utf8");

/** The sets that the manifest asks for, such as `{ ExcelApi: "1.9" }`. The host has these and no more. */
export function declaredSets(): Record<string, string> {
  const sets = read("../../manifest.xml").matchAll(/<Set Name="(\w+)" MinVersion="([\d.]+)"/g);
  return Object.fromEntries([...sets].map(([, name, version]) => [name, version]));
}

/** What the manifest's Optimize button calls. */
export const declaredFunction = () => /<FunctionName>(.+?)</.exec(read("../../manifest.xml"))![1];

/** The minor version of ExcelApi that brought each member, by Microsoft's type declarations. */
const SINCE = new Map<string, number>();
const declarations = read("@types/office-js/index.d.ts");
const excel = declarations.slice(
  declarations.indexOf("declare namespace Excel {"),
  declarations.indexOf("End Excel APIs"),
);
for (const [, name, body] of excel.matchAll(/\n {4}class (\w+) extends([^]*?)\n {4}}/g)) {
  for (const [, version, member] of body!.matchAll(/\[Api set: ExcelApi 1\.(\d+)[^]*?\*\/\s*(?:readonly )?(\w+)/g)) {
    const key = `${name}.${member}`.toLowerCase();
    if (!SINCE.has(key)) SINCE.set(key, Number(version));
  }
}
// These have other names on the wire.
SINCE.set("worksheet.gridlines", SINCE.get("worksheet.showgridlines")!);
SINCE.set("application.createworkbook", 8).set("workbookcreated.open", 8);

export function isInSets(member: string, sets: Record<string, string>): boolean {
  return (SINCE.get(member.toLowerCase()) ?? Infinity) <= Number(sets.ExcelApi?.split(".")[1]);
}
