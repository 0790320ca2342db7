import type { Context } from "../core/context.js";
import { type Cookie, isSentTo, parseCookie } from "./cookie.js";

/** Shorter cookie values are settings, not secrets. */
const SHORTEST_SECRET = 12;
/** Past this, the oldest is dropped. */
const MOST_COOKIES = 180;

/** The cookies that a broker has set. Loading tough-cookie would add a third to the time from import to first reply. */
export class Cookies {
  readonly #context: Context;
  readonly #jar = new Map<string, Cookie>();

  constructor(context: Context) {
    this.#context = context;
  }

  remember(origin: URL, path: string, lines: readonly string[]): void {
    for (const line of lines) {
      const cookie = parseCookie(line, origin, path, this.#context.clock.now());
      if (!cookie) continue;
      if (cookie.value.length >= SHORTEST_SECRET) this.#context.secrets.add(cookie.value);
      this.#jar.set(`${cookie.domain};${cookie.path};${cookie.name}`, cookie);
      if (this.#jar.size > MOST_COOKIES) this.#jar.delete(this.#jar.keys().next().value ?? "");
    }
  }

  /** A name is sent once, with the value of its longest path, since servers answer duplicates with 401. */
  addTo(headers: Record<string, string>, origin: URL, path: string): void {
    if (this.#jar.size === 0) return;
    const now = this.#context.clock.now();
    const stored = [...this.#jar.values()].filter((cookie) => isSentTo(cookie, origin, path, now));
    if (stored.length === 0) return;
    const pairs = headers.cookie?.split(/;\s*/) ?? [];
    for (const { name, value } of stored.sort((a, b) => b.path.length - a.path.length)) {
      if (!pairs.some((pair) => pair.startsWith(`${name}=`))) pairs.push(`${name}=${value}`);
    }
    headers.cookie = pairs.join("; ");
  }

  clear(): void {
    this.#jar.clear();
  }
}
