// Compiles the command and the library. Plain JavaScript, since an install from git runs it before anything is built.
import { spawnSync } from "node:child_process";
import { chmodSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { ROOT } from "./npm.js";

const out = path.join(process.argv[2] ?? ROOT, "dist", "node");
let tsc;
try {
  tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
} catch {
  console.error("The build tools are not installed. In a checkout, run npm ci --include=dev.");
  console.error(
    "npm cannot build for a global install from git: run npm pack GIT-URL, and install the file that it makes.",
  );
  process.exit(1);
}

// Files of an earlier build would otherwise be packed.
rmSync(out, { recursive: true, force: true });
const project = path.join(ROOT, "tsconfig.node.json");
const { status } = spawnSync(process.execPath, [tsc, "-p", project, "--outDir", out], { stdio: "inherit" });
if (status !== 0) process.exit(status ?? 1);
chmodSync(path.join(out, "cli", "main.js"), 0o755);
