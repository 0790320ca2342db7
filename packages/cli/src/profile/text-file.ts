import { closeSync, openSync, readSync } from "node:fs";
import { encodingOf, withPlainLines } from "@brokerline/runtime/internal";
import { configError } from "./errors.js";

const MOST_BYTES = 2 ** 20;

/** A settings file or a message may start in any script, so more than its first character is looked at. */
export function utf16Of(bytes: Buffer): string | undefined {
  const encoding = encodingOf(bytes, 4096);
  return encoding === "utf-8" ? undefined : encoding;
}

/** Reads to the end, since a pipe has no size to ask for. */
function readBounded(path: string): Buffer {
  const buffer = Buffer.allocUnsafe(MOST_BYTES + 1);
  const file = openSync(path, "r");
  try {
    for (let size = 0; size <= MOST_BYTES; ) {
      const read = readSync(file, buffer, size, buffer.length - size, null);
      if (read === 0) return buffer.subarray(0, size);
      size += read;
    }
    throw new Error("it is over the limit of 1 MiB");
  } finally {
    closeSync(file);
  }
}

/** A byte that is not Unicode becomes U+FFFD, which `parseValue` refuses where it matters. */
export function decodeText(bytes: Buffer): string {
  const text = new TextDecoder(utf16Of(bytes) ?? "utf-8").decode(bytes);
  // DOS tools end a file with Ctrl-Z.
  return withPlainLines(text).replace(/\cZ\s*$/, "");
}

/** The text of a settings file, or nothing where there is no such file. */
export function readTextFile(path: string, name = path): string | undefined {
  try {
    return decodeText(readBounded(path));
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    // A Python environment is often a folder named .env.
    if (code === "ENOENT" || code === "EISDIR") return undefined;
    throw configError(`${name} cannot be read: ${code ?? message}`, "Correct the file or its permissions.");
  }
}
