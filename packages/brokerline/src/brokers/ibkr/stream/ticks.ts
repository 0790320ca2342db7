import type { Instrument, Quote } from "../../../model/market.js";
import { type NamedFields, namedFields, type QuoteRow, quoteOf, rowOf } from "../market/quote-fields.js";

/**
 * A contract's state after a frame. V8 takes several times as long to copy a row, whose keys are sparse integers, as
 * to parse it. So the state is kept by name, and a row is made only for a reader who asks for it.
 */
export interface Tick {
  readonly fields: NamedFields;
  readonly frame: QuoteRow;
  row: QuoteRow | undefined;
}

function rowAt(tick: Tick): QuoteRow {
  tick.row ??= Object.assign(rowOf(tick.fields), tick.frame);
  return tick.row;
}

/** `keepsAll` is for a subscription to further fields, which only a row can hold. */
export function nextTick(before: Tick | undefined, frame: QuoteRow, keepsAll: boolean): Tick {
  const row = keepsAll ? { ...(before && rowAt(before)), ...frame } : undefined;
  return { fields: namedFields(frame, before?.fields), frame, row };
}

const TICK = Symbol("tick");
/** One getter for all quotes, since a closure for each would cost as much as the rest of the tick. */
const RAW = {
  enumerable: true,
  configurable: true,
  get(this: { [TICK]: Tick }): QuoteRow {
    return rowAt(this[TICK]);
  },
};

export function toStreamedQuote(instrument: Instrument, tick: Tick): Quote<QuoteRow> {
  const quote = Object.defineProperty(quoteOf(instrument, tick.fields), TICK, { value: tick, configurable: true });
  return Object.defineProperty(quote, "raw", RAW) as Quote<QuoteRow>;
}
