#!/usr/bin/env node
import { nodeSolver } from "../worker/node-solver.ts";
import { run } from "./run.ts";

// The process ends by itself, since process.exit() would cut off output that a pipe has not taken yet.
process.exitCode = await run(process.argv.slice(2), nodeSolver);
