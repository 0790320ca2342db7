import type { InstrumentRef } from "brokerline";
import { inputs, timeSchema, type VerbInput } from "brokerline/model";
import { isNested } from "brokerline/model/internal";
import { z } from "zod";
import { Refusal } from "../errors.js";

/** How one input of a verb is written in a query. */
export interface QueryForm {
  readonly shape: z.ZodRawShape;
  read(query: Readonly<Record<string, unknown>>): unknown;
}

function form<Shape extends z.ZodRawShape>(
  shape: Shape,
  read: (query: z.output<z.ZodObject<Shape>>) => unknown,
): QueryForm {
  return { shape, read: read as QueryForm["read"] };
}

const single = (name: string, schema: z.ZodType): QueryForm => form({ [name]: schema }, (query) => query[name]);

const text = z.string().min(1);
const moment = timeSchema.transform((given) => new Date(given)).optional();
const noInstrument = (): Refusal => new Refusal("invalid_request", "The query needs a symbol or an instrumentId");

export const symbolsParameter = z.array(text).min(1).max(1000).describe("Repeat the parameter for each symbol.");

const instrument = form(
  {
    symbol: text
      .optional()
      .describe("Needed unless `instrumentId` is given. A contract is `AAPL 2030-01-18 190 call`."),
    exchange: text.optional().describe("Picks the listing, where the symbol has several."),
    instrumentId: text.optional().describe("The broker's own id."),
  },
  ({ symbol, exchange, instrumentId }): InstrumentRef => {
    if (instrumentId !== undefined) return { id: instrumentId, symbol };
    if (symbol === undefined) throw noInstrument();
    return exchange === undefined ? symbol : { symbol, exchange };
  },
);

const instruments = form(
  {
    symbol: symbolsParameter.optional(),
    instrumentId: symbolsParameter.optional().describe("Repeat the parameter for each of the broker's own ids."),
  },
  ({ symbol = [], instrumentId = [] }): InstrumentRef[] => {
    if (symbol.length + instrumentId.length === 0) throw noInstrument();
    return [...symbol, ...instrumentId.map((id) => ({ id }))];
  },
);

const waitMs = z
  .int()
  .min(1)
  .max(60_000)
  .default(25_000)
  .describe("After this long it answers 504, and leaves the order working.");

const FORMS = new Map<VerbInput, QueryForm>([
  [inputs.symbol, instrument],
  [inputs.symbols, instruments],
  [inputs.from, single("from", moment.describe("The start of the range. A `+` in the zone must be encoded as %2B."))],
  [inputs.to, single("to", moment.describe("The end of the range, which is not included. Default: now."))],
  [inputs.status, single("status", inputs.status.schema.unwrap().default("all"))],
  [inputs.timeoutMs, single("timeoutMs", waitMs)],
  [inputs.interval, single("interval", inputs.interval.schema.unwrap().default("1d"))],
]);

export const fitsQuery = (input: VerbInput): boolean => FORMS.has(input) || !isNested(input.schema);

export const queryFormOf = (input: VerbInput): QueryForm => FORMS.get(input) ?? single(input.name, input.schema);
