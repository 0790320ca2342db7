import type { Greeks, Kit, Quote } from "../../kit/index.js";
import { round } from "../../kit/internal.js";
import { isDelayed, tickerOf } from "./listings.js";

/** With two decimals at least. */
const price = (value: number): string => value.toFixed(8).replace(/0{1,6}$/, "");
const size = (value: number): string => String(value).replace(/\B(?=(\d{3})+$)/g, ",");
const forOptions = (value: (quote: Quote) => string) => (quote: Quote) => quote.instrument.option && value(quote);
const greek = (name: keyof Greeks) => (quote: Quote, kit: Kit) =>
  kit.market.greeks(quote.instrument)?.[name].toFixed(3);

const FIELDS = new Map<string, (quote: Quote, kit: Kit) => string | number | undefined>(
  Object.entries({
    31: ({ last }: Quote) => price(last),
    55: ({ instrument }: Quote) => tickerOf(instrument),
    70: ({ high }: Quote) => price(high),
    71: ({ low }: Quote) => price(low),
    82: ({ last, previousClose }: Quote) => (last > previousClose ? "+" : "") + price(last - previousClose),
    83: ({ last, previousClose }: Quote) => round(100 * (last / previousClose - 1)),
    84: ({ bid }: Quote) => price(bid),
    85: ({ askSize }: Quote) => size(askSize),
    86: ({ ask }: Quote) => price(ask),
    87: ({ volume }: Quote) => `${round(volume / 1e6)}M`,
    88: ({ bidSize }: Quote) => size(bidSize),
    7051: ({ instrument }: Quote) => instrument.name,
    7059: ({ lastSize }: Quote) => size(lastSize),
    7283: () => "24.5%",
    7295: ({ open }: Quote) => price(open),
    7296: () => "N/A",
    7308: greek("delta"),
    7309: greek("gamma"),
    7310: greek("theta"),
    7311: greek("vega"),
    7633: ({ instrument }: Quote, { market }: Kit) => {
      const greeks = market.greeks(instrument);
      return greeks && `${round(100 * greeks.impliedVolatility, 1)}%`;
    },
    7635: ({ last }: Quote) => price(last),
    7638: forOptions(({ instrument }) => String(100 + (instrument.id % 800))),
    7741: ({ previousClose }: Quote) => price(previousClose),
    7762: ({ volume }: Quote) => String(volume),
  }),
);

/** The values of the fields with these codes, and of those that IBKR adds unasked. */
export function quoteFields(kit: Kit, quote: Quote, codes: Iterable<string>): Record<string, string | number> {
  const row: Record<string, string | number> = { 6509: isDelayed(kit, quote.instrument) ? "DpB" : "RpB" };
  for (const code of codes) {
    const value = FIELDS.get(code)?.(quote, kit);
    if (value !== undefined) row[code] = value;
    if (code === "87") row["87_raw"] = quote.volume;
  }
  return row;
}

export function quoteHeader({ instrument, time }: Quote): object {
  return { conid: instrument.id, conidEx: String(instrument.id), _updated: time, server_id: "q0" };
}
