// Compiles the command and the library. Plain JavaScript, since an install from git runs it before anything is built.
import { spawnSync } from "node:child_process";
import { chmodSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("../..", import.meta.url));
const out = path.join(process.argv[2] ?? root, "dist", "node");
const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");

// Files of an earlier build would otherwise be packed.
rmSync(out, { recursive: true, force: true });
const project = path.join(root, "tsconfig.node.json");
const { status } = spawnSync(process.execPath, [tsc, "-p", project, "--outDir", out], { stdio: "inherit" });
if (status !== 0) process.exit(status ?? 1);
chmodSync(path.join(out, "cli", "main.js"), 0o755);
