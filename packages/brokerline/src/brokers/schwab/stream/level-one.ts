import { FIELDS, type Fields, type Item, nameInto, type Service } from "./fields.js";
import { QUOTE_FIELDS } from "./quotes.js";

/** Lays an item's changes over the record so far. It makes a new one, because earlier events still hold the old. */
export type Merge = (known: Fields, item: Item) => Fields;

type QuoteNumbers = Record<(typeof QUOTE_FIELDS)[number], number>;

/** Every tick of a quote stream passes here, and V8 builds a literal several times as fast as a copy. */
function mergeQuote(at: QuoteNumbers, known: Fields, item: Item): Fields {
  return {
    symbol: item.key,
    bid: item[at.bid] ?? known.bid,
    ask: item[at.ask] ?? known.ask,
    last: item[at.last] ?? known.last,
    bidSize: item[at.bidSize] ?? known.bidSize,
    askSize: item[at.askSize] ?? known.askSize,
    lastSize: item[at.lastSize] ?? known.lastSize,
    open: item[at.open] ?? known.open,
    high: item[at.high] ?? known.high,
    low: item[at.low] ?? known.low,
    previousClose: item[at.previousClose] ?? known.previousClose,
    volume: item[at.volume] ?? known.volume,
    status: item[at.status] ?? known.status,
    quoteTime: item[at.quoteTime] ?? known.quoteTime,
    tradeTime: item[at.tradeTime] ?? known.tradeTime,
    delayed: item.delayed ?? known.delayed,
  } satisfies Record<keyof QuoteNumbers | "symbol" | "delayed", unknown>;
}

/** The merge for a service of which the fields `selected` are subscribed. */
export function mergeFor(service: Service, selected: readonly string[]): Merge {
  const names: readonly string[] = FIELDS[service];
  const at = Object.fromEntries(QUOTE_FIELDS.map((name) => [name, names.indexOf(name)])) as QuoteNumbers;
  if (selected.every((name) => Object.hasOwn(at, name))) return (known, item) => mergeQuote(at, known, item);
  return (known, item) => nameInto({ ...known, symbol: item.key, delayed: item.delayed ?? known.delayed }, item, names);
}
