import { spawnSync } from "node:child_process";
import path from "node:path";
import { ROOT } from "./npm.js";

export { ROOT };
export const WEB_FOLDER = path.join(ROOT, "dist/web");
export const MANIFEST = path.join(ROOT, "manifest.xml");

/** Where `manifest.xml` looks for the pages. */
export const DEVELOPMENT_ADDRESS = "https://localhost:3000/";

/** Runs a program of an installed package, and says whether it succeeded. */
export function runTool(file: string, options: readonly string[] = []): boolean {
  const program = path.join(ROOT, "node_modules", file);
  return spawnSync(process.execPath, [program, ...options], { cwd: ROOT, stdio: "inherit" }).status === 0;
}

/** Builds the production bundle into `WEB_FOLDER`. */
export function buildWeb(): void {
  console.log("Building the pages...");
  if (!runTool("webpack/bin/webpack.js")) throw new Error("The build failed; webpack's messages are above.");
}
