import {
  type Instrument,
  type Kit,
  multiplierOf,
  type OptionInstrument,
  type Request,
  type Router,
} from "../../../kit/index.js";
import { money, notFound, page, wrapped } from "../wire.js";
import { findInstrument, namesOf, streamerSymbol, tradesInFractions, typeOf } from "./listings.js";

const MICS: Readonly<Record<string, string>> = { NASDAQ: "XNAS", NYSE: "XNYS", ARCA: "ARCX" };
const DISPLAY_FACTOR = 0.01;

/** Together these tell what a point of an option on a future is worth. */
const pointValue = (instrument: Instrument): object => ({
  "notional-value": money(multiplierOf(instrument) * DISPLAY_FACTOR),
  "display-factor": money(DISPLAY_FACTOR),
});

function instrumentRow({ market }: Kit, instrument: Instrument): object {
  const { symbol, name: description, kind, option, future, exchange } = instrument;
  const [common, tick] = [
    { symbol, active: true, "streamer-symbol": streamerSymbol(instrument) },
    market.tickSizeOf(instrument),
  ];
  if (option) {
    const size = option.underlying.future
      ? { exchange, multiplier: "1.0", ...pointValue(instrument) }
      : { "shares-per-contract": multiplierOf(instrument) };
    const terms = { "expiration-date": option.expiry, "strike-price": money(option.strike) };
    return { ...common, ...namesOf(instrument), ...terms, ...size, "option-type": option.right === "call" ? "C" : "P" };
  }
  if (kind === "crypto") return { ...common, description, "tick-size": money(tick) };
  if (future) {
    const sizes = { "notional-multiplier": money(multiplierOf(instrument)), "tick-size": money(tick) };
    const product = { "product-code": future.root, "future-product": { code: future.root, description } };
    return { ...common, exchange, "expiration-date": future.expiry, ...sizes, ...product };
  }
  return {
    ...{ ...common, description, "instrument-type": "Equity", "listed-market": MICS[exchange] ?? exchange },
    ...{ "is-index": kind === "index", "is-fractional-quantity-eligible": tradesInFractions(instrument) || undefined },
    "tick-sizes": [{ threshold: "1.0", value: "0.0001" }, { value: money(tick) }],
  };
}

function expirationsOf({ market }: Kit, underlying: Instrument): object[] {
  const options = market.options(underlying);
  const side = (option: OptionInstrument): object => ({
    [option.option.right]: option.symbol,
    [`${option.option.right}-streamer-symbol`]: streamerSymbol(option),
  });
  return [...new Set(options.map(({ option }) => option.expiry))].map((expiry) => {
    const ofExpiry = options.filter(({ option }) => option.expiry === expiry);
    const strikes = [...new Set(ofExpiry.map(({ option }) => option.strike))].map((strike) =>
      Object.assign(
        { "strike-price": money(strike) },
        ...ofExpiry.filter(({ option }) => option.strike === strike).map(side),
      ),
    );
    const ofFuture = underlying.future && { "underlying-symbol": underlying.symbol, ...pointValue(underlying) };
    return { "expiration-date": expiry, "settlement-type": "PM", ...ofFuture, strikes };
  });
}

export function addInstrumentRoutes(kit: Kit, api: Router): void {
  const { market } = kit;
  const row = (instrument: Instrument): object => instrumentRow(kit, instrument);
  const named = ({ params: { symbol = "" } }: Request, type: string): Instrument => {
    const found = findInstrument(kit, type === "Future" ? symbol.replace(/^\/?/, "/") : symbol, type);
    if (!found) throw notFound("instrument");
    return found;
  };
  const futuresOf = (roots: readonly unknown[]): Instrument[] =>
    market.instruments.filter(({ future }) => future && (roots.length === 0 || roots.includes(future.root)));

  for (const [path, type] of Object.entries({
    equities: "Equity",
    "equity-options": "Equity Option",
    futures: "Future",
    "future-options": "Future Option",
    cryptocurrencies: "Cryptocurrency",
  }))
    api.read(`GET /instruments/${path}/{symbol}`, (request) => wrapped(request, row(named(request, type))));
  api.read("GET /instruments/equities", (request) => {
    const found = request.query.getAll("symbol[]").flatMap((symbol) => findInstrument(kit, symbol, "Equity") ?? []);
    return wrapped(request, { items: found.map(row) });
  });
  api.read("GET /instruments/futures", (request) =>
    page(request, futuresOf(request.query.getAll("product-code[]")), { usual: 1000, most: 1000 }, row),
  );
  api.read("GET /instruments/search", (request) => {
    const found = market.search(request.query.get("query") ?? "").slice(0, Number(request.query.get("limit") ?? 10));
    const items = found.map((each) => {
      return { symbol: each.symbol, description: each.name, exchange: each.exchange, "instrument-type": typeOf(each) };
    });
    return wrapped(request, { items });
  });
  api.read("GET /option-chains/{symbol}/nested", (request) => {
    const underlying = named(request, "Equity");
    const names = { "underlying-symbol": underlying.symbol, "root-symbol": underlying.symbol };
    return wrapped(request, {
      items: [{ ...names, "shares-per-contract": 100, expirations: expirationsOf(kit, underlying) }],
    });
  });
  api.read("GET /futures-option-chains/{symbol}/nested", (request) => {
    const futures = futuresOf([request.params.symbol]);
    if (futures.length === 0) throw notFound("product");
    const expirations = futures.flatMap((future) => expirationsOf(kit, future));
    return wrapped(request, { futures: futures.map(({ symbol }) => ({ symbol })), "option-chains": [{ expirations }] });
  });
}
