import { HOUR, type Instrument, type Kit, multiplierOf, type Request, type Router } from "../../../kit/index.js";
import { commaList, round } from "../../../kit/internal.js";
import { cusipOf, isFund, problem } from "../wire.js";
import { easternLag } from "./calendar.js";
import { assetTypeOf, findInstrument } from "./listings.js";

const MOST_SYMBOLS = 500;

/** An expiry is stamped with midnight in New York. */
function futureTerms(instrument: Instrument): object | undefined {
  if (!instrument.future) return undefined;
  const day = Date.parse(instrument.future.expiry);
  const futureExpirationDate = day + easternLag(day) * HOUR;
  return { product: `/${instrument.future.root}`, futureExpirationDate, futureMultiplier: multiplierOf(instrument) };
}

function quoteRow(kit: Kit, instrument: Instrument, sections: readonly string[]): object {
  const { id, symbol, name, exchange, option } = instrument;
  const { bid, ask, last, bidSize, askSize, lastSize, ...day } = kit.market.quote(instrument);
  const assetMainType = assetTypeOf(instrument);
  const book = { bidPrice: bid, askPrice: ask, bidSize, askSize, lastSize, mark: last, quoteTime: day.time };
  const traded = {
    ...(assetMainType !== "INDEX" && book),
    ...(assetMainType === "FUTURE" && { tick: kit.market.tickSizeOf(instrument) }),
    lastPrice: last,
    openPrice: day.open,
    highPrice: day.high,
    lowPrice: day.low,
    closePrice: day.previousClose,
    netChange: round(last - day.previousClose),
    totalVolume: day.volume,
    tradeTime: day.time,
    securityStatus: "Normal",
  };
  const { closePrice, netChange, tradeTime, securityStatus } = traded;
  const quote =
    assetMainType === "MUTUAL_FUND" ? { nAV: last, closePrice, netChange, tradeTime, securityStatus } : traded;
  const terms = option && { multiplier: 100, strikePrice: option.strike, underlying: option.underlying.symbol };
  const reference = {
    cusip: cusipOf(instrument),
    description: name,
    exchangeName: exchange,
    ...terms,
    ...futureTerms(instrument),
  };
  const shows = (section: string): boolean =>
    sections.length === 0 || sections.some((s) => s === section || s === "all");
  const parts = { ...(shows("quote") && { quote }), ...(shows("reference") && { reference }) };
  return {
    assetMainType,
    ...(isFund(instrument) && { assetSubType: "ETF" }),
    symbol,
    ssid: id,
    realtime: true,
    ...parts,
  };
}

function quoteReply(kit: Kit, symbols: readonly string[], { query }: Request): Record<string, object> {
  if (symbols.length === 0 || symbols.length > MOST_SYMBOLS) throw problem(400, `Give 1 to ${MOST_SYMBOLS} symbols`);
  const rows: Record<string, object> = {};
  const invalidSymbols: string[] = [];
  for (const symbol of symbols) {
    const instrument = findInstrument(kit, symbol);
    // Schwab's description has no quote for a bond.
    if (instrument && instrument.kind !== "bond")
      rows[instrument.symbol] = quoteRow(kit, instrument, commaList(query.get("fields")));
    else invalidSymbols.push(symbol);
  }
  return invalidSymbols.length > 0 ? { ...rows, errors: { invalidSymbols } } : rows;
}

export function addQuoteRoutes(kit: Kit, router: Router): void {
  router.read("GET /quotes", (request) => quoteReply(kit, commaList(request.query.get("symbols")), request));
  router.read("GET /{symbol}/quotes", (request) => {
    const reply = quoteReply(kit, [request.params.symbol ?? ""], request);
    return reply.errors ? problem(404, "There is no such symbol") : reply;
  });
}
