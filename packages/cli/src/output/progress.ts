import type { Io } from "../shell/io.js";
import { clearStatus, showStatus } from "../shell/status-line.js";
import { jsonText } from "../shell/text.js";

const TICK_MS = 250;
const LINE_EVERY_MS = 5000;
const TICKS_A_SECOND = 1000 / TICK_MS;

/** Shows that `work` is going on: how many items it has, or on a terminal, until it has any, how long it has taken. */
export async function withProgress<Result>(
  noun: string,
  { stdin, stderr }: Io,
  work: () => Promise<Result>,
  count = (): number => 0,
): Promise<Result> {
  let ticks = 0;
  const show = (): void => {
    // The client may be logging in, and asking for a code on this line.
    if (stdin.readableFlowing) return;
    const seconds = Math.floor(++ticks / TICKS_A_SECOND);
    if (count() > 0) showStatus(stderr, `Reading ${noun}: ${count()} so far${seconds > 0 ? `, ${seconds} s` : ""}`);
    else if (seconds > 0) showStatus(stderr, `Reading ${noun}: ${seconds} s`);
  };
  const log = (): void => {
    if (count() > 0) stderr.write(`${jsonText({ progress: noun, read: count() })}\n`);
  };
  const timer = stderr.isTTY ? setInterval(show, TICK_MS) : setInterval(log, LINE_EVERY_MS);
  try {
    return await work();
  } finally {
    clearInterval(timer);
    clearStatus(stderr);
  }
}

/** Reads a whole list before any of it is printed, so one that fails half-way cannot pass for complete. */
export async function readAll<Item>(items: AsyncIterable<Item>, noun: string, io: Io): Promise<Item[]> {
  const read: Item[] = [];
  const work = async (): Promise<void> => {
    for await (const item of items) read.push(item);
  };
  await withProgress(noun, io, work, () => read.length);
  return read;
}
