import { type Instrument, type Kit, type MarketProfile, multiplierOf, type OptionTerms } from "../../kit/index.js";

/** As the Nordic exchanges name a derivative: the year's last digit, then A to L for the month, or for a put M to X. */
export function seriesOf(underlying: string, expiry: string, isPut = false): string {
  const letter = String.fromCharCode(64 + Number(expiry.slice(5, 7)) + (isPut ? 12 : 0));
  return `${underlying.replaceAll(" ", "")}${expiry[3]}${letter}`;
}

/** An option that does not end in its month's third week has its day in its name. */
function optionSymbol({ underlying, expiry, right, strike }: OptionTerms): string {
  const day = expiry.slice(8);
  const week = day >= "15" && day <= "21" ? "" : `${day}Y`;
  return `${seriesOf(underlying.symbol, expiry, right === "put")}${week}${strike}`;
}

export const MARKET: MarketProfile = {
  exchange: "XSTO",
  currency: "SEK",
  optionSymbol,
  listings: [
    { symbol: "VOLV B", name: "Volvo B", price: 270 },
    { symbol: "INVE B", name: "Investor B", price: 300 },
    { symbol: "SAND", name: "Sandvik", price: 220 },
    { symbol: "ATCO A", name: "Atlas Copco A", price: 180 },
    { symbol: "ALFA", name: "Alfa Laval", price: 450 },
    { symbol: "TIETO", name: "Tieto Stockholm", price: 200 },
    { symbol: "TIETO", name: "Tieto Helsinki", exchange: "XHEL", currency: "EUR", price: 18 },
    { symbol: "OMXS30", name: "Stockholm 30 Index", kind: "index", price: 2600 },
  ],
};

/** By market identifier code. */
export const MARKETS = new Map([
  ["XSTO", { market_id: 11, name: "Stockholm", country: "SE" }],
  ["XHEL", { market_id: 24, name: "Helsinki", country: "FI" }],
  ["XETR", { market_id: 4, name: "Frankfurt", country: "DE" }],
  ["XNYS", { market_id: 17, name: "New York", country: "US" }],
  ["XLON", { market_id: 40, name: "London", country: "GB" }],
  ["FNSE", { market_id: 53, name: "First North", country: "SE" }],
]);

/** An instrument's type and group. Those of shares and of exchange-traded funds are Nordnet's own. */
export function codesOf({ kind, exchange }: Instrument): [type: string, group: string] {
  if (kind === "option") return ["OPT", "DERIVATIVES"];
  if (kind === "future") return ["FUT", "DERIVATIVES"];
  if (kind === "bond") return ["BND", "BND"];
  if (kind === "fund") return MARKETS.has(exchange) ? ["UETF", "PAR"] : ["FND", "FND"];
  return [exchange === "FNSE" ? "ESHMTF" : "ESH", "EQ"];
}

/** An index has no order book, and a mutual fund is on no market. */
export const isTradable = ({ kind, exchange }: Instrument): boolean => kind !== "index" && MARKETS.has(exchange);

/** An identifier is not the instrument's id, so that a client which mixes them up is found out. */
const IDENTIFIER_OFFSET = 695_600;

export function tradableOf({ id, exchange }: Instrument): { market_id: number; identifier: string } {
  return { market_id: MARKETS.get(exchange)?.market_id ?? 0, identifier: String(id - IDENTIFIER_OFFSET) };
}

export function byTradable({ market }: Kit, marketId: unknown, identifier: unknown): Instrument | undefined {
  const instrument = market.byId(Number(identifier) + IDENTIFIER_OFFSET);
  if (!instrument || !isTradable(instrument)) return undefined;
  const tradable = tradableOf(instrument);
  return tradable.market_id === Number(marketId) && tradable.identifier === identifier ? instrument : undefined;
}

export function isinOf({ id, isin }: Instrument): string {
  return isin ?? `XX${String(id).padStart(10, "0")}`;
}

/** The fields that an instrument's record and its search rows have in common. */
export function identityOf(instrument: Instrument): object {
  const { id, symbol, name, currency } = instrument;
  const [type, group] = codesOf(instrument);
  return { instrument_id: id, symbol, name, currency, instrument_type: type, instrument_group_type: group };
}

function priceUnitOf({ kind, currency }: Instrument): string {
  if (kind === "bond") return "%";
  return currency === "GBP" ? "GBX" : currency;
}

export function instrumentRow({ market }: Kit, instrument: Instrument): object {
  const { exchange: mic, kind, option, future } = instrument;
  const underlying = option?.underlying ?? market.bySymbol(future?.root);
  const tradable = {
    mic,
    lot_size: 1,
    tick_size_id: mic === "XLON" ? 2 : 1,
    price_unit: priceUnitOf(instrument),
    display_order: 0,
  };
  return {
    ...identityOf(instrument),
    isin_code: isinOf(instrument),
    // Only `price_unit` tells of pence and percent.
    multiplier: Math.max(1, multiplierOf(instrument)),
    price_type: kind === "bond" ? "percentage" : "monetary_amount",
    strike_price: option?.strike,
    expiration_date: (option ?? future)?.expiry,
    underlyings: underlying && [
      { instrument_id: underlying.id, symbol: underlying.symbol, isin_code: isinOf(underlying) },
    ],
    tradables: isTradable(instrument) ? [{ ...tradableOf(instrument), ...tradable }] : undefined,
  };
}
