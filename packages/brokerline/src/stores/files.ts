import { constants } from "node:fs";
import { mkdir, open, readdir, rename, rm } from "node:fs/promises";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { digest } from "../core/digest.js";
import { hasCode } from "./errors.js";
import { fateOf, newOwner } from "./owner.js";

export const FILE_MODE = 0o600;
export const FOLDER_MODE = 0o700;

/** A name that is safe on every file system, whatever the key holds. It shows the broker and the environment. */
export function fileNameOf(key: string): string {
  const label = key.split(/[/#]/, 2).join("-").toLowerCase();
  return `${label.replace(/[^a-z0-9]+/g, "-").slice(0, 40)}-${digest(key, 20)}`.replace(/^-+/, "");
}

export function temporaryPath(path: string, owner: string): string {
  return `${path}.${owner}.tmp`;
}

/** Removes what killed processes of this machine have left behind. */
export async function sweep(folder: string): Promise<void> {
  for (const name of await readdir(folder).catch(() => [])) {
    const owner = /\.([^.]+)\.tmp$/.exec(name)?.[1];
    if (owner && fateOf(owner) === "dead") await rm(join(folder, name), { recursive: true }).catch(() => {});
  }
}

/** The file's bytes, or why there are none. */
export async function readSmallFile(path: string, mostBytes: number): Promise<Buffer | "missing" | "too large"> {
  // Without O_NONBLOCK, opening a pipe that has no writer would never return.
  const file = await open(path, constants.O_RDONLY | (constants.O_NONBLOCK ?? 0)).catch((error: unknown) => {
    if (!hasCode(error, "ENOENT")) throw error;
  });
  if (!file) return "missing";
  try {
    const stats = await file.stat();
    if (!stats.isFile()) throw new Error(`${path} is not a regular file`);
    return stats.size > mostBytes ? "too large" : await file.readFile();
  } finally {
    await file.close();
  }
}

/** Replaces the file in one step, and returns once a power cut can no longer undo that. */
export async function writeDurably(path: string, content: string | Uint8Array): Promise<void> {
  const created = await mkdir(dirname(path), { recursive: true, mode: FOLDER_MODE });
  const temporary = temporaryPath(path, newOwner());
  try {
    const file = await open(temporary, "wx", FILE_MODE);
    try {
      await file.writeFile(content);
      await file.sync();
    } finally {
      await file.close();
    }
    await replace(temporary, path);
  } catch (error) {
    await rm(temporary, { force: true });
    throw error;
  }
  await syncFolder(dirname(path));
  if (created) await syncFolder(dirname(created));
}

/** Windows refuses for a moment while a reader or a virus scanner has the file open. */
async function replace(from: string, to: string, triesLeft = 20): Promise<void> {
  try {
    await rename(from, to);
  } catch (error) {
    if (process.platform !== "win32" || triesLeft === 0 || !hasCode(error, "EPERM", "EACCES", "EBUSY")) throw error;
    await sleep(50);
    await replace(from, to, triesLeft - 1);
  }
}

export async function syncFolder(path: string): Promise<void> {
  try {
    const folder = await open(path, "r");
    await folder.sync().finally(() => folder.close());
  } catch (error) {
    // Windows and some network file systems cannot sync a folder.
    if (!hasCode(error, "EPERM", "EACCES", "EISDIR", "EINVAL", "ENOTSUP")) throw error;
  }
}
