import { useSyncExternalStore } from "react";

const wide = matchMedia("(min-width: 860px)");

function subscribe(changed: () => void): () => void {
  wide.addEventListener("change", changed);
  return () => wide.removeEventListener("change", changed);
}

export function useWide(): boolean {
  return useSyncExternalStore(subscribe, () => wide.matches);
}
