/** An error as Excel reports it to Office.js. */
export class HostError extends Error {
  readonly code: string;

  constructor(code: string, message = code) {
    super(message);
    this.code = code;
  }
}

export function requireThat(condition: unknown, message: string): asserts condition {
  if (!condition) throw new HostError("InvalidArgument", message);
}
