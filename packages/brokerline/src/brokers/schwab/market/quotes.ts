import { refList } from "../../../client/instruments.js";
import { BrokerError } from "../../../core/errors.js";
import { toDecimal, unlessZero } from "../../../model/decimal.js";
import type { InstrumentRef, Quote } from "../../../model/market.js";
import type { CallOptions } from "../../../model/options.js";
import { chunks } from "../../../paging/list.js";
import type { Schemas } from "../api.js";
import type { Parts } from "../parts.js";
import { currencyOf, toSymbol, unlisted } from "../symbols.js";

const MOST_SYMBOLS = 500;

export type QuoteRow = Schemas["QuoteResponseObject"];

export function timeOf(epochMs: number | bigint | undefined): Date | undefined {
  return epochMs ? new Date(Number(epochMs)) : undefined;
}

export function isHalted(status: string | undefined): boolean | undefined {
  return status === undefined ? undefined : status === "Halted";
}

function toQuote(symbol: string, raw: QuoteRow): Quote<QuoteRow> {
  // The other kinds of asset have a part of an equity's fields, under the same names.
  const quote: Schemas["QuoteEquity"] = raw.quote ?? {};
  return {
    symbol,
    instrumentId: symbol,
    bid: unlessZero(quote.bidPrice),
    ask: unlessZero(quote.askPrice),
    last: unlessZero(quote.lastPrice ?? quote.nAV),
    bidSize: toDecimal(quote.bidSize),
    askSize: toDecimal(quote.askSize),
    lastSize: toDecimal(quote.lastSize),
    open: unlessZero(quote.openPrice),
    high: unlessZero(quote.highPrice),
    low: unlessZero(quote.lowPrice),
    previousClose: unlessZero(quote.closePrice),
    volume: toDecimal(quote.totalVolume),
    currency: currencyOf(symbol),
    delayed: raw.realtime === undefined ? undefined : !raw.realtime,
    halted: isHalted(quote.securityStatus),
    time: timeOf(quote.quoteTime || quote.tradeTime),
    raw,
  };
}

/** The rows by symbol, and the symbols that Schwab does not know. */
export async function readQuotes(
  { transport }: Parts,
  symbols: readonly string[],
  signal: AbortSignal | undefined,
): Promise<{ rows: Map<string, QuoteRow>; invalid: string[] }> {
  const rows = new Map<string, QuoteRow>();
  const invalid: string[] = [];
  for (const batch of chunks([...new Set(symbols)], MOST_SYMBOLS)) {
    const { errors, ...found } = await transport.call("getQuotes", { query: { symbols: batch }, signal });
    for (const [symbol, row] of Object.entries(found)) rows.set(symbol, row as QuoteRow);
    invalid.push(...(errors?.invalidSymbols ?? []), ...(errors?.invalidCusips ?? []));
  }
  return { rows, invalid };
}

export async function quotes(
  parts: Parts,
  refs: readonly InstrumentRef[],
  options?: CallOptions,
): Promise<Quote<QuoteRow>[]> {
  const symbols = refList(refs).map(toSymbol);
  const { rows, invalid } = await readQuotes(parts, symbols, options?.signal);
  if (invalid.length > 0) throw unlisted(...invalid);
  // A future's root, such as /ES, is answered under its active contract.
  const activeContract = (root: string): QuoteRow | undefined =>
    [...rows.values()].find(
      (row) => row.assetMainType === "FUTURE" && row.reference?.product === root && row.reference.futureIsActive,
    );
  return symbols.map((symbol) => {
    const row = rows.get(symbol) ?? activeContract(symbol);
    if (!row) throw new BrokerError("invalid_reply", `The reply holds no quote for ${JSON.stringify(symbol)}`);
    return toQuote(row.symbol ?? symbol, row);
  });
}
