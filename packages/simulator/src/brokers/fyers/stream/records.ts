import type { Instrument, Kit, Quote } from "../../../kit/index.js";
import { INDEX_NAMES, tokenOf } from "../listings.js";
import { levels } from "../market/quotes.js";
import { seconds } from "../time.js";
import { NO_VALUE } from "./frames.js";

const SEGMENTS: Readonly<Record<string, string>> = { 1010: "nse_cm", 1011: "nse_fo", 1120: "mcx_fo", 1210: "bse_cm" };

const five = (stem: string): string[] => [1, 2, 3, 4, 5].map((level) => stem + level);

/** The wire names of each kind's fields, in the order of `valuesOf`. A star marks a price. */
const FIELDS = {
  scrip: "ltp* v ltt fdtm bq bs bp* sp* ltq tbq tsq ap* oi lo* h* yh* yl* lcl* ucl* op* c*".split(" "),
  index: "iv* ic* tvalue highPrice* lowPrice* openingPrice* yh* yl*".split(" "),
  depth: [
    ..."bp* bp1* bp2* bp3* bp4* sp* sp1* sp2* sp3* sp4* bq bq1 bq2 bq3 bq4 bs bs1 bs2 bs3 bs4".split(" "),
    ...five("bno"),
    ...five("sno"),
  ],
};

/** The JSON of the log-in reply. */
export function fieldLayout(): string {
  const kinds = Object.entries(FIELDS).map(([kind, names]) => {
    const fields = names.map((name, index) => ({
      fid: `${kind}-${index}`,
      fld: name.replace("*", ""),
      dataType: name.endsWith("*") ? "ConvNumber" : "Number",
    }));
    return { kind, fields };
  });
  const orders = Object.fromEntries(kinds.map(({ kind, fields }) => [kind, fields.map(({ fid }) => fid)]));
  return JSON.stringify({ version: "1", fields: kinds.flatMap(({ fields }) => fields), ...orders });
}

export const paise = (price: number): number => Math.round(price * 100);

export function instrumentOf({ market }: Kit, topic: string): Instrument | undefined {
  const [kind = "", segment, token] = topic.split("|");
  if (kind === "if") return market.bySymbol(Object.keys(INDEX_NAMES).find((symbol) => INDEX_NAMES[symbol] === token));
  const instrument = /^(sf|dp)$/.test(kind) ? market.byId(token) : undefined;
  return instrument && instrument.kind !== "index" && SEGMENTS[tokenOf(instrument).slice(0, 4)] === segment
    ? instrument
    : undefined;
}

export function valuesOf(topic: string, quote: Quote): number[] {
  if (topic.startsWith("dp")) {
    const book = [...levels(quote, "bid", 5), ...levels(quote, "ask", 5)];
    return [
      ...book.map(({ price }) => paise(price)),
      ...book.map(({ volume }) => volume),
      ...book.map(({ ord }) => ord),
    ];
  }
  const [last, close, open] = [paise(quote.last), paise(quote.previousClose), paise(quote.open)];
  const [high, low, time] = [paise(quote.high), paise(quote.low), seconds(quote.time)];
  if (topic.startsWith("if")) return [last, close, time, high, low, open, NO_VALUE, NO_VALUE];
  return [
    last,
    quote.volume,
    time,
    time,
    quote.bidSize,
    quote.askSize,
    paise(quote.bid),
    paise(quote.ask),
    quote.lastSize,
    10 * quote.bidSize,
    10 * quote.askSize,
    open,
    NO_VALUE,
    low,
    high,
    NO_VALUE,
    NO_VALUE,
    Math.round(close * 0.9),
    Math.round(close * 1.1),
    open,
    close,
  ];
}
