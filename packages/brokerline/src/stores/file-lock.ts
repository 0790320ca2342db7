import { mkdir, readdir, rename, rm, rmdir, stat, utimes, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { KeyedMutex } from "../core/mutex.js";
import type { SessionStore } from "../core/store.js";
import { hasCode, orUnavailable } from "./errors.js";
import { FILE_MODE, FOLDER_MODE, fileNameOf, sweep, temporaryPath } from "./files.js";
import { LEASE_MS, type Lease, withLease } from "./lease.js";
import { fateOf, newOwner } from "./owner.js";

/** A holder that is running but silent may only be busy, so it gets longer. */
const FROZEN_MS = 60_000;
/** Windows refuses to rename onto any folder, and says EPERM. */
const TAKEN = ["ENOTEMPTY", "EEXIST", ...(process.platform === "win32" ? ["EPERM", "EACCES"] : [])];

/**
 * The lock is a folder that holds one file, named after its owner. It is taken by renaming a prepared folder onto
 * it, which fails unless it is absent or empty. It is taken from a dead owner by deleting that owner's file by name,
 * which cannot touch a later owner's. So however many waiters take over at once, one of them gets it.
 */
class FolderLease implements Lease {
  readonly #owner = newOwner();
  readonly #path: string;
  readonly #prepared: string;
  #isPrepared = false;
  #lastSign = { sign: "", seenAt: 0 };

  constructor(path: string) {
    this.#path = path;
    this.#prepared = temporaryPath(path, this.#owner);
  }

  tryTake(): Promise<boolean> {
    return orUnavailable("The session lock", async () => {
      if (!this.#isPrepared) {
        await mkdir(this.#prepared, { recursive: true, mode: FOLDER_MODE });
        await writeFile(join(this.#prepared, this.#owner), "", { mode: FILE_MODE });
        this.#isPrepared = true;
      }
      return (await this.#moveIn()) || ((await this.#evictAbsent()) && this.#moveIn());
    });
  }

  renew(): Promise<void> {
    const now = new Date();
    return utimes(join(this.#path, this.#owner), now, now);
  }

  async release(): Promise<void> {
    if (this.#isPrepared) return rm(this.#prepared, { recursive: true, force: true });
    await rm(join(this.#path, this.#owner), { force: true, maxRetries: 3, recursive: true });
    await rmdir(this.#path);
  }

  async #moveIn(): Promise<boolean> {
    try {
      await rename(this.#prepared, this.#path);
    } catch (error) {
      if (hasCode(error, ...TAKEN)) return false;
      throw error;
    }
    this.#isPrepared = false;
    return true;
  }

  async #evictAbsent(): Promise<boolean> {
    try {
      const [owner] = await readdir(this.#path);
      if (owner !== undefined) {
        if (!(await this.#isAbsent(owner))) return false;
        await rm(join(this.#path, owner), { recursive: true, force: true });
      }
      await rmdir(this.#path);
    } catch (error) {
      if (!hasCode(error, "ENOENT", ...TAKEN)) throw error;
    }
    return true;
  }

  /** Silence is measured on our own steady clock, since the owner's may differ. */
  async #isAbsent(owner: string): Promise<boolean> {
    const fate = fateOf(owner);
    if (fate === "dead") return true;
    const sign = `${owner} ${(await stat(join(this.#path, owner))).mtimeMs}`;
    if (sign !== this.#lastSign.sign) this.#lastSign = { sign, seenAt: performance.now() };
    return performance.now() - this.#lastSign.seenAt > (fate === "alive" ? FROZEN_MS : LEASE_MS);
  }
}

export function withFileLock<T>(path: string, work: () => Promise<T>, signal?: AbortSignal): Promise<T> {
  return withLease(new FolderLease(path), work, signal);
}

/** A store's `withLock`, with its locks in `folder`. */
export function folderLocks(folder: string): SessionStore["withLock"] {
  const turns = new KeyedMutex();
  let swept: Promise<void> | undefined;
  return (key, work, signal) => {
    const lock = async (): ReturnType<typeof work> => {
      swept ??= sweep(folder);
      await swept;
      return withFileLock(join(folder, `${fileNameOf(key)}.lock`), work, signal);
    };
    return turns.run(key, lock, signal);
  };
}
