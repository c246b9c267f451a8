import { expect, test } from "vitest";
import { blemishes } from "./pane-tools.ts";
import { tourPane } from "./tour.ts";
import { useBrowser } from "./use-browser.ts";

const shared = useBrowser();

test.each([
  ["light", "en", "rgb(255, 255, 255)"],
  ["dark", "de", "rgb(41, 41, 41)"],
  ["high-contrast", "sl", "rgb(0, 0, 0)"],
] as const)("every state is accessible and fits 320 px: %s, %s", async (theme, language, background) => {
  const { errors, blocked, host } = await tourPane(
    shared.browser,
    shared.site,
    theme,
    language,
    async (state, { page }) => {
      expect.soft(await blemishes(page), state).toEqual([]);
      expect(await page.evaluate("getComputedStyle(root.firstChild).backgroundColor")).toBe(background);
      expect(await page.getAttribute("html", "lang")).toBe(language);
    },
  );
  expect([...errors, ...blocked, ...host.refused]).toEqual([]);
});
