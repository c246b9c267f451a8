import { setTimeout as pause } from "node:timers/promises";
import type { Browser, BrowserContextOptions } from "playwright-core";
import { openTab } from "../support/browser.ts";
import { Host, type HostOptions } from "./host.ts";
import { bridgeScript, CDN, officeFile } from "./office-js.ts";
import { declaredFunction } from "./requirement-sets.ts";
import { SOLVER_CONTROL } from "./solver-control.ts";

/** Milliseconds before each request is answered. A test that looks at unfinished work then fails every time. */
const DELAY = Number(process.env.EXCEL_DELAY ?? 0);

export interface ExcelOptions extends HostOptions {
  /** For the browser, such as `viewport` or `forcedColors`. */
  tab?: BrowserContextOptions;
  /** Runs before the page loads. */
  prepare?: (excel: { host: Host } & Awaited<ReturnType<typeof openTab>>) => unknown;
}

export type OpenExcel = Awaited<ReturnType<typeof openExcel>>;

/** Opens the add-in's page, with Microsoft's own office.js in place of their CDN and the test host as Excel. */
export async function openExcel(browser: Browser, site: { url: string }, options: ExcelOptions = {}) {
  const host = new Host(options);
  const tab = await openTab(browser, { viewport: { width: 320, height: 720 }, ...options.tab });
  const { page, context } = tab;
  await context.route(`${CDN}**`, (route) => route.fulfill({ path: officeFile(route.request().url()) }));
  await page.exposeFunction("hostExecute", async (request: string) => {
    if (DELAY > 0) await pause(DELAY);
    return host.execute(request);
  });
  await page.addInitScript(bridgeScript(host));
  await page.addInitScript(SOLVER_CONTROL);
  await options.prepare?.({ ...tab, host });
  await page.goto(`${site.url}taskpane.html`);
  await page.waitForFunction(() => (window as unknown as { ribbon: { isReady(): boolean } }).ribbon.isReady());

  return {
    ...tab,
    host,
    book: host.book,
    faults: host.faults,
    /** Resolves when the command is completed, which is before its work is. */
    clickRibbon: () => page.evaluate(`ribbon.click(${JSON.stringify(declaredFunction())})`),
    solver: {
      /** Searches that start from now on wait for `release`. */
      hold: () => page.evaluate("solverControl.hold()"),
      /** Resolves once a search is waiting. */
      held: () => page.evaluate("solverControl.held"),
      release: () => page.evaluate("solverControl.release()"),
      /** How many jobs have been sent to workers. */
      jobs: () => page.evaluate<number>("solverControl.jobs"),
    },
  };
}
