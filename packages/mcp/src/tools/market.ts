import {
  candleIntervalSchema,
  candleSchema,
  instrumentSchema,
  optionChainSchema,
  optionContractSchema,
  quoteSchema,
} from "@brokerline/server/model";
import type { Broker } from "brokerline";
import { z } from "zod";
import type { Pager } from "./pager.js";
import { name, range, type Tool } from "./tool.js";

const instrument = z
  .union([name, z.strictObject({ symbol: name, exchange: name.optional() }), z.strictObject({ id: name })])
  .describe("A symbol as the broker spells it, a symbol with its exchange, or an id from search_instruments.");

export function marketTools({ search, quotes, candles, optionChain }: Broker, pager: Pager): Tool[] {
  return [
    search &&
      pager.tool({
        name: "search_instruments",
        title: "Search instruments",
        description: "Finds instruments by symbol or name, with the broker's spelling and id of each.",
        input: { query: name },
        item: instrumentSchema,
        read: ({ query }, options) => search(query, options),
      }),
    quotes &&
      pager.tool({
        name: "get_quotes",
        title: "Get quotes",
        description: "A quote for each symbol, in the same order. An unknown symbol is an error.",
        input: { symbols: z.array(instrument).min(1).max(100) },
        item: quoteSchema,
        read: ({ symbols }, options) => quotes(symbols, options),
      }),
    candles &&
      pager.tool({
        name: "get_candles",
        title: "Get price history",
        description:
          "Candles, oldest first, so the latest is on the last page. Without a range: the last 200 intervals.",
        input: { symbol: instrument, interval: candleIntervalSchema.optional().describe("Default: 1d."), ...range },
        item: candleSchema,
        read: ({ symbol, ...filter }, options) => candles(symbol, { ...filter, ...options }),
      }),
    optionChain &&
      pager.tool({
        name: "get_option_chain",
        title: "Get an option chain",
        description: "The option contracts of one expiry, by strike, and the other expiries.",
        input: {
          symbol: instrument,
          expiry: z.iso.date().optional().describe("Default: the earliest."),
          strikes: z.int().min(1).max(500).optional().describe("Keeps this many strikes, those nearest the price."),
        },
        item: optionContractSchema,
        heading: optionChainSchema.omit({ contracts: true }).shape,
        async read({ symbol, ...filter }, options) {
          const { contracts, ...heading } = await optionChain(symbol, { ...filter, ...options });
          return { heading, items: contracts };
        },
      }),
  ].filter((offered) => offered !== undefined);
}
