import { mkdir, open } from "node:fs/promises";
import { dirname } from "node:path";
import type { WriteHook, WriteRecord } from "brokerline";
import { jsonText } from "../shell/text.js";

const VERSION = 1;
const NEWLINE = 0x0a;

/** The file is opened for each line, so that it can be rotated, and shared by several processes. */
async function append(path: string, record: WriteRecord): Promise<void> {
  await mkdir(dirname(path), { recursive: true, mode: 0o700 });
  const file = await open(path, "a+", 0o600);
  try {
    const stats = await file.stat();
    // A full disk can leave half a line, which must not spoil the next.
    const last = stats.size > 0 ? (await file.read(Buffer.alloc(1), 0, 1, stats.size - 1)).buffer[0] : NEWLINE;
    await file.appendFile(`${last === NEWLINE ? "" : "\n"}${jsonText({ version: VERSION, ...record })}\n`);
    if (stats.isFile()) await file.datasync();
  } finally {
    await file.close();
  }
}

/** Appends a line of JSON for each record, after `first` has let the write pass. The line is on disk before a write leaves. */
export function auditLog(path: string, first: WriteHook | undefined): WriteHook {
  return async (record) => {
    await first?.(record);
    await append(path, record);
  };
}
