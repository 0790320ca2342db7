import type { CookieJar } from "tough-cookie";
import { held } from "../core/clock.js";
import type { Context } from "../core/context.js";

/** Shorter cookie values are settings, not secrets. */
const SHORTEST_SECRET = 12;

/** The cookies that a broker has set. The jar loads with the first one. */
export class Cookies {
  readonly #context: Context;
  #jar: CookieJar | undefined;

  constructor(context: Context) {
    this.#context = context;
  }

  async remember(url: string, lines: readonly string[]): Promise<void> {
    const { CookieJar } = await held(this.#context.clock, import("tough-cookie"));
    this.#jar ??= new CookieJar();
    for (const line of lines) {
      const value = this.#jar.setCookieSync(line, url, { ignoreError: true })?.value ?? "";
      if (value.length >= SHORTEST_SECRET) this.#context.secrets.add(value);
    }
  }

  /** Adds the cookies for `url`. A name is sent once, since servers answer duplicates with 401. */
  addTo(headers: Record<string, string>, url: string): void {
    const stored = this.#jar?.getCookiesSync(url, { sort: true });
    if (!stored?.length) return;
    const pairs = headers.cookie?.split(/;\s*/) ?? [];
    for (const { key, value } of stored) {
      if (!pairs.some((pair) => pair.startsWith(`${key}=`))) pairs.push(`${key}=${value}`);
    }
    headers.cookie = pairs.join("; ");
  }

  clear(): void {
    this.#jar?.removeAllCookiesSync();
  }
}
