import {
  BrokerError,
  type Candle,
  type CandleOptions,
  candleRequest,
  type InstrumentRef,
  isWithin,
  type List,
  list,
  MINUTE,
  pages,
  requiredDecimal,
  toDate,
  toDecimal,
} from "../../../kit/index.js";
import { kindOf, toSymbol } from "../symbols.js";
import type { Bar } from "../types.js";
import { isDelayed } from "./feeds.js";
import type { Market } from "./quotes.js";

const TIMEFRAMES = {
  "1m": "1Min",
  "5m": "5Min",
  "15m": "15Min",
  "30m": "30Min",
  "1h": "1Hour",
  "4h": "4Hour",
  "1d": "1Day",
  "1w": "1Week",
  "1mo": "1Month",
} as const;
const PAGE_SIZE = 10_000;
/** The free plan's 15 minutes, and a little for a clock that is ahead. */
const DELAY_MS = 15.25 * MINUTE;

interface Query {
  readonly symbols: string;
  readonly timeframe: string;
}
type BarsReply = { bars: Readonly<Record<string, readonly Bar[]>>; next_page_token: string | null };

export function toCandle(raw: Pick<Bar, "t" | "o" | "h" | "l" | "c" | "v">, feed: string): Omit<Candle, "raw"> {
  const time = toDate(raw.t);
  if (!time) throw new BrokerError("invalid_reply", "The reply holds a bar with no time");
  const price = (value: number): string => requiredDecimal(value, "a bar's price");
  return {
    time,
    open: price(raw.o),
    high: price(raw.h),
    low: price(raw.l),
    close: price(raw.c),
    volume: toDecimal(raw.v),
    feed,
  };
}

function readPage({ kit, feeds }: Market, query: Query, signal: AbortSignal | undefined): Promise<BarsReply> {
  const kind = kindOf(query.symbols);
  if (kind === "option") return kit.call("listOptionBars", { query, signal });
  if (kind === "crypto") return kit.call("listCryptoBars", { path: { loc: feeds.crypto }, query, signal });
  // History has no delayed feed: the full one serves every plan, up to 15 minutes ago.
  return kit.call("listStockBars", {
    query: { ...query, feed: feeds.stock === "iex" ? "iex" : "sip", adjustment: "split" },
    signal,
  });
}

export function candles(market: Market, ref: InstrumentRef, options: CandleOptions | undefined): List<Candle<Bar>> {
  return list(async function* () {
    const [symbol, now, signal] = [toSymbol(ref), market.kit.clock.now(), options?.signal];
    const feed = market.feeds[kindOf(symbol)];
    const { name: timeframe, range } = candleRequest(options, TIMEFRAMES, now);
    // An end that the caller named is sent as it is, so that a range is never cut short in silence.
    const latest = isDelayed(feed) && !options?.to ? Math.max(now - DELAY_MS, +range.from) : +range.to;
    const query = {
      symbols: symbol,
      timeframe,
      start: range.from.toISOString(),
      end: new Date(latest).toISOString(),
      limit: PAGE_SIZE,
    };
    let isEmpty = true;
    const batches = pages<Bar>({
      what: "candles",
      key: ({ t }) => t,
      async read({ cursor }) {
        const page = { ...query, page_token: cursor };
        const { bars, next_page_token: next } = await readPage(market, page, signal);
        if (bars === undefined) throw new BrokerError("invalid_reply", "The reply holds no bars");
        return { rows: bars?.[symbol] ?? [], next };
      },
    });
    for await (const rows of batches) {
      isEmpty = false;
      yield rows.map((raw) => ({ ...toCandle(raw, feed), raw })).filter(({ time }) => isWithin(time, range));
    }
    // An unknown symbol has no bars either.
    if (isEmpty) await market.catalog.resolve(symbol, signal);
  });
}
