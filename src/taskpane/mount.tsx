import { FluentProvider, makeStyles, webDarkTheme, webLightTheme } from "@fluentui/react-components";
import { useSyncExternalStore, type ReactNode } from "react";
import { createRoot } from "react-dom/client";
import type { Language } from "../text/language.ts";
import { LanguageContext } from "./context.ts";
import { keepFocus } from "./keep-focus.ts";
import { SafetyNet } from "./parts/safety-net.tsx";

interface Look {
  readonly language: Language;
  /** The host's own theme, where it tells. Otherwise the system's is followed. */
  readonly hostIsDark?: () => boolean | undefined;
}

const systemDark = matchMedia("(prefers-color-scheme: dark)");
const highContrast = matchMedia("(forced-colors: active)");

const useStyles = makeStyles({ root: { height: "100%", overflowWrap: "anywhere" } });

export function mount(look: Look, content: ReactNode): void {
  const container = document.getElementById("root");
  if (!container) throw new Error("The page has no root element.");
  document.documentElement.lang = look.language;
  keepFocus(container);
  createRoot(container).render(<Themed {...look}>{content}</Themed>);
}

function Themed({ language, hostIsDark, children }: Look & { children: ReactNode }): ReactNode {
  // In high contrast the system's colours replace all others, so the host's theme has no say.
  const isDark = (): boolean => (highContrast.matches ? undefined : hostIsDark?.()) ?? systemDark.matches;
  const dark = useSyncExternalStore(watchTheme, isDark);
  return (
    <FluentProvider
      theme={dark ? webDarkTheme : webLightTheme}
      className={useStyles().root}
      style={{ colorScheme: dark ? "dark" : "light" }}
    >
      <LanguageContext value={language}>
        <SafetyNet language={language}>{children}</SafetyNet>
      </LanguageContext>
    </FluentProvider>
  );
}

/** Excel raises no event for a change of theme, so we look again whenever the planner comes back to the pane. */
function watchTheme(changed: () => void): () => void {
  const watching = new AbortController();
  const { signal } = watching;
  for (const query of [systemDark, highContrast]) query.addEventListener("change", changed, { signal });
  window.addEventListener("focus", changed, { signal });
  document.documentElement.addEventListener("pointerenter", changed, { signal });
  return () => watching.abort();
}
