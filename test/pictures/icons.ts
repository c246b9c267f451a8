// Renders the drawings in `assets` at the sizes that the manifest names: npx tsx test/pictures/icons.ts
import { readFileSync } from "node:fs";
import path from "node:path";
import { ROOT } from "../../src/scripts/build-web.ts";
import { launchBrowser, openTab } from "../support/browser.ts";

const manifest = readFileSync(path.join(ROOT, "manifest.xml"), "utf8");
const browser = await launchBrowser();
const { page } = await openTab(browser);
for (const [file, name, size] of manifest.matchAll(/assets\/(\w+)-(\d+)\.png/g)) {
  await page.setViewportSize({ width: Number(size), height: Number(size) });
  await page.setContent(`<body style="margin: 0">${readFileSync(path.join(ROOT, `assets/${name}.svg`), "utf8")}`);
  await page.screenshot({ path: path.join(ROOT, file), omitBackground: true });
}
await browser.close();
