import type { Cookie, CookieJar } from "tough-cookie";
import { held } from "../core/clock.js";
import type { Context } from "../core/context.js";

/** Shorter cookie values are settings, not secrets. */
const SHORTEST_SECRET = 12;
const MOST_REMEMBERED_URLS = 256;

/** The cookies that a broker has set. The jar loads with the first one. */
export class Cookies {
  readonly #context: Context;
  /** Searching the jar costs a third of a call. Kept until the jar changes, and only for cookies that cannot expire. */
  readonly #found = new Map<string, readonly Cookie[]>();
  #jar: CookieJar | undefined;

  constructor(context: Context) {
    this.#context = context;
  }

  async remember(url: string, lines: readonly string[]): Promise<void> {
    const { CookieJar } = await held(this.#context.clock, import("tough-cookie"));
    this.#jar ??= new CookieJar();
    this.#found.clear();
    for (const line of lines) {
      const value = this.#jar.setCookieSync(line, url, { ignoreError: true })?.value ?? "";
      if (value.length >= SHORTEST_SECRET) this.#context.secrets.add(value);
    }
  }

  /** Adds the cookies for `url`. A name is sent once, since servers answer duplicates with 401. */
  addTo(headers: Record<string, string>, url: string): void {
    const stored = this.#found.get(url) ?? this.#find(url);
    if (stored.length === 0) return;
    const pairs = headers.cookie?.split(/;\s*/) ?? [];
    for (const { key, value } of stored) {
      if (!pairs.some((pair) => pair.startsWith(`${key}=`))) pairs.push(`${key}=${value}`);
    }
    headers.cookie = pairs.join("; ");
  }

  clear(): void {
    this.#jar?.removeAllCookiesSync();
    this.#found.clear();
  }

  #find(url: string): readonly Cookie[] {
    const cookies = this.#jar?.getCookiesSync(url, { sort: true }) ?? [];
    if (this.#found.size >= MOST_REMEMBERED_URLS) this.#found.clear();
    if (!cookies.some((cookie) => cookie.isPersistent())) this.#found.set(url, cookies);
    return cookies;
  }
}
