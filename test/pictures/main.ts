// Makes the pictures in docs/images. Needs LibreOffice, Poppler's pdftoppm and a Chromium browser.
import { mkdirSync } from "node:fs";
import path from "node:path";
import { EXAMPLE_JOB } from "../../src/model/example.ts";
import { planJob } from "../../src/planner/plan-job.ts";
import { resultSheets } from "../../src/report/result-sheets.ts";
import { nodeSolver } from "../../src/worker/node-solver.ts";
import { DATE, sampleOf } from "../report/samples.ts";
import { panePicture } from "./pane.ts";
import { renderSheets } from "./render.ts";

const IMAGES = path.resolve(import.meta.dirname, "../../docs/images");
mkdirSync(IMAGES, { recursive: true });

// The paper's example, with a material and marks so that the picture shows them.
const material = "L100x10 S355";
const job = {
  ...EXAMPLE_JOB,
  stock: EXAMPLE_JOB.stock.map((row) => ({ ...row, material })),
  order: EXAMPLE_JOB.order.map((row, index) => ({ ...row, material, mark: `P${101 + index}` })),
};
const plan = await planJob(job, nodeSolver);
const [summary, cuttingPlan] = resultSheets({ ...sampleOf(job), plan, language: "en", date: DATE, takenNames: [] });

const layouts = plan.groups.map(({ bars }) => bars.length);
const page = String(layouts.indexOf(Math.max(...layouts)) + 1);
const crop = (width: number, height: number) => [
  "-singlefile",
  "-r",
  "130",
  "-x",
  "40",
  "-y",
  "45",
  "-W",
  `${width}`,
  "-H",
  `${height}`,
];
await renderSheets([cuttingPlan], path.join(IMAGES, "plan"), ["-f", page, ...crop(1440, 760)]);
await renderSheets([summary], path.join(IMAGES, "summary"), crop(995, 636));

await panePicture();
