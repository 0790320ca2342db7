import { SpecError } from "../document/index.js";

/** Text from a spec without the control characters that a terminal would obey. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, "\uFFFD");
}

/** The message of a fault in the input or the system, and the stack of a fault of ours. */
export function failureText(error: unknown): string {
  if (!(error instanceof Error)) return printable(String(error));
  return printable(error instanceof SpecError || "code" in error ? error.message : (error.stack ?? error.message));
}
