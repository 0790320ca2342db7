import type { operations } from "@brokerline/schwab-api";
import { BrokerError } from "../../../core/errors.js";
import { type Decimal, toDecimal } from "../../../model/decimal.js";
import type { CallOptions } from "../../../model/options.js";
import { toDate } from "../../../model/time.js";
import { rowsOf } from "../../../paging/pages.js";
import type { Schemas } from "../api.js";
import type { Parts } from "../parts.js";

type MoverParameters = operations["getMovers"]["parameters"];
export type MoverIndex = MoverParameters["path"]["symbol_id"];
export type MoverQuery = NonNullable<MoverParameters["query"]>;
export type Market = operations["getMarketHour"]["parameters"]["path"]["market_id"];

export interface Mover {
  symbol: string;
  name?: string | undefined;
  last?: Decimal | undefined;
  change?: Decimal | undefined;
  volume?: Decimal | undefined;
  raw: Schemas["Screener"];
}

/** One product's day. `isOpen` says that it trades on that day, not that it is trading now. */
export interface MarketHours {
  market: string;
  /** Such as `"EQ"`. Absent on a day when the market is closed. */
  product?: string | undefined;
  isOpen: boolean;
  /** `name` is Schwab's, such as `"regularMarket"`. */
  sessions: { name: string; start: Date; end: Date }[];
  raw: Schemas["Hours"];
}

export interface MarketHoursOptions extends CallOptions {
  /** `YYYY-MM-DD`. Default: today. */
  readonly date?: string | undefined;
}

export async function movers(
  { transport }: Parts,
  index: MoverIndex,
  options: MoverQuery & CallOptions = {},
): Promise<Mover[]> {
  const { sort, frequency, signal } = options;
  const reply = await transport.call("getMovers", { path: { symbol_id: index }, query: { sort, frequency }, signal });
  return rowsOf(reply.screeners, "movers").map((raw) => {
    const [last, change, volume] = [raw.lastPrice, raw.netChange, raw.volume].map(toDecimal);
    return { symbol: raw.symbol ?? "", name: raw.description, last, change, volume, raw };
  });
}

function sessionsOf({ sessionHours }: Schemas["Hours"]): MarketHours["sessions"] {
  const sessions = Object.entries(sessionHours ?? {}).flatMap(([name, spans = []]) =>
    spans.map((span) => {
      const [start, end] = [toDate(span.start), toDate(span.end)];
      if (!start || !end) throw new BrokerError("invalid_reply", "A market session has no time that can be read");
      return { name, start, end };
    }),
  );
  return sessions.sort((a, b) => a.start.getTime() - b.start.getTime());
}

export async function marketHours(
  { transport }: Parts,
  markets: readonly Market[],
  options: MarketHoursOptions = {},
): Promise<MarketHours[]> {
  const { date, signal } = options;
  if (!Array.isArray(markets) || markets.length === 0) {
    throw new BrokerError("invalid_argument", 'Markets must be given as a list, such as ["equity"]');
  }
  const reply = await transport.call("getMarketHours", { query: { markets: [...markets], date }, signal });
  return Object.entries(reply).flatMap(([market, products = {}]) =>
    Object.entries(products).map(([key, raw = {}]) => ({
      market,
      product: key === market ? undefined : key,
      isOpen: raw.isOpen === true,
      sessions: sessionsOf(raw),
      raw,
    })),
  );
}
