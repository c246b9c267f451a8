import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import type { Host } from "./host.ts";

export const CDN = "https://appsforoffice.microsoft.com/lib/1/hosted/";

const FOLDER = path.dirname(createRequire(import.meta.url).resolve("@microsoft/office-js/dist/office.js"));

/** The file of Microsoft's package that an address on their CDN stands for. */
export const officeFile = (url: string) => path.join(FOLDER, new URL(url).href.slice(CDN.length));

/** The script that must run before office.js. It needs a global `hostExecute`. */
export function bridgeScript(host: Host) {
  const bridge = readFileSync(path.join(import.meta.dirname, "bridge.js"), "utf8");
  return `globalThis.hostConfig = ${JSON.stringify(host.config)};\n${bridge}`;
}
