import { BrokerError } from "../../../core/errors.js";
import type { MarketClock } from "../../../model/market.js";
import type { MarketClockOptions } from "../../../model/options.js";
import { rowsOf } from "../../../paging/pages.js";
import type { Schemas } from "../api.js";
import type { Parts } from "../parts.js";

/** Fyers' numbers for each exchange and its main segment. */
const MARKETS = new Map([
  ["NSE", { exchange: 10, segment: 10 }],
  ["BSE", { exchange: 12, segment: 10 }],
  ["MCX", { exchange: 11, segment: 20 }],
]);

/** Fyers tells only the state of the moment, and not when it will change. */
export async function marketClock(
  { transport, context }: Parts,
  options: MarketClockOptions = {},
): Promise<MarketClock<Schemas["MarketStatus"]>> {
  const name = String(options.exchange ?? "NSE").toUpperCase();
  const market = MARKETS.get(name);
  if (!market)
    throw new BrokerError("invalid_argument", `The exchange must be one of ${[...MARKETS.keys()].join(", ")}`);
  const { marketStatus } = await transport.call("getMarketStatus", { signal: options.signal });
  const raw = rowsOf(marketStatus, "markets").find(
    ({ exchange, segment, market_type = "NORMAL" }) =>
      exchange === market.exchange && segment === market.segment && market_type === "NORMAL",
  );
  if (!raw) throw new BrokerError("invalid_reply", `The reply holds no status of ${name}`);
  return { exchange: name, isOpen: raw.status === "OPEN", time: new Date(context.clock.now()), raw };
}
