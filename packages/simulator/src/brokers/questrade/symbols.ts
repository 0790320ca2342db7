import { DAY, type Instrument, type Kit, type OptionInstrument, type OptionTerms } from "../../kit/index.js";
import { commaList } from "../../kit/internal.js";
import { instrumentOf, instrumentsOf, missing, type Questrade } from "./context.js";
import { midnightOf, stamp } from "./eastern.js";

const SEARCH_PAGE = 20;

/** `AAPL15Jan27C190.00`. */
export function optionSymbol({ underlying, expiry, right, strike }: OptionTerms): string {
  const [, day, month, year = ""] = new Date(expiry).toUTCString().split(" ");
  return `${underlying.symbol}${Number(day)}${month}${year.slice(2)}${right === "call" ? "C" : "P"}${strike.toFixed(2)}`;
}

const expiryStamp = (expiry: string): string => stamp(midnightOf(Date.parse(expiry) / DAY));

function matchRow({ symbol, id, name, kind, option, exchange, currency }: Instrument): object {
  return {
    symbol,
    symbolId: id,
    description: name.toUpperCase(),
    securityType: option ? "Option" : kind === "fund" ? "MutualFund" : "Stock",
    listingExchange: option ? "OPRA" : exchange,
    isTradable: true,
    isQuotable: true,
    currency,
  };
}

function detailsRow(kit: Kit, instrument: Instrument): object {
  const { option } = instrument;
  const underlyings = option ? [{ multiplier: 100, underlyingSymbol: option.underlying.symbol }] : [];
  return {
    ...matchRow(instrument),
    prevDayClosePrice: kit.market.quote(instrument).previousClose,
    tradeUnit: 1,
    hasOptions: !option,
    optionType: option ? { call: "Call", put: "Put" }[option.right] : null,
    optionRoot: option?.underlying.symbol ?? "",
    optionExpiryDate: option ? expiryStamp(option.expiry) : null,
    optionStrikePrice: option?.strike ?? null,
    optionContractDeliverables: { underlyings, cashInLieu: 0 },
    minTicks: [{ pivot: 0, minTick: kit.market.tickSizeOf(instrument) }],
  };
}

function expiryRow(underlying: Instrument, expiry: string, all: readonly OptionInstrument[]): object {
  const options = all.filter(({ option }) => option.expiry === expiry);
  const idAt = (strike: number, right: string): number | undefined =>
    options.find(({ option }) => option.strike === strike && option.right === right)?.id;
  const chainPerStrikePrice = [...new Set(options.map(({ option }) => option.strike))].map((strikePrice) => ({
    strikePrice,
    callSymbolId: idAt(strikePrice, "call"),
    putSymbolId: idAt(strikePrice, "put"),
  }));
  return {
    expiryDate: expiryStamp(expiry),
    description: underlying.name.toUpperCase(),
    listingExchange: "OPRA",
    optionExerciseType: "American",
    chainPerRoot: [{ optionRoot: underlying.symbol, chainPerStrikePrice, multiplier: 100 }],
  };
}

export function addSymbolRoutes({ kit, api }: Questrade): void {
  const describe = (found: readonly Instrument[]): object => ({ symbols: found.map((each) => detailsRow(kit, each)) });

  api.read("GET /symbols/{id}", ({ params }) => describe([instrumentOf(kit, params.id)]));

  api.read("GET /symbols", (request) => {
    const names = commaList(request.query.get("names"));
    if (names.length === 0) return describe(instrumentsOf(kit, request));
    return describe(names.flatMap((name) => kit.market.bySymbol(name) ?? kit.market.listings(name.toUpperCase())));
  });

  api.read("GET /symbols/search", ({ query }) => {
    const prefix = query.get("prefix");
    if (!prefix) throw missing("prefix");
    const offset = Number(query.get("offset"));
    const page = kit.market.search(prefix).slice(offset, offset + SEARCH_PAGE);
    return { symbols: page.map(matchRow) };
  });

  api.read("GET /symbols/{id}/options", ({ params }) => {
    const underlying = instrumentOf(kit, params.id);
    const options = underlying.option ? [] : kit.market.options(underlying);
    const expiries = new Set(options.map(({ option }) => option.expiry));
    return { optionChain: [...expiries].map((expiry) => expiryRow(underlying, expiry, options)) };
  });
}
