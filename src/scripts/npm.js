import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/**
 * Runs the npm that started us, through Node, so that Windows needs no shell.
 * @param {string[]} options
 */
export function npm(...options) {
  const script = process.env.npm_execpath;
  if (!script) throw new Error("Run this through npm: npm start, npm test or npm run site.");
  const command = [script, ...options, "--no-audit", "--no-fund"];
  const { status } = spawnSync(process.execPath, command, { cwd: ROOT, stdio: "inherit" });
  if (status !== 0) throw new Error(`npm ${options[0]} failed; its messages are above.`);
}
