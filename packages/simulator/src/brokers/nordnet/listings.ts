import { type Instrument, type Kit, type MarketProfile, multiplierOf } from "../../kit/index.js";

export const MARKET: MarketProfile = {
  exchange: "XSTO",
  currency: "SEK",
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

export const MARKETS = [
  { market_id: 11, name: "Stockholm", country: "SE" },
  { market_id: 24, name: "Helsinki", country: "FI" },
];

/** An identifier is not the instrument's id, so that a client which mixes them up is found out. */
const IDENTIFIER_OFFSET = 695_600;

export function tradableOf({ id, exchange }: Instrument): { market_id: number; identifier: string } {
  return { market_id: exchange === "XHEL" ? 24 : 11, identifier: String(id - IDENTIFIER_OFFSET) };
}

export function byTradable({ market }: Kit, marketId: unknown, identifier: unknown): Instrument | undefined {
  const instrument = market.byId(Number(identifier) + IDENTIFIER_OFFSET);
  if (!instrument || instrument.kind === "index") return undefined;
  const tradable = tradableOf(instrument);
  return tradable.market_id === Number(marketId) && tradable.identifier === identifier ? instrument : undefined;
}

export function isinOf({ id }: Instrument): string {
  return `XX${String(id).padStart(10, "0")}`;
}

/** The fields that an instrument's record and its search rows have in common. */
export function identityOf({ id, symbol, name, currency, option }: Instrument): object {
  const kind = option ? { instrument_type: "OPT", instrument_group_type: "DERIVATIVES" } : undefined;
  return {
    instrument_id: id,
    symbol,
    name,
    currency,
    instrument_type: "ESH",
    instrument_group_type: "EQUITY",
    ...kind,
  };
}

export function instrumentRow(instrument: Instrument): object {
  const { exchange: mic, currency, option } = instrument;
  return {
    ...identityOf(instrument),
    isin_code: isinOf(instrument),
    multiplier: multiplierOf(instrument),
    ...(option && { strike_price: option.strike, expiration_date: option.expiry }),
    tradables: [
      { ...tradableOf(instrument), mic, lot_size: 1, tick_size_id: 1, price_unit: currency, display_order: 0 },
    ],
  };
}
