import { readdirSync } from "node:fs";
import { WEB_FOLDER } from "../../src/scripts/build-web.ts";
import type { WorkerMessage } from "../../src/worker/protocol.ts";
import { threadedSolver } from "../../src/worker/threaded-solver.ts";
import { launchBrowser, openTab } from "../support/browser.ts";
import { serve } from "../support/server.ts";

// JSON has no Infinity, and bars to buy and absent limits need it.
const ENCODE = `(value) => JSON.stringify(value, (_, part) => (part === Infinity ? "Infinity" : part))`;
const decode = (text: string) =>
  JSON.parse(text, (_, part) => (part === "Infinity" ? Infinity : part)) as WorkerMessage;

/** A solver whose workers are the production bundle's own, running in Chromium. */
export async function chromiumSolver() {
  const [site, browser] = await Promise.all([serve(), launchBrowser()]);
  const { page } = await openTab(browser);
  const script = readdirSync(WEB_FOLDER).find((file) => /^solver\..*\.js$/.test(file));
  const listeners: ((message: WorkerMessage) => void)[] = [];
  await page.exposeFunction("heard", (worker: number, text: string) => listeners[worker]!(decode(text)));
  await page.goto(site.url);

  const solver = threadedSolver({
    cores: 2,
    start(assignment, listener) {
      const id = listeners.push(listener) - 1;
      const text = JSON.stringify(assignment, (_, part) => (part === Infinity ? "Infinity" : part)).replaceAll(
        '"Infinity"',
        "Infinity",
      );
      void page.evaluate(`{
        const worker = new Worker("${script}");
        worker.onmessage = ({ data }) => heard(${id}, (${ENCODE})(data));
        worker.postMessage(${text});
      }`);
      return () => void (listeners[id] = () => undefined);
    },
  });
  return { solver, close: () => browser.close().then(() => site.close()) };
}
