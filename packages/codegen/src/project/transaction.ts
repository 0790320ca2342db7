import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { SpecError } from "../document/index.js";
import { pinOf } from "./documents.js";

/** New contents by path from the root; `null` deletes the file. */
export type Writes = ReadonlyMap<string, string | Uint8Array | null>;

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Leaves out what would change nothing but line ends. */
export function effectiveWrites(root: string, writes: Writes): Writes {
  const differs = ([path, contents]: [string, string | Uint8Array | null]): boolean => {
    if (!existsSync(join(root, path))) return contents !== null;
    return contents === null || pinOf(readFileSync(join(root, path))) !== pinOf(Buffer.from(contents));
  };
  return new Map([...writes].filter(differs));
}

/**
 * Makes all the writes or none. Everything is written aside first, so a full disk touches nothing; then files are
 * swapped by renaming, which can be undone without writing.
 */
export function writeAll(root: string, writes: Writes): void {
  if (writes.size === 0) return;
  mkdirSync(root, { recursive: true });
  const aside = mkdtempSync(join(root, ".brokerline-codegen-"));
  // A path may start with `..`, which must not lead out of that folder.
  const staged = (side: string, path: string): string => join(aside, side, path.replaceAll("../", "(up)/"));
  const undo: (() => void)[] = [];
  const move = (from: string, to: string): void => {
    const created = mkdirSync(dirname(to), { recursive: true });
    if (created) undo.push(() => rmSync(created, { recursive: true }));
    renameSync(from, to);
    undo.push(() => renameSync(to, from));
  };
  // While a signal has a listener it cannot end the process, so Ctrl-C does not leave half a swap.
  const ignore = (): void => {};
  for (const signal of SIGNALS) process.on(signal, ignore);
  try {
    for (const [path, contents] of writes) {
      if (contents === null) continue;
      mkdirSync(dirname(staged("new", path)), { recursive: true });
      writeFileSync(staged("new", path), contents);
    }
    for (const [path, contents] of writes) {
      if (existsSync(join(root, path))) move(join(root, path), staged("old", path));
      if (contents !== null) move(staged("new", path), join(root, path));
    }
  } catch (error) {
    rollBack(undo, aside);
    rmSync(aside, { recursive: true, force: true });
    throw error;
  } finally {
    for (const signal of SIGNALS) process.off(signal, ignore);
  }
  rmSync(aside, { recursive: true, force: true });
}

/** The one failure after which files may differ from what they were. */
export class RollbackError extends SpecError {}

function rollBack(undo: (() => void)[], aside: string): void {
  try {
    for (const step of undo.reverse()) step();
  } catch (cause) {
    throw new RollbackError(`Writing failed, and so did undoing it (${cause}). The old files are in ${aside}/old`);
  }
}
