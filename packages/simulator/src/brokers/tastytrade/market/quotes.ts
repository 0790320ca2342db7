import { htmlPage, type Instrument, type Kit, type Router } from "../../../kit/index.js";
import { malformed, money, wrapped, zoned } from "../wire.js";
import { FUTURE, findInstrument, typeOf } from "./listings.js";

const TYPES = {
  equity: "Equity",
  index: "Equity",
  "equity-option": "Equity Option",
  future: "Future",
  "future-option": "Future Option",
  cryptocurrency: "Cryptocurrency",
};
const MOST_SYMBOLS = 100;

function quoteRow({ market }: Kit, instrument: Instrument): object {
  const { bid, ask, last, bidSize, askSize, open, high, low, previousClose, volume, time } = market.quote(instrument);
  const isIndex = instrument.kind === "index";
  const top = isIndex
    ? { "bid-size": 0, "ask-size": 0 }
    : { bid, ask, "bid-size": bidSize, "ask-size": askSize, volume };
  const day = { last, mark: last, open, "day-high-price": high, "day-low-price": low, "prev-close": previousClose };
  return {
    symbol: instrument.symbol,
    "instrument-type": isIndex ? "Index" : typeOf(instrument),
    ...Object.fromEntries(Object.entries({ ...top, ...day }).map(([name, value]) => [name, money(value)])),
    ...{ "is-trading-halted": false, "halt-start-time": -1, "halt-end-time": -1 },
    "updated-at": new Date(time).toISOString(),
  };
}

/** A symbol that is unknown, or is given under another type, is left out. */
export function addQuoteRoute(kit: Kit, api: Router, isSandbox: boolean): void {
  api.read("GET /market-data/by-type", (request) => {
    if (isSandbox) throw htmlPage(502, "Bad Gateway");
    if (request.query.size > MOST_SYMBOLS) throw malformed("symbols", `are more than ${MOST_SYMBOLS}`);
    const found = Object.entries(TYPES).flatMap(([name, type]) =>
      request.query
        .getAll(name)
        .flatMap((symbol) => findInstrument(kit, symbol, type) ?? [])
        .filter(({ kind }) => (kind === "index") === (name === "index")),
    );
    return wrapped(request, { items: found.map((instrument) => quoteRow(kit, instrument)) });
  });
}

function sessionRow({ market, clock }: Kit, collection: string, instrument: Instrument | undefined): object {
  const closing = market.nextClose(instrument, clock.now());
  const opening = market.nextOpen(instrument, clock.now());
  const isOpen = market.isOpen(instrument);
  const next = { "open-at": zoned(opening), "close-at": zoned(market.nextClose(instrument, opening)) };
  const current = isOpen ? { "close-at": zoned(closing) } : next;
  return { "instrument-collection": collection, state: isOpen ? "Open" : "Closed", ...current, "next-session": next };
}

export function addSessionRoutes(kit: Kit, api: Router): void {
  api.read("GET /market-time/equities/sessions/current", (request) =>
    wrapped(request, sessionRow(kit, "Equity", undefined)),
  );
  api.read("GET /market-time/futures/sessions/current/{exchange}", (request) =>
    wrapped(request, sessionRow(kit, request.params.exchange ?? "", kit.market.bySymbol(FUTURE))),
  );
}
