import { pause } from "../../../core/abort.js";
import { BrokerError } from "../../../core/errors.js";
import type { Quote } from "../../../model/market.js";
import { chunks } from "../../../paging/list.js";
import { rowsOf } from "../../../paging/pages.js";
import type { Parts } from "../parts.js";
import { DataLines } from "./data-lines.js";
import { find, type Listing } from "./instruments.js";
import { hasPrices, isSettled, QUOTE_READING, type QuoteRow, type Reading, toQuote } from "./quote-fields.js";

const BATCH = 50;
/** The waits between reads. An option's fields can take seven seconds to come. */
const POLLS_MS = [100, 250, 500, 1000, 1000, 2000, 2000, 2000];
/** An index has no bid, and a quiet contract no last price, so a row with some price is not waited for to the end. */
const POLLS_FOR_MISSING_PRICES = 3;

/** Quotes over REST, where a first read only subscribes and the fields trickle in afterwards. */
export class Snapshots {
  readonly lines: DataLines;
  readonly #parts: Parts;

  constructor(parts: Parts) {
    this.#parts = parts;
    this.lines = new DataLines(parts);
  }

  async quotes(listings: readonly Listing[], signal?: AbortSignal): Promise<Quote<QuoteRow>[]> {
    await this.announce(listings, signal);
    const conids = listings.map(({ id }) => id);
    const rows = await this.rows(conids, QUOTE_READING, signal);
    return listings.map((listing) => {
      const row = rows.get(listing.id);
      if (row && (hasPrices(row) || row[6509] !== undefined)) return toQuote(listing, row);
      throw new BrokerError("timeout", `IBKR sent no market data for ${listing.symbol}`, {
        broker: "ibkr",
        nextStep: "Check the account's market-data subscriptions, and that other programs have left it a data line.",
      });
    });
  }

  /** By contract, whatever has come in time. */
  async rows(conids: readonly string[], reading: Reading, signal?: AbortSignal): Promise<Map<string, QuoteRow>> {
    const rows = new Map<string, QuoteRow>();
    for (const batch of chunks([...new Set(conids)], BATCH)) {
      await this.lines.hold(batch, () => this.#poll(batch, reading, rows, signal));
    }
    return rows;
  }

  /** IBKR quotes a derivative only after its underlying has been searched for. */
  async announce(listings: readonly Listing[], signal?: AbortSignal): Promise<void> {
    for (const { underlying } of listings) {
      if (underlying === undefined) continue;
      const { warmed } = await this.#parts.access.reach("brokerage", signal);
      if (!warmed.has(`search ${underlying}`)) await find(this.#parts, underlying, false, signal);
      warmed.add(`search ${underlying}`);
    }
  }

  /** The snapshot that a what-if needs before it. */
  async touch(listings: readonly Listing[], signal?: AbortSignal): Promise<void> {
    await this.announce(listings, signal);
    const conids = listings.map(({ id }) => id);
    await this.lines.hold(conids, () => this.#read(conids, QUOTE_READING, signal));
  }

  async #poll(
    conids: readonly string[],
    reading: Reading,
    rows: Map<string, QuoteRow>,
    signal: AbortSignal | undefined,
  ): Promise<void> {
    let waiting = conids;
    const pollsWithPrices = new Map<string, number>();
    for (const waitMs of [0, ...POLLS_MS]) {
      if (waitMs > 0) await pause(this.#parts.context, waitMs, signal);
      for (const row of await this.#read(waiting, reading, signal))
        rows.set(String(row.conid), { ...rows.get(String(row.conid)), ...row });
      waiting = waiting.filter((conid) => {
        const row = rows.get(conid) ?? {};
        if (hasPrices(row)) pollsWithPrices.set(conid, (pollsWithPrices.get(conid) ?? 0) + 1);
        return !isSettled(row, reading) && (pollsWithPrices.get(conid) ?? 0) < POLLS_FOR_MISSING_PRICES;
      });
      if (waiting.length === 0) return;
    }
  }

  async #read(conids: readonly string[], { fields }: Reading, signal: AbortSignal | undefined): Promise<QuoteRow[]> {
    const query = { conids: [...conids], fields: [...fields] };
    return rowsOf(await this.#parts.transport.call("getMdSnapshot", { query, signal }), "quotes");
  }
}
