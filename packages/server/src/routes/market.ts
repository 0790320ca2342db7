import type { InstrumentRef } from "brokerline";
import { z } from "zod";
import { Refusal } from "../errors.js";
import {
  candleIntervalSchema,
  candleSchema,
  instrumentSchema,
  optionChainSchema,
  quoteSchema,
} from "../model/market.js";
import { day } from "../model/values.js";
import { rangeOf, rangeParameters } from "./range.js";
import { type Route, verbRoute } from "./route.js";

const text = z.string().min(1);

export const symbolsParameter = z.array(text).min(1).max(1000).describe("Repeat the parameter for each symbol.");

const instrumentParameters = {
  symbol: text.optional().describe("Needed unless `instrumentId` is given."),
  exchange: text.optional().describe("Picks the listing, where the symbol has several."),
  instrumentId: text.optional().describe("The broker's own id."),
};

const noInstrument = (): Refusal => new Refusal("invalid_request", "The query needs a symbol or an instrumentId");

function instrumentOf({
  symbol,
  exchange,
  instrumentId,
}: z.output<z.ZodObject<typeof instrumentParameters>>): InstrumentRef {
  if (instrumentId !== undefined) return { id: instrumentId, symbol };
  if (symbol === undefined) throw noInstrument();
  return exchange === undefined ? symbol : { symbol, exchange };
}

export const marketRoutes: readonly Route[] = [
  verbRoute({
    verb: "search",
    method: "GET",
    path: "/v1/instruments",
    summary: "Search for instruments",
    query: { query: text.describe("A symbol or a name.") },
    reply: z.array(instrumentSchema),
    run: (broker, { query, signal }) => broker.search(query.query, { signal }),
  }),
  verbRoute({
    verb: "quotes",
    method: "GET",
    path: "/v1/quotes",
    summary: "Get a quote for each symbol, then for each instrument id",
    query: {
      symbol: symbolsParameter.optional(),
      instrumentId: symbolsParameter.optional().describe("Repeat the parameter for each of the broker's own ids."),
    },
    reply: z.array(quoteSchema),
    run(broker, { query: { symbol = [], instrumentId = [] }, signal }) {
      if (symbol.length + instrumentId.length === 0) throw noInstrument();
      return broker.quotes([...symbol, ...instrumentId.map((id) => ({ id }))], { signal });
    },
  }),
  verbRoute({
    verb: "candles",
    method: "GET",
    path: "/v1/candles",
    summary: "List candles, oldest first",
    query: { ...instrumentParameters, ...rangeParameters, interval: candleIntervalSchema.default("1d") },
    reply: z.array(candleSchema),
    run: (broker, { query, signal }) =>
      broker.candles(instrumentOf(query), { ...rangeOf(query), interval: query.interval, signal }).all(),
  }),
  verbRoute({
    verb: "optionChain",
    method: "GET",
    path: "/v1/option-chain",
    summary: "Get the option contracts of one expiry",
    query: {
      ...instrumentParameters,
      expiry: day.optional().describe("Default: the earliest."),
      strikes: z.int().min(1).optional().describe("Keeps this many strikes, those nearest the underlying's price."),
    },
    reply: optionChainSchema,
    run: (broker, { query, signal }) =>
      broker.optionChain(instrumentOf(query), { expiry: query.expiry, strikes: query.strikes, signal }),
  }),
];
