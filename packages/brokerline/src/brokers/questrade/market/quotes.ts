import { BrokerError } from "../../../core/errors.js";
import { toDecimal } from "../../../model/decimal.js";
import type { Quote } from "../../../model/market.js";
import { toDate } from "../../../model/time.js";
import { chunks } from "../../../paging/list.js";
import { rowsOf } from "../../../paging/pages.js";
import type { Schemas } from "../api.js";
import type { Parts } from "../parts.js";
import { BATCH, type Listing } from "./instruments.js";

type QuoteRow = Schemas["Quote"] | Schemas["OptionQuote"];

export function toQuote<Row extends QuoteRow>(raw: Row, currency: string | undefined): Quote<Row> {
  return {
    symbol: raw.symbol,
    instrumentId: String(raw.symbolId),
    bid: toDecimal(raw.bidPrice),
    ask: toDecimal(raw.askPrice),
    bidSize: toDecimal(raw.bidSize),
    askSize: toDecimal(raw.askSize),
    // These are zero until there is a trade.
    last: toDecimal(raw.lastTradePrice || undefined),
    lastSize: toDecimal(raw.lastTradeSize || undefined),
    open: toDecimal(raw.openPrice || undefined),
    high: toDecimal(raw.highPrice || undefined),
    low: toDecimal(raw.lowPrice || undefined),
    volume: toDecimal(raw.volume),
    currency,
    delayed: raw.delay === undefined ? undefined : Boolean(raw.delay),
    halted: raw.isHalted,
    time: toDate(raw.lastTradeTime),
    raw,
  };
}

/** Reads the rows of any number of ids, by id. */
async function readAll<Row extends QuoteRow>(
  ids: readonly string[],
  read: (ids: number[]) => Promise<Row[] | undefined>,
): Promise<Map<string, Row>> {
  const replies = await Promise.all(chunks([...new Set(ids)].map(Number), BATCH).map(read));
  return new Map(replies.flatMap((rows) => rowsOf(rows, "quotes")).map((row) => [String(row.symbolId), row]));
}

function inOrder<Row extends QuoteRow>(listings: readonly Listing[], rows: Map<string, Row>): Quote<Row>[] {
  return listings.map(({ id, symbol, currency }) => {
    const row = rows.get(id);
    if (!row) throw new BrokerError("not_found", `Questrade gave no quote for ${symbol}`, { broker: "questrade" });
    return toQuote(row, currency);
  });
}

export async function quotes(
  { transport }: Parts,
  listings: readonly Listing[],
  signal: AbortSignal | undefined,
): Promise<Quote<Schemas["Quote"]>[]> {
  const read = async (ids: number[]): Promise<Schemas["Quote"][] | undefined> =>
    ((await transport.call("getQuotes", { query: { ids }, signal })) as Partial<Schemas["QuoteList"]>)?.quotes;
  const ids = listings.map(({ id }) => id);
  return inOrder(listings, await readAll(ids, read));
}

export function optionRows(
  { transport }: Parts,
  ids: readonly string[],
  signal: AbortSignal | undefined,
): Promise<Map<string, Schemas["OptionQuote"]>> {
  return readAll(ids, async (optionIds) => {
    const reply = await transport.call("getOptionQuotes", { body: { optionIds }, signal });
    return (reply as Partial<Schemas["OptionQuoteList"]>)?.optionQuotes;
  });
}

export async function optionQuotes(
  parts: Parts,
  listings: readonly Listing[],
  signal: AbortSignal | undefined,
): Promise<Quote<Schemas["OptionQuote"]>[]> {
  const ids = listings.map(({ id }) => id);
  return inOrder(listings, await optionRows(parts, ids, signal));
}
