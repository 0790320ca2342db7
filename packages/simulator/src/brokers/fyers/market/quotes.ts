import { DAY, type Instrument, type Quote } from "../../../kit/index.js";
import { commaList, round } from "../../../kit/internal.js";
import type { Fyers } from "../context.js";
import { expiryEpoch, listed, placeOf, TICK_SIZE, tokenOf } from "../listings.js";
import { seconds } from "../time.js";
import { bodyOf, demand, type Fields, ok } from "../wire.js";

export interface Level {
  readonly price: number;
  readonly volume: number;
  readonly ord: number;
}

/** A side of the book, best first. */
export function levels(quote: Quote, side: "bid" | "ask", count: number): Level[] {
  return Array.from({ length: count }, (_, index) => ({
    price: round(quote[side] + (side === "ask" ? index : -index) * TICK_SIZE),
    volume: index === 0 ? quote[`${side}Size`] : 50 * index,
    ord: 1 + (index % 7),
  }));
}

function quoteRow({ instrument, last, previousClose, ...quote }: Quote): Fields {
  const isIndex = instrument.kind === "index";
  const ch = round(last - previousClose);
  return {
    symbol: instrument.symbol,
    exchange: instrument.exchange,
    fyToken: tokenOf(instrument),
    lp: last,
    ch,
    chp: round((100 * ch) / previousClose),
    prev_close_price: previousClose,
    bid: isIndex ? 0 : quote.bid,
    ask: isIndex ? 0 : quote.ask,
    volume: isIndex ? 0 : quote.volume,
    open_price: quote.open,
    high_price: quote.high,
    low_price: quote.low,
    tt: String(seconds(quote.time - (quote.time % DAY))),
  };
}

export function addQuoteRoutes({ kit, data, plan }: Fyers): void {
  const { market } = kit;

  function quotes(symbols: unknown, most: number): Fields {
    demand(Array.isArray(symbols) && symbols.length > 0, "No symbols are given");
    demand(symbols.length <= most, `At most ${most} symbols can be asked for`);
    const d = symbols.map((n) => {
      const instrument = market.bySymbol(n);
      if (instrument) return { n, s: "ok", v: quoteRow(market.quote(instrument)) };
      return { n, s: "error", v: { code: -300, errmsg: "The symbol is not valid" } };
    });
    return { s: "ok", code: 200, d };
  }

  // Official clients put a slash after the path.
  for (const slash of ["", "/"]) {
    data.read(`GET /quotes${slash}`, ({ query }) => quotes(commaList(query.get("symbols")), 50));
    data.read(`GET /depth${slash}`, ({ query }) => {
      const quote = market.quote(listed(kit, query.get("symbol")));
      const book = { bids: levels(quote, "bid", 5), ask: levels(quote, "ask", 5), tick_Size: TICK_SIZE };
      const day = { o: quote.open, h: quote.high, l: quote.low, c: quote.previousClose, v: quote.volume };
      const last = { ltp: quote.last, ltq: quote.lastSize, ltt: seconds(quote.time) };
      const row = { ...book, ...last, ...(query.get("ohlcv_flag") === "1" && day) };
      return { s: "ok", message: "", d: { [quote.instrument.symbol]: row } };
    });
  }
  data.read("POST /quotes", (request) => quotes(bodyOf(request).symbols, plan === "prime" ? 1000 : 50));

  function greeksOf(instrument: Instrument): Fields | undefined {
    const { delta, gamma, theta, vega, impliedVolatility } = (instrument.option && market.greeks(instrument)) ?? {};
    return impliedVolatility ? { delta, gamma, theta, vega, iv: round(100 * impliedVolatility) } : undefined;
  }

  data.read("GET /options-chain-v3", ({ query }) => {
    const underlying = listed(kit, query.get("symbol"));
    const count = Number(query.get("strikecount") ?? 1);
    demand(count >= 0 && count <= 50, "strikecount is 50 at most");
    const all = underlying.option ? [] : market.options(underlying);
    const days = [...new Set(all.map(({ option }) => option.expiry))];
    const day = query.get("timestamp") ? days.find((each) => expiryEpoch(each) === query.get("timestamp")) : days[0];
    demand(day, "There is no such expiry");
    const options = all.filter(({ option }) => option.expiry === day);
    const spare = 2 * Math.max(0, (options.length / 2 - 1) / 2 - count);
    const rows = [underlying, ...options.slice(spare, options.length - spare)].map((instrument) => {
      const { bid, ask, last, volume } = market.quote(instrument);
      const { right, strike = -1 } = instrument.option ?? {};
      const terms = { option_type: right ? { call: "CE", put: "PE" }[right] : "", strike_price: strike };
      return {
        symbol: instrument.symbol,
        fyToken: tokenOf(instrument),
        ...terms,
        bid,
        ask,
        ltp: last,
        volume,
        oi: right && 25_000,
        greeks: query.get("greeks") === "1" ? greeksOf(instrument) : undefined,
      };
    });
    const expiryData = days.map((each) => ({
      date: each.split("-").reverse().join("-"),
      expiry: expiryEpoch(each),
      expiry_flag: "W",
    }));
    return ok({ data: { expiryData, optionsChain: rows } });
  });

  data.read("GET /marketStatus", () => {
    const places = new Map(market.instruments.map((each) => [Object.values(placeOf(each)).join(), each]));
    const rows = [...places.values()].map((instrument) => {
      return { ...placeOf(instrument), market_type: "NORMAL", status: market.isOpen(instrument) ? "OPEN" : "CLOSED" };
    });
    return ok({ marketStatus: rows });
  });
}
