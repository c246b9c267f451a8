import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import type { ServerOptions } from "node:https";
import { createRequire } from "node:module";
import { homedir } from "node:os";
import path from "node:path";
import { MANIFEST, ROOT } from "./build-web.ts";
import { npm } from "./npm.js";

const SIDELOADER = { name: "office-addin-dev-settings", version: "4.0.0" };

export interface ExcelDesktop {
  /** A certificate for localhost that this computer trusts. The first time, the system asks the user. */
  certificate(): Promise<ServerOptions>;
  /** Registers the manifest and opens a workbook with the add-in. */
  sideload(): Promise<void>;
}

export function findExcel(): ExcelDesktop | undefined {
  if (!hasExcel()) return undefined;
  return {
    certificate: async () => (await import("office-addin-dev-certs")).getHttpsServerOptions(),
    // Its command line exits with 0 even when it fails, so we call the function.
    sideload: () => loadSideloader().sideloadAddIn(MANIFEST),
  };
}

function hasExcel(): boolean {
  if (process.platform === "win32") return spawnSync("reg", ["query", "HKCR\\Excel.Application\\CLSID"]).status === 0;
  const app = "Applications/Microsoft Excel.app";
  return process.platform === "darwin" && ["/", homedir()].some((folder) => existsSync(path.join(folder, app)));
}

/**
 * Fetched on first use, and without its peer: that is Microsoft's Agents Toolkit, which has a native build
 * that fails on many machines and which an XML manifest for Excel does not need.
 */
function loadSideloader(): { sideloadAddIn(manifest: string): Promise<void> } {
  const { name, version } = SIDELOADER;
  const folder = path.join(ROOT, "dist/tools", version);
  const installed = path.join(folder, "node_modules", name);
  if (!existsSync(installed)) {
    npm("install", `${name}@${version}`, "--prefix", folder, "--legacy-peer-deps", "--ignore-scripts");
  }
  return createRequire(import.meta.url)(installed);
}
