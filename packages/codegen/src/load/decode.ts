import { encodingOf, withPlainLines } from "@brokerline/runtime/internal";
import { SpecError } from "../document/index.js";

export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf("\n"); at !== -1 && at < offset; at = text.indexOf("\n", at + 1)) line++;
  return line;
}

/** Text from UTF-8 or UTF-16, with no byte-order mark and with `\n` line ends. A legacy code page is not guessed. */
export function decodeText(bytes: Uint8Array, name: string): string {
  const encoding = encodingOf(bytes);
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const lossy = new TextDecoder(encoding).decode(bytes);
    const line = lineAt(lossy, lossy.indexOf("\uFFFD"));
    throw new SpecError(`${name}:${line}: this is not valid ${encoding.toUpperCase()}. Save the file as UTF-8.`);
  }
  if (text.includes("\0")) throw new SpecError(`${name} is not UTF-8 or UTF-16 text. Save the file as UTF-8.`);
  return withPlainLines(text);
}
