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

/** Lets a subclass put its private fields on an object that exists already. */
class Existing {
  constructor(target: object) {
    // biome-ignore lint/correctness/noConstructorReturn: that is what this class is for
    return target;
  }
}

/**
 * Gives a plain object a `raw` that spreads, compares and serializes as a value does. All share one getter, since a
 * closure for each would cost as much as the rest of the tick.
 */
class WithRaw extends Existing {
  static readonly #raw = {
    enumerable: true,
    configurable: true,
    get(this: WithRaw): QuoteRow {
      return rowAt(this.#tick);
    },
  };
  readonly #tick: Tick;

  constructor(quote: Omit<Quote, "raw">, tick: Tick) {
    super(quote);
    this.#tick = tick;
    Object.defineProperty(this, "raw", WithRaw.#raw);
  }
}

export function toStreamedQuote(instrument: Instrument, tick: Tick): Quote<QuoteRow> {
  return new WithRaw(quoteOf(instrument, tick.fields), tick) as object as Quote<QuoteRow>;
}
