import { buildWeb } from "../../src/scripts/build-web.ts";

/** Vitest's global set-up. `SKIP_BUILD=1` tests the bundle that is already there. */
export function setup() {
  if (!process.env.SKIP_BUILD) buildWeb();
}
