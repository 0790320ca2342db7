import { raceAbort } from "../core/abort.js";
import { held } from "../core/clock.js";
import type { Context } from "../core/context.js";
import { messageOf } from "../core/errors.js";
import { Reply } from "../http/reply.js";
import { MINUTE } from "../model/time.js";
import { type CacheOptions, cacheFolder } from "./folder.js";
import { type Download, ListFiles } from "./list-files.js";

/** A list has tens of megabytes and can take most of a minute, so the limits of an ordinary call would not do. */
const DOWNLOAD = { timeoutMs: 5 * MINUTE, maxReplyBytes: 256 * 2 ** 20 };
/** A mistyped symbol must not cost a download each time. */
const RENEW_AFTER_MS = 30 * MINUTE;

type DownloadLimits = typeof DOWNLOAD;

export interface ListOptions extends CacheOptions {
  readonly timeoutMs?: number | undefined;
  readonly maxReplyBytes?: number | undefined;
}

/** What a broker says about its lists of one kind. */
export interface DownloadSource<Name extends string, List> {
  /** Whatever makes one client's lists differ from another's: the host, the environment, the user. No secret. */
  readonly scope: readonly (string | undefined)[];
  /** When a list that was downloaded at this time must no longer be used. */
  expiresAt(downloadedAt: number): number;
  /** It serves every caller, so it takes no signal. */
  download(name: Name, limits: DownloadLimits): Promise<Reply>;
  /** Throws if the reply holds no usable list, which is then not kept. */
  parse(name: Name, reply: Reply): List;
}

interface Loaded<List> {
  readonly list: List;
  readonly downloadedAt: number;
}

/**
 * A broker's lists of instruments, kept in memory and on disk so that the next process need not download them. Trouble
 * with the disk is logged, and costs only a download.
 */
export class InstrumentLists<Name extends string, List> {
  readonly #context: Context;
  readonly #options: ListOptions;
  readonly #source: DownloadSource<Name, List>;
  readonly #loaded = new Map<Name, Loaded<List> & { readonly expiresAt: number }>();
  readonly #loading = new Map<Name, Promise<List>>();
  readonly #renewedAt = new Map<Name, number>();

  constructor(context: Context, options: ListOptions, source: DownloadSource<Name, List>) {
    this.#context = context;
    this.#options = options;
    this.#source = source;
  }

  /** For callers that must not wait for a list. */
  inMemory(name: Name): List | undefined {
    const known = this.#loaded.get(name);
    return known && this.#context.clock.now() < known.expiresAt ? known.list : undefined;
  }

  async get(name: Name, signal: AbortSignal | undefined): Promise<List> {
    const known = this.inMemory(name);
    if (known !== undefined) return known;
    const load = async (): Promise<Loaded<List>> => (await this.#restore(name)) ?? this.#download(name);
    return raceAbort(this.#loading.get(name) ?? this.#load(name, load), signal);
  }

  /**
   * For a list that lacks what was looked for, since contracts are added during the day: downloads it again, unless
   * that was tried lately. The old list serves other callers meanwhile, and stays if the download fails. Returns
   * whether there is a new list.
   */
  async renew(name: Name, signal: AbortSignal | undefined): Promise<boolean> {
    const [known, now] = [this.#loaded.get(name), this.#context.clock.now()];
    if (!known) return false;
    let renewal = this.#loading.get(name);
    if (!renewal && now >= Math.max(known.downloadedAt, this.#renewedAt.get(name) ?? 0) + RENEW_AFTER_MS) {
      this.#renewedAt.set(name, now);
      renewal = this.#load(name, () => this.#download(name));
    }
    if (renewal) await raceAbort(renewal.then(undefined, this.#warn("downloaded again", name)), signal);
    return this.#loaded.get(name) !== known;
  }

  #load(name: Name, load: () => Promise<Loaded<List>>): Promise<List> {
    const remember = (loaded: Loaded<List>): List => {
      this.#loaded.set(name, { ...loaded, expiresAt: this.#source.expiresAt(loaded.downloadedAt) });
      return loaded.list;
    };
    const loading = load()
      .then(remember)
      .finally(() => this.#loading.delete(name));
    this.#loading.set(name, loading);
    return loading;
  }

  #restore(name: Name): Promise<Loaded<List> | undefined> {
    return this.#onDisk("read from disk", name, async (files, key) => {
      const saved = await files.read(key);
      if (!saved || !this.#isFresh(saved)) return undefined;
      const list = this.#source.parse(name, new Reply({ status: 200, headers: {}, body: saved.body }));
      return { list, downloadedAt: saved.downloadedAt };
    });
  }

  /** A time in the future is that of a clock which has since been set back, and says nothing of the list's age. */
  #isFresh({ downloadedAt }: Download): boolean {
    const now = this.#context.clock.now();
    return downloadedAt <= now && now < this.#source.expiresAt(downloadedAt);
  }

  async #download(name: Name): Promise<Loaded<List>> {
    const { timeoutMs = 0, maxReplyBytes = 0 } = this.#options;
    const downloadedAt = this.#context.clock.now();
    const reply = await this.#source.download(name, {
      timeoutMs: Math.max(timeoutMs, DOWNLOAD.timeoutMs),
      maxReplyBytes: Math.max(maxReplyBytes, DOWNLOAD.maxReplyBytes),
    });
    const list = this.#source.parse(name, reply);
    await this.#onDisk("saved to disk", name, (files, key) => files.write(key, { downloadedAt, body: reply.bytes }));
    return { list, downloadedAt };
  }

  #onDisk<T>(what: string, name: Name, work: (files: ListFiles, key: string) => Promise<T>): Promise<T | undefined> {
    const { broker, clock } = this.#context;
    const run = async (): Promise<T | undefined> => {
      const folder = cacheFolder(this.#options);
      // A replaced `fetch` can answer for any host, so its lists are kept apart from the host's own.
      const scope = JSON.stringify([...this.#source.scope, this.#options.fetch !== undefined]);
      return folder === undefined ? undefined : work(new ListFiles(folder), `${broker}/${name}/${scope}`);
    };
    return held(clock, run()).catch(this.#warn(what, name));
  }

  #warn(what: string, list: Name): (error: unknown) => undefined {
    const message = `A list of instruments could not be ${what}`;
    return (error) => void this.#context.logger.warn(message, { list, error: messageOf(error) });
  }
}
