import { throwIfAborted } from "../../core/abort.js";
import { messageOf } from "../../core/errors.js";
import type { VenueCall } from "../../orders/venue.js";
import { lookUp } from "./market/instruments.js";
import { readQuotes } from "./market/quotes.js";
import type { Parts } from "./parts.js";
import { positions } from "./portfolio.js";

/** Each costs a call, of 120 in a minute. */
const MOST_SEARCHES = 30;

/** What positions and transactions say of an instrument. */
export interface Security {
  readonly symbol?: string | undefined;
  readonly assetType?: string | undefined;
  readonly description?: string | undefined;
}

/** A statement adds marks to a name, such as `F` for a foreign company, which a quote leaves out. */
function plainName(name: string): string {
  const words = name.toUpperCase().match(/[A-Z0-9]+/g) ?? [];
  while (words.length > 1 && /^(F|COM|NEW)$/.test(words.at(-1) ?? "")) words.pop();
  return words.join(" ");
}

/** Finds who paid a dividend, of which Schwab gives only the name: first among what the account holds or has traded. */
export class Payers {
  readonly #parts: Parts;
  readonly #call: VenueCall;
  readonly #bySymbol = new Map<string, Security>();
  readonly #byName = new Map<string, Map<string | undefined, Security>>();
  readonly #unnamed: string[] = [];
  readonly #searched = new Set<string>();
  #hasPositions = false;

  constructor(parts: Parts, call: VenueCall) {
    this.#parts = parts;
    this.#call = call;
  }

  add(security: Security | undefined): void {
    if (!security?.symbol || security.assetType === "OPTION" || this.#bySymbol.has(security.symbol)) return;
    this.#bySymbol.set(security.symbol, security);
    if (security.description) this.#name(security, security.description);
    else this.#unnamed.push(security.symbol);
  }

  /** Only market data names a stock. An app without it gets its transactions all the same. */
  async learn(names: readonly string[]): Promise<void> {
    const [{ context }, { accountId, signal }] = [this.#parts, this.#call];
    try {
      if (!this.#hasPositions) {
        this.#hasPositions = true;
        for (const { raw } of await positions(this.#parts, accountId, { signal }).all()) this.add(raw.instrument);
      }
      const { rows } = await readQuotes(this.#parts, this.#unnamed.splice(0), signal);
      for (const [symbol, { reference }] of rows) {
        const security = this.#bySymbol.get(symbol);
        if (security && reference?.description) this.#name(security, reference.description);
      }
      for (const name of names) await this.#search(name);
    } catch (error) {
      throwIfAborted(signal);
      context.logger.warn("Some dividends lack a symbol, as names could not be read", { error: messageOf(error) });
    }
  }

  /** A name that two securities share finds neither. */
  find(name: string | undefined): Security | undefined {
    const [only, another] = this.#byName.get(plainName(name ?? ""))?.values() ?? [];
    return another ? undefined : only;
  }

  async #search(text: string): Promise<void> {
    const name = plainName(text);
    if (!name || this.#byName.has(name) || this.#searched.has(name) || this.#searched.size >= MOST_SEARCHES) return;
    this.#searched.add(name);
    for (const found of await lookUp(this.#parts, text.replace(/ F$/, ""), "desc-search", this.#call)) {
      if (plainName(found.description ?? "") === name) this.#name(found, name);
    }
  }

  #name(security: Security, name: string): void {
    const key = plainName(name);
    this.#byName.set(key, (this.#byName.get(key) ?? new Map()).set(security.symbol, security));
  }
}
