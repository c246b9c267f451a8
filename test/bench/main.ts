// npm run bench -- [FOLDER or JOB.json ...] [--only TEXT] [--methods best,paper,best-fit] [--time-limit S] [--seed N] [--browser]
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { readJob } from "../../src/lists/read-job.ts";
import type { Job } from "../../src/model/job.ts";
import { buildWeb, ROOT } from "../../src/scripts/build-web.ts";
import { withSettings } from "../support/random-jobs.ts";
import { bestFitApplies } from "./best-fit.ts";
import { SEEDED_JOBS } from "./jobs.ts";
import type { Contender, Run } from "./run.ts";
import { HEADER, line, totals, type Reference, type Result } from "./table.ts";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: "string", default: "" },
    methods: { type: "string", default: "best,paper,best-fit" },
    "time-limit": { type: "string" },
    seed: { type: "string" },
    browser: { type: "boolean" },
  },
});

function fromFile(file: string): { job: Job; reference?: Reference } {
  const json = JSON.parse(readFileSync(file, "utf8"));
  const reading = readJob(json, { language: "en" });
  if (!reading.ok) throw new Error(`${file}: ${reading.problems[0]!.message}`);
  return { job: reading.job, reference: json.reference };
}

function jobFiles(given: string) {
  const place = path.resolve(process.env.INIT_CWD ?? ".", given);
  if (!statSync(place).isDirectory()) return [place];
  const files = readdirSync(place, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".json"));
  return files.sort().map((file) => path.join(place, file));
}

const jobs =
  positionals.length > 0
    ? positionals.flatMap(jobFiles).map((file) => ({ name: path.basename(file, ".json"), load: () => fromFile(file) }))
    : Object.entries(SEEDED_JOBS).map(([name, make]) => ({
        name,
        load: () => ({ job: make(), reference: undefined }),
      }));
const overrides = {
  ...(values["time-limit"] && { timeLimit: Number(values["time-limit"]) }),
  ...(values.seed && { seed: Number(values.seed) }),
};

if (values.browser) buildWeb();
else execFileSync(process.execPath, ["src/scripts/build-node.js"], { cwd: ROOT, stdio: "inherit" });

const results: Result[] = [];
console.log(HEADER);
for (const { name, load } of jobs.filter(({ name }) => name.includes(values.only))) {
  const { job, reference } = load();
  for (const contender of values.methods.split(",") as Contender[]) {
    if (contender === "best-fit" && !bestFitApplies(job)) continue;
    const command = ["--import", "tsx", "test/bench/run.ts", contender, values.browser ? "browser" : "node"];
    const output = execFileSync(process.execPath, command, {
      cwd: ROOT,
      input: JSON.stringify(withSettings(job, overrides)),
      encoding: "utf8",
    });
    results.push({ name, contender, reference, run: JSON.parse(output) as Run });
    console.log(line(results.at(-1)!));
  }
}
console.log(`\n${totals(results).join("\n")}`);
