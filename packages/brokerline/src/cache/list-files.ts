import { createHash } from "node:crypto";
import { readdir, rm, stat } from "node:fs/promises";
import { join } from "node:path";
import { parseObject } from "../core/json.js";
import { DAY } from "../model/time.js";
import { fileNameOf, readSmallFile, sweep, writeDurably } from "../stores/files.js";

const VERSION = 1;
const LARGEST_FILE = 400 * 2 ** 20;
const UNUSED_FOR_MS = 7 * DAY;
const NEWLINE = 0x0a;

/** A reply's body, as the broker sent it. */
export interface Download {
  /** When it was asked for. */
  readonly downloadedAt: number;
  readonly body: Uint8Array;
}

const sha256Of = (body: Uint8Array): string => createHash("sha256").update(body).digest("hex");

/** One file for each key: a line of JSON that describes the body, and then the body. */
export class ListFiles {
  readonly #folder: string;

  constructor(cacheFolder: string) {
    // Each version has a folder of its own, so that two releases on one machine leave each other's files alone.
    this.#folder = join(cacheFolder, `instruments-v${VERSION}`);
  }

  /** `undefined` if there is no such file. It throws if the file is damaged. */
  async read(key: string): Promise<Download | undefined> {
    const path = this.#pathOf(key);
    const content = await readSmallFile(path, LARGEST_FILE);
    if (content === "missing") return undefined;
    if (content === "too large") throw new Error(`${path} is too large`);
    const end = content.subarray(0, 1000).indexOf(NEWLINE);
    const { version, name, downloadedAt, sha256 } = parseObject(content.toString("utf8", 0, end)) ?? {};
    const body = content.subarray(end + 1);
    const isOurs = version === VERSION && name === fileNameOf(key) && typeof downloadedAt === "number";
    if (isOurs && sha256 === sha256Of(body)) return { downloadedAt, body };
    throw new Error(`${path} is damaged`);
  }

  async write(key: string, { downloadedAt, body }: Download): Promise<void> {
    await this.#prune();
    const header = JSON.stringify({ version: VERSION, name: fileNameOf(key), downloadedAt, sha256: sha256Of(body) });
    await writeDurably(this.#pathOf(key), Buffer.concat([Buffer.from(`${header}\n`), body]));
  }

  #pathOf(key: string): string {
    return join(this.#folder, `${fileNameOf(key)}.list`);
  }

  /** Removes the files of sources that are no longer used. Their times are the system's, whatever the client's clock. */
  async #prune(): Promise<void> {
    await sweep(this.#folder);
    for (const name of await readdir(this.#folder).catch(() => [])) {
      const path = join(this.#folder, name);
      const changedAt = (await stat(path).catch(() => undefined))?.mtimeMs ?? Infinity;
      if (/\.(list|tmp)$/.test(name) && changedAt < Date.now() - UNUSED_FOR_MS) await rm(path).catch(() => {});
    }
  }
}
