import { parentPort, workerData } from "node:worker_threads";
import { loadHighs } from "../solver/engines/load-highs.ts";
import type { Assignment } from "./protocol.ts";
import { serve } from "./serve.ts";

await serve(workerData as Assignment, loadHighs, (message) => parentPort?.postMessage(message));
