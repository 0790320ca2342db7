import { type Greeks, HOUR, type Instrument, jsonFields, type Kit, multiplierOf } from "../../kit/index.js";
import { isRecord, round } from "../../kit/internal.js";
import { instrumentOf, instrumentsOf, malformed, missing, type Questrade, tooLong } from "./context.js";
import { dayOf, midnightOf, stamp } from "./eastern.js";
import { quoteRow } from "./quote-row.js";
import type { Streams } from "./streams.js";

const MOST_OPTION_IDS = 100;
const MOST_LEGS = 4;

/** Of several instruments together, each with its weight. The volatility is in percent. */
function greeks(kit: Kit, legs: readonly { instrument: Instrument; weight: number }[]): object {
  const all = legs.map(({ instrument }): Partial<Greeks> => kit.market.greeks(instrument) ?? { delta: 1 });
  const total = (name: keyof Greeks): [string, number] => [
    name,
    round(
      legs.reduce((sum, { weight }, index) => sum + weight * (all[index]?.[name] ?? 0), 0),
      6,
    ),
  ];
  const underlying = legs[0]?.instrument.option?.underlying ?? legs[0]?.instrument;
  return {
    underlying: underlying?.symbol,
    underlyingId: underlying?.id,
    volatility: round(100 * (all.find((each) => each.impliedVolatility)?.impliedVolatility ?? 0), 4),
    ...Object.fromEntries((["delta", "gamma", "theta", "vega", "rho"] as const).map(total)),
  };
}

export function recordsIn(value: unknown, name: string): Record<string, unknown>[] {
  if (!Array.isArray(value) || !value.every(isRecord)) throw malformed(name);
  return value;
}

function filtered(kit: Kit, filter: Record<string, unknown>): Instrument[] {
  const { underlyingId, expiryDate, optionType, minstrikePrice, maxstrikePrice } = filter;
  if (typeof expiryDate !== "string") throw missing("expiryDate");
  const [lowest, highest] = [Number(minstrikePrice ?? 0), Number(maxstrikePrice || Infinity)];
  return kit.market
    .options(instrumentOf(kit, underlyingId))
    .filter(({ option }) => expiryDate.startsWith(option.expiry) && option.strike >= lowest && option.strike <= highest)
    .filter(({ option }) => !optionType || String(optionType).toLowerCase() === option.right);
}

function strategyRow(kit: Kit, variant: Record<string, unknown>): object {
  const legs = recordsIn(variant.legs, "legs").map(({ symbolId, action, ratio }) => {
    const instrument = instrumentOf(kit, symbolId);
    return { instrument, weight: ((action === "Sell" ? -1 : 1) * Number(ratio) * multiplierOf(instrument)) / 100 };
  });
  if (legs.length === 0 || legs.length > MOST_LEGS || legs.some(({ weight }) => !weight)) throw malformed("legs");
  const sum = (value: (instrument: Instrument, isLong: boolean) => number): number =>
    round(
      legs.reduce((total, { instrument, weight }) => total + weight * value(instrument, weight > 0), 0),
      5,
    );
  return {
    variantId: variant.variantId,
    bidPrice: sum((instrument, isLong) => kit.market.quote(instrument)[isLong ? "bid" : "ask"]),
    askPrice: sum((instrument, isLong) => kit.market.quote(instrument)[isLong ? "ask" : "bid"]),
    openPrice: null,
    ...greeks(kit, legs),
    isRealTime: true,
  };
}

function marketRow(name: string, now: number): object {
  const at = (hours: number): string => stamp(midnightOf(dayOf(now)) + hours * HOUR);
  const routes = { defaultTradingVenue: "AUTO", primaryOrderRoutes: ["AUTO"], secondaryOrderRoutes: ["AUTO"] };
  const hours = { extendedStartTime: at(7), startTime: at(9.5), endTime: at(16), extendedEndTime: at(20) };
  return {
    name,
    tradingVenues: [name],
    ...routes,
    level1Feeds: [name],
    level2Feeds: [],
    ...hours,
    snapQuotesLimit: 99_999,
  };
}

export function addQuoteRoutes(questrade: Questrade, streams: Streams): void {
  const { kit, markets } = questrade;
  const rowOf = (instrument: Instrument): object => quoteRow(kit.market.quote(instrument), questrade.delay);

  markets.read("GET ", ({ time }) => ({
    markets: ["TSX", "TSXV", "NASDAQ", "NYSE", "ARCA", "OPRA"].map((name) => marketRow(name, time)),
  }));
  markets.read("GET /quotes/{id}", ({ params }) => ({ quotes: [rowOf(instrumentOf(kit, params.id))] }));

  markets.read("GET /quotes", (request) => {
    const instruments = instrumentsOf(kit, request);
    const isStream = request.query.get("stream") === "true";
    return isStream ? streams.offer(request, instruments) : { quotes: instruments.map(rowOf) };
  });

  markets.read("POST /quotes/options", ({ body }) => {
    const { optionIds = [], filters = [], stream } = jsonFields(body);
    if (stream) throw malformed("stream");
    if (!Array.isArray(optionIds ?? [])) throw malformed("optionIds");
    const named = ((optionIds ?? []) as unknown[]).map((id) => instrumentOf(kit, id));
    if (named.length > MOST_OPTION_IDS) throw tooLong();
    const found = [...named, ...recordsIn(filters ?? [], "filters").flatMap((filter) => filtered(kit, filter))];
    const optionQuotes = found.flatMap((each) =>
      each.option ? [{ ...rowOf(each), ...greeks(kit, [{ instrument: each, weight: 1 }]), openInterest: 1200 }] : [],
    );
    return { optionQuotes };
  });

  markets.read("POST /quotes/strategies", ({ body }) => ({
    strategyQuotes: recordsIn(jsonFields(body).variants, "variants").map((variant) => strategyRow(kit, variant)),
  }));
}
