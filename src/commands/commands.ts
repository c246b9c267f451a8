import type { Session } from "../planner/session.ts";

/** As in installed manifests. Office.js looks on `window` first, so no global and no element's id may match it. */
const OPTIMIZE = "groupCutOptimize";

/** Gives the ribbon's Optimize button its work. */
export function registerCommands(session: Session): void {
  Office.actions.associate(OPTIMIZE, (event: Office.AddinCommands.Event) => {
    // The pane has the progress and Stop, and it alone can explain why a sheet could not be written.
    showPane();
    void session.optimize({ from: "ribbon" }).then((outcome) => outcome === "failed" && showPane());
    // Office would queue further clicks until this, and end the command after five minutes.
    event.completed();
  });
}

/** Office may decline, and nothing depends on it. */
function showPane(): void {
  Office.addin.showAsTaskpane().catch(() => undefined);
}
