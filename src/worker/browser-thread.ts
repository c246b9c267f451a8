import { loadHighs } from "../solver/engines/load-highs.ts";
import type { Assignment } from "./protocol.ts";
import { serve } from "./serve.ts";

const wasm = new URL("highs/runtime", import.meta.url);

self.onmessage = ({ data }: MessageEvent<Assignment>): void =>
  void serve(
    data,
    () => loadHighs(wasm.href),
    (message) => self.postMessage(message),
  ).catch(reportError);
