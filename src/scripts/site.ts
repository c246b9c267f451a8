import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { buildWeb, DEVELOPMENT_ADDRESS, MANIFEST, ROOT, WEB_FOLDER } from "./build-web.ts";

const USAGE = "Give the HTTPS address of the folder, such as: npm run site -- https://tools.example.com/groupcut";

/** `npm run site`. */
export function main(options: readonly string[]): void {
  if (options.length !== 1) throw new Error(USAGE);
  const address = siteAddress(options[0]!);
  const folder = path.join(ROOT, "site");
  buildWeb();
  rmSync(folder, { recursive: true, force: true });
  writeSite(address, folder);
  console.log(`Copy what is in ${folder} to ${address}`);
  console.log(`Then install ${address}manifest.xml as docs/deployment.md says.`);
}

/** The address of a folder, ending with a slash. */
export function siteAddress(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url?.protocol !== "https:" || /\.(html?|xml)$/i.test(url.pathname)) throw new Error(USAGE);
  if (url.username || url.password || /[?#]/.test(text)) {
    throw new Error(`The address may not hold a user name, a password, ? or #. ${USAGE}`);
  }
  return url.origin + url.pathname.replace(/\/*$/, "/");
}

/** Copies the built pages, and a manifest that looks for them at `address`. */
export function writeSite(address: string, folder: string): void {
  cpSync(WEB_FOLDER, folder, { recursive: true });
  const manifest = readFileSync(MANIFEST, "utf8").split(DEVELOPMENT_ADDRESS).join(address.replaceAll("&", "&amp;"));
  writeFileSync(path.join(folder, "manifest.xml"), manifest);
}
