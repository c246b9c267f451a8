import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { ROOT } from "../../src/scripts/build-web.ts";
import { findBrowser, NO_BROWSER } from "../../src/scripts/find-browser.ts";
import { siteAddress } from "../../src/scripts/site.ts";

test.each([
  ["https://example.com", "https://example.com/"],
  ["https://Example.com:8443/tools/groupcut//", "https://example.com:8443/tools/groupcut/"],
  ["https://example.com/rez žage", "https://example.com/rez%20%C5%BEage/"],
])("the site %s is at %s", (given, address) => {
  expect(siteAddress(given)).toBe(address);
});

test.each([
  "example.com/groupcut",
  "http://example.com",
  "https://example.com/index.html",
  "https://example.com/?key=1",
  "https://example.com/#top",
  "https://me:secret@example.com",
])("%s is refused as a site's address", (given) => {
  expect(() => siteAddress(given)).toThrow("npm run site -- https://");
});

test.each([
  ["PATH", "google-chrome"],
  ["PROGRAMFILES(X86)", "Microsoft/Edge/Application/msedge.exe"],
])("a browser is found through %s", (variable, program) => {
  const folder = mkdtempSync(path.join(tmpdir(), "groupcut-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = path.join(folder, program);
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, "");
  expect(findBrowser({ [variable]: folder })).toBe(file);
});

test("with no browser, npm test fails and says what to install", () => {
  // Without `npm_execpath` the script can install nothing under the running tests.
  const env = { ...process.env, npm_execpath: "", CHROME_PATH: path.join(ROOT, "no-such-browser") };
  const { status, stderr } = spawnSync(process.execPath, ["src/scripts/run.js", "test", "no-such-test"], {
    cwd: ROOT,
    env,
  });
  expect([status, String(stderr).trim()]).toEqual([1, NO_BROWSER]);
});
