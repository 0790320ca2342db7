import type { Instrument, Kit, MarketProfile, OptionTerms } from "../../../kit/index.js";
import { AMERICAN_LISTINGS } from "../../../kit/internal.js";

export const FUTURE = "/ESZ7";

const shortDate = ({ expiry }: OptionTerms): string => expiry.replaceAll("-", "").slice(2);
const letterOf = ({ right }: OptionTerms): string => (right === "call" ? "C" : "P");
const termsOf = (option: OptionTerms): string => `${shortDate(option)}${letterOf(option)}${option.strike}`;

function optionSymbol(option: OptionTerms): string {
  const { underlying, strike } = option;
  if (underlying.future) return `.${underlying.symbol} EW1Z7 ${termsOf(option)}`;
  const thousandths = String(Math.round(strike * 1000)).padStart(8, "0");
  return `${underlying.symbol.replace("/", "").padEnd(6)}${shortDate(option)}${letterOf(option)}${thousandths}`;
}

export const MARKET: MarketProfile = {
  listings: [
    ...AMERICAN_LISTINGS,
    { symbol: "BRK/B", name: "Berkshire Hathaway Class B", exchange: "NYSE", price: 460 },
    { symbol: "SPX", name: "S&P 500 Index", exchange: "CBOE", kind: "index", price: 5400 },
    {
      ...{ symbol: FUTURE, name: "E-mini S&P 500", exchange: "CME", kind: "future", price: 5450, isMargined: true },
      ...{ multiplier: 50, tickSize: 0.25, future: { root: "ES", expiry: "2027-12-17" } },
    },
    { symbol: "BTC/USD", name: "Bitcoin", exchange: "CXTALP", kind: "crypto", price: 64_000 },
  ],
  optionSymbol,
  optionSize: ({ future, multiplier }) => (future ? { multiplier } : {}),
};

export function typeOf({ kind, option }: Instrument): string {
  if (option) return option.underlying.future ? "Future Option" : "Equity Option";
  return kind === "future" ? "Future" : kind === "crypto" ? "Cryptocurrency" : "Equity";
}

export const expiryOf = ({ option, future }: Instrument): string | undefined => (option ?? future)?.expiry;

/** Every share but the youngest. */
export const tradesInFractions = ({ kind, listedAt }: Instrument): boolean =>
  kind === "stock" && listedAt === undefined;

export const namesOf = (instrument: Instrument): Record<string, string> => ({
  symbol: instrument.symbol,
  "instrument-type": typeOf(instrument),
  "underlying-symbol": (instrument.option?.underlying ?? instrument).symbol,
});

/** DXLink's name for it. */
export function streamerSymbol({ symbol, kind, option, future }: Instrument): string {
  if (option) return `.${option.underlying.symbol}${termsOf(option)}${option.underlying.future ? ":XCME" : ""}`;
  if (future) return `${symbol.slice(0, -1)}${future.expiry.slice(2, 4)}:XCME`;
  return kind === "crypto" ? `${symbol}:CXTALP` : symbol;
}

/** Also finds an option whose chain nobody has asked for yet. */
export function findInstrument({ market }: Kit, symbol: unknown, type: unknown): Instrument | undefined {
  if (typeof symbol !== "string") return undefined;
  const underlying = String(type).endsWith("Option") && market.bySymbol(symbol.replace(/^\./, "").split(" ")[0]);
  if (underlying) market.options(underlying);
  const found = market.bySymbol(symbol);
  return found && typeOf(found) === type ? found : undefined;
}

export function findStreamed({ market }: Kit, symbol: string): Instrument | undefined {
  const listed = market.bySymbol(symbol);
  if (listed && streamerSymbol(listed) === symbol) return listed;
  return market.instruments.find((each) => streamerSymbol(each) === symbol);
}
