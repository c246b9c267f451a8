import type { Browser } from "playwright-core";
import { beforeAll, expect, onTestFinished } from "vitest";
import { openExcel, type ExcelOptions } from "../host/open-excel.ts";
import { launchBrowser } from "../support/browser.ts";
import { serve, type Site } from "../support/server.ts";

/** One browser and one server for a file's tests. */
export function useBrowser() {
  const shared = {
    browser: undefined as unknown as Browser,
    site: undefined as unknown as Site,
    /** The pane on the test host. The test fails on any error in the page or any call that the host refuses. */
    async openPane(options?: ExcelOptions) {
      const excel = await openExcel(shared.browser, shared.site, options);
      onTestFinished(async () => {
        await excel.close();
        expect([...excel.errors, ...excel.blocked, ...excel.host.refused]).toEqual([]);
      });
      return excel;
    },
  };
  beforeAll(async () => {
    [shared.browser, shared.site] = await Promise.all([launchBrowser(), serve()]);
    return () => Promise.all([shared.browser.close(), shared.site.close()]);
  });
  return shared;
}
