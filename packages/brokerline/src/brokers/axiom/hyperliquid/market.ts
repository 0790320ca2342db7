import { toLevel } from "../../../client/depth.js";
import { unknownSymbol } from "../../../client/instruments.js";
import { checkText } from "../../../core/arguments.js";
import { BrokerError } from "../../../core/errors.js";
import type { Decimal } from "../../../model/decimal.js";
import type { Candle, CandleInterval, Depth, DepthLevel } from "../../../model/market.js";
import type { CallOptions, RangeOptions } from "../../../model/options.js";
import { DAY, HOUR, MINUTE } from "../../../model/time.js";
import { isWithin, resolveRange } from "../../../paging/windows.js";
import { decimalIn, type Parts, rowsOf, type Schemas, unreadable } from "../parts.js";
import { info } from "./info.js";

type Market = Schemas["HyperliquidAsset"] & Schemas["HyperliquidContext"];
type RawCandle = Schemas["HyperliquidCandle"];

const OPERATION = "hyperliquidInfo";
const CANDLES = { usual: 500, kept: 5000 };
const LENGTH_MS: Readonly<Record<CandleInterval, number>> = {
  ...{ "1m": MINUTE, "5m": 5 * MINUTE, "15m": 15 * MINUTE, "30m": 30 * MINUTE, "1h": HOUR, "4h": 4 * HOUR },
  ...{ "1d": DAY, "1w": 7 * DAY, "1mo": 30 * DAY },
};

/** A coin is named as Hyperliquid does it, such as `"BTC"`. None of these needs a log-in. */
export interface HyperliquidMarket {
  /** By coin, the price between the best bid and ask. */
  mids(options?: CallOptions): Promise<Record<string, Decimal>>;
  /** Every perpetual, with its mark price, funding rate and open interest. */
  markets(options?: CallOptions): Promise<Market[]>;
  depth(coin: string, options?: CallOptions): Promise<Depth<Schemas["HyperliquidBook"]>>;
  /** Default: the last 500. Hyperliquid keeps 5,000 of each interval. */
  candles(coin: string, options: RangeOptions & { readonly interval: CandleInterval }): Promise<Candle<RawCandle>[]>;
}

const amount = (value: unknown): Decimal => decimalIn(OPERATION, value);

function toCandle(raw: RawCandle): Candle<RawCandle> {
  if (!Number.isSafeInteger(raw?.t)) throw unreadable(OPERATION, "a list of candles");
  const prices = { open: amount(raw.o), high: amount(raw.h), low: amount(raw.l), close: amount(raw.c) };
  return { time: new Date(raw.t), ...prices, volume: amount(raw.v), raw };
}

export function hyperliquidMarket(parts: Parts): HyperliquidMarket {
  return {
    async mids(call) {
      const mids = await info<object>(parts, { type: "allMids" }, call?.signal);
      if (typeof mids !== "object" || !mids || Array.isArray(mids)) throw unreadable(OPERATION, "a table of prices");
      return Object.fromEntries(Object.entries(mids).map(([coin, price]) => [coin, amount(price)]));
    },
    async markets(call) {
      type Reply = [Schemas["HyperliquidMeta"], Schemas["HyperliquidContext"][]];
      const reply = await info<Reply>(parts, { type: "metaAndAssetCtxs" }, call?.signal);
      const [assets, contexts] = [rowsOf(OPERATION, reply?.[0]?.universe), rowsOf(OPERATION, reply?.[1])];
      if (assets.length !== contexts.length) throw unreadable(OPERATION, "two lists of one length");
      return assets.map((asset, index) => ({ ...asset, ...contexts[index] }) as Market);
    },
    async depth(coin, call) {
      const body = { type: "l2Book", coin: checkText("The coin", coin) };
      const raw = await info<Schemas["HyperliquidBook"] | null>(parts, body, call?.signal);
      if (raw === null) throw unknownSymbol(coin);
      const side = (at: 0 | 1): DepthLevel[] =>
        rowsOf(OPERATION, raw.levels?.[at] as Schemas["HyperliquidLevel"][]).flatMap(({ px, sz, n }) =>
          toLevel(px, sz, n),
        );
      return { symbol: coin, bids: side(0), asks: side(1), raw };
    },
    async candles(coin, call) {
      if (!Object.hasOwn(LENGTH_MS, call?.interval)) {
        throw new BrokerError("invalid_argument", `The interval must be one of ${Object.keys(LENGTH_MS).join(", ")}`);
      }
      const [now, lengthMs] = [parts.context.clock.now(), LENGTH_MS[call.interval]];
      const range = resolveRange(call, now, CANDLES.usual * lengthMs);
      if (range.from.getTime() < now - CANDLES.kept * lengthMs) {
        throw new BrokerError("invalid_argument", `Hyperliquid keeps only the latest ${CANDLES.kept} candles`, {
          nextStep: "Ask with a later `from`, or a longer interval.",
        });
      }
      const interval = call.interval === "1mo" ? "1M" : call.interval;
      const req = { coin: checkText("The coin", coin), interval, startTime: +range.from, endTime: +range.to };
      const rows = await info<RawCandle[]>(parts, { type: "candleSnapshot", req }, call.signal);
      return rowsOf(OPERATION, rows)
        .map(toCandle)
        .filter(({ time }) => isWithin(time, range));
    },
  };
}
