import type { Instrument, Kit, MarketProfile, OptionTerms } from "../../kit/index.js";
import { Refusal } from "./wire.js";

export const TICK_SIZE = 0.01;
/** The most of a derivative that one order may be for. */
export const FREEZE_QUANTITY = 500;

/** What the data socket calls each index. */
export const INDEX_NAMES: Readonly<Record<string, string>> = {
  "NSE:NIFTY50-INDEX": "Nifty 50",
  "NSE:NIFTYIT-INDEX": "Nifty IT",
};

export const rootOf = ({ symbol }: Instrument): string => symbol.replace(/^\w+:|(50)?-\w+$/g, "");

function weeklySymbol({ underlying, expiry, strike, right }: OptionTerms): string {
  const month = "123456789OND"[Number(expiry.slice(5, 7)) - 1];
  const date = `${expiry.slice(2, 4)}${month}${expiry.slice(8)}`;
  return `NSE:${rootOf(underlying)}${date}${strike}${right === "call" ? "CE" : "PE"}`;
}

export const MARKET: MarketProfile = {
  exchange: "NSE",
  currency: "INR",
  tickSize: TICK_SIZE,
  symbolOf: (ticker) => `NSE:${ticker}-EQ`,
  optionSymbol: weeklySymbol,
  optionSize: () => ({ multiplier: 1, lotSize: 25 }),
  listings: [
    { symbol: "NSE:SBIN-EQ", name: "STATE BANK OF INDIA", price: 820 },
    { symbol: "NSE:INFY-EQ", name: "INFOSYS LIMITED", price: 1540 },
    { symbol: "NSE:M&M-EQ", name: "MAHINDRA & MAHINDRA LTD", price: 2900 },
    { symbol: "NSE:ITC-EQ", name: "ITC LTD", price: 430 },
    { symbol: "NSE:WIPRO-EQ", name: "WIPRO LTD", price: 260 },
    { symbol: "NSE:NIFTY50-INDEX", name: "NIFTY 50", price: 24_000, kind: "index" },
    { symbol: "NSE:NIFTYIT-INDEX", name: "NIFTY IT", price: 36_000, kind: "index" },
    { symbol: "MCX:GOLDM27DECFUT", name: "GOLD MINI DEC 27", price: 9100, kind: "future", exchange: "MCX" },
  ],
};

export const lotOf = ({ lotSize = 1 }: Instrument): number => lotSize;

export const isDerivative = ({ kind }: Instrument): boolean => kind === "option" || kind === "future";

export function placeOf(instrument: Instrument): { exchange: number; segment: number } {
  if (instrument.exchange === "MCX") return { exchange: 11, segment: 20 };
  return { exchange: instrument.exchange === "BSE" ? 12 : 10, segment: isDerivative(instrument) ? 11 : 10 };
}

export function typeOf({ kind, exchange }: Instrument): number {
  const future = exchange === "MCX" ? 30 : 11;
  const types: Partial<Record<Instrument["kind"], number>> = { bond: 5, fund: 9, index: 10, option: 15, future };
  return types[kind] ?? 0;
}

export const expiryOf = ({ option, future }: Instrument): string | undefined => (option ?? future)?.expiry;

export function tokenOf(instrument: Instrument): string {
  const { exchange, segment } = placeOf(instrument);
  return `${exchange}${segment}${expiryOf(instrument)?.replaceAll("-", "").slice(2) ?? "000000"}${instrument.id}`;
}

/** Options expire at 15:30 in India. */
export const expiryEpoch = (day: string): string => String(Date.parse(`${day}T15:30:00+05:30`) / 1000);

export function listed({ market }: Kit, symbol: unknown): Instrument {
  const instrument = market.bySymbol(symbol);
  if (instrument) return instrument;
  throw new Refusal(-300, "The symbol is not valid");
}
