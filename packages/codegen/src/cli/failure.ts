import { SpecError } from "../document/index.js";

/** Exit status 1 is kept for an answer, such as a breaking change; 2 means that there is no answer. */
export const FAILED = 2;

/** Text from a spec without the control characters that a terminal would obey. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, "\uFFFD");
}

/** The message of a fault in the input or the system, and the stack of a fault of ours. */
export function failureText(error: unknown): string {
  if (!(error instanceof Error)) return printable(String(error));
  return printable(error instanceof SpecError || "code" in error ? error.message : (error.stack ?? error.message));
}
