import type { FileFault } from "../../model/file-fault.ts";

export class UnreadableFile extends Error {
  override readonly name = "UnreadableFile";
  readonly fault: FileFault;

  constructor(code: FileFault["code"], line?: number) {
    super(`The file cannot be read: ${code}`);
    this.fault = line === undefined ? { code } : { code, line };
  }
}
