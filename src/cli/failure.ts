export const STATUS = { done: 0, uncut: 1, badInput: 2, fault: 3, interrupted: 130 } as const;

/** Something that the user can put right. Each line of it is complete and in their language. */
export class BadInput extends Error {
  override readonly name = "BadInput";
  readonly lines: readonly string[];

  constructor(lines: readonly string[]) {
    super(lines[0]);
    this.lines = lines;
  }
}
