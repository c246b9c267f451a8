import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import path from "node:path";

export const ROOT = path.resolve(import.meta.dirname, "../..");
export const WEB_FOLDER = path.join(ROOT, "dist/web");

/** Builds the production bundle into `WEB_FOLDER`. */
export function buildWeb(): void {
  const webpack = createRequire(import.meta.url).resolve("webpack/bin/webpack.js");
  const { status } = spawnSync(process.execPath, [webpack], { cwd: ROOT, stdio: "inherit" });
  if (status !== 0) throw new Error("The build failed; webpack's messages are above.");
}
