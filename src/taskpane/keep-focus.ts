const CONTROLS = "button:not(:disabled), input:not([hidden]), select, summary, a[href]";

/**
 * When the focused control goes away (Stop, a closed picker, a removed run), the focus moves to the nearest
 * one that is left. The browser would drop it, and a keyboard user would start again from the top.
 */
export function keepFocus(container: HTMLElement): void {
  let path: Element[] = [];
  container.addEventListener("focusin", (event) => {
    path = event.composedPath().filter((target) => target instanceof Element);
  });
  new MutationObserver(() => {
    // Without the focus, the planner is in the grid and must not be pulled out of it.
    if (path[0]?.isConnected !== false || document.activeElement !== document.body || !document.hasFocus()) return;
    for (const ancestor of path.filter((element) => element.isConnected)) {
      const control = [...ancestor.querySelectorAll<HTMLElement>(CONTROLS)].find((c) => c.offsetParent !== null);
      if (control) return control.focus({ preventScroll: true });
    }
  }).observe(container, { childList: true, subtree: true });
}
