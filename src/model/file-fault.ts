/** Why a file could not be opened at all. */
export interface FileFault {
  readonly code:
    "empty" | "too-large" | "unpacks-too-large" | "corrupt" | "encrypted" | "old-xls" | "other-format" | "open-quote";
  /** In a text file, from 1. */
  readonly line?: number;
}
