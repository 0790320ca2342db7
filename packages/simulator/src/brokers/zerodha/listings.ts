import type { Instrument, Kit, MarketProfile, OptionTerms } from "../../kit/index.js";
import { demand } from "./wire.js";

export const NIFTY = "NSE:NIFTY 50";
const SEGMENTS: Readonly<Record<string, number>> = { NSE: 1, NFO: 2, CDS: 3, BSE: 4, BFO: 5, BCD: 6, MCX: 7, NCO: 12 };
const INDICES = 9;

export function namesOf({ symbol }: Pick<Instrument, "symbol">): { exchange: string; tradingsymbol: string } {
  const [exchange = "", tradingsymbol = ""] = symbol.split(":");
  return { exchange, tradingsymbol };
}

/** The name under which the derivatives on a symbol are listed. */
export const rootOf = (symbol: string): string => (symbol === NIFTY ? "NIFTY" : symbol.replace(/^\w+:/, ""));

export const tokenOf = (instrument: Instrument): number =>
  instrument.id * 256 + (instrument.kind === "index" ? INDICES : (SEGMENTS[namesOf(instrument).exchange] ?? 1));

/** The fields by which every row names its instrument. */
export const identify = (instrument: Instrument): object => ({
  ...namesOf(instrument),
  instrument_token: tokenOf(instrument),
});

export const isDerivative = (instrument: Instrument): boolean => !/^[NB]SE:/.test(instrument.symbol);

export function byToken({ market }: Kit, token: unknown): Instrument | undefined {
  const instrument = typeof token === "number" ? market.byId(Math.floor(token / 256)) : undefined;
  return instrument && tokenOf(instrument) === token ? instrument : undefined;
}

export function tradable({ market }: Kit, { exchange, tradingsymbol }: Record<string, unknown>): Instrument {
  const instrument = market.bySymbol(`${exchange}:${tradingsymbol}`);
  demand(instrument && instrument.kind !== "index", "The instrument has expired or does not exist");
  return instrument;
}

function optionSymbol({ underlying, expiry, strike, right }: OptionTerms): string {
  const [year = "", month, day] = expiry.split("-");
  const date = `${year.slice(2)}${"_123456789OND"[Number(month)]}${day}`;
  return `NFO:${rootOf(underlying.symbol)}${date}${strike}${right.charAt(0).toUpperCase()}E`;
}

export const MARKET: MarketProfile = {
  exchange: "NSE",
  currency: "INR",
  tickSize: 0.05,
  symbolOf: (ticker) => `NSE:${ticker}`,
  optionSymbol,
  optionSize: () => ({ multiplier: 1, lotSize: 75 }),
  listings: [
    { symbol: "NSE:INFY", name: "INFOSYS", price: 1540 },
    { symbol: "NSE:SBIN", name: "STATE BANK OF INDIA", price: 820 },
    { symbol: "NSE:M&M", name: "MAHINDRA & MAHINDRA", price: 2900 },
    { symbol: "NSE:TCS", name: "TATA CONSULTANCY SERV LT", price: 3150 },
    { symbol: "NSE:ITC", name: "ITC", price: 430 },
    { symbol: NIFTY, name: "NIFTY 50", price: 24_000, kind: "index" },
  ],
};
