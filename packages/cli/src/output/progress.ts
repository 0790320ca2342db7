import type { Io } from "../shell/io.js";
import { jsonText } from "../shell/text.js";

export const CLEAR_LINE = "\r\u001b[K";

/** Reads a whole list before any of it is printed, so one that fails half-way cannot pass for complete. */
export async function readAll<Item>(items: AsyncIterable<Item>, noun: string, { stderr }: Io): Promise<Item[]> {
  const read: Item[] = [];
  let isShown = false;
  const show = (): void => {
    // Before the first item the client may be logging in, and asking for a code on this line.
    if (read.length === 0) return;
    isShown = true;
    const progress = { progress: noun, read: read.length };
    stderr.write(stderr.isTTY ? `${CLEAR_LINE}Reading ${noun}: ${read.length} so far` : `${jsonText(progress)}\n`);
  };
  const timer = setInterval(show, stderr.isTTY ? 250 : 5000);
  try {
    for await (const item of items) read.push(item);
    return read;
  } finally {
    clearInterval(timer);
    if (isShown && stderr.isTTY) stderr.write(CLEAR_LINE);
  }
}
