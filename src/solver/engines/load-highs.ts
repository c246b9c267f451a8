import loader, { type Highs, type InitOptions } from "highs";

// The package declares its types as CommonJS, which puts `default` one level deeper than its ES module has it.
const load = loader as unknown as (options: InitOptions) => Promise<Highs>;

/** Under Node, highs finds its WebAssembly by itself. */
export function loadHighs(wasmUrl?: string): Promise<Highs> {
  const silent = (): void => undefined;
  return load({ print: silent, printErr: silent, ...(wasmUrl !== undefined && { locateFile: () => wasmUrl }) });
}
