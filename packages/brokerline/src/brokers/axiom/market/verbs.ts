import type { Verbs } from "../../../client/broker.js";
import { checkText } from "../../../core/arguments.js";
import { BrokerError } from "../../../core/errors.js";
import type { CallOptions } from "../../../model/options.js";
import { toDate } from "../../../model/time.js";
import { checkAddress } from "../address.js";
import { type Parts, recordOf, rowsOf, type Schemas, unreadable } from "../parts.js";
import { instrument, pairsOf, quote, search } from "./quotes.js";
import { type AxiomTrendingPair, toTrendingPair } from "./trending.js";

const PERIODS = ["5m", "1h", "6h", "24h", "7d"] as const;

interface Records {
  instrument: Schemas["SearchResult"];
  quote: Schemas["LastTransaction"];
}

/** Those that return one of the description's records return it as Axiom sent it. */
export interface MarketVerbs extends Pick<Verbs<Records>, "search" | "instrument" | "quotes"> {
  /** Default period: `"1h"`. */
  trending(period?: (typeof PERIODS)[number], options?: CallOptions): Promise<AxiomTrendingPair[]>;
  pairInfo(pair: string, options?: CallOptions): Promise<Schemas["PairInfo"]>;
  /** The pair that a token's or a pair's address belongs to. */
  findPair(address: string, options?: CallOptions): Promise<Schemas["PairInfo"]>;
  /** How the pair's token is spread over its holders. */
  tokenInfo(pair: string, options?: CallOptions): Promise<Schemas["TokenInfo"]>;
  /** Apparently one row a minute, newest first. */
  pairStats(pair: string, options?: CallOptions): Promise<Schemas["PairStats"][]>;
  holders(pair: string, options?: CallOptions): Promise<Schemas["Holder"][]>;
  /** The tokens that a wallet created. */
  devTokens(creator: string, options?: CallOptions): Promise<Schemas["DevTokens"]>;
  tokenAnalysis(creator: string, ticker: string, options?: CallOptions): Promise<Schemas["TokenAnalysis"]>;
  /** Market-wide activity, by window and protocol. */
  lighthouse(options?: CallOptions): Promise<Schemas["Lighthouse"]>;
  serverTime(options?: CallOptions): Promise<Date>;
  onlineUsers(options?: CallOptions): Promise<number>;
}

function asking<Query>(query: Query, call: CallOptions | undefined): { query: Query } & CallOptions {
  return { query, signal: call?.signal };
}

export function marketVerbs(parts: Parts): MarketVerbs {
  const { transport } = parts;
  const ofPair = (pair: string): { pairAddress: string } => ({ pairAddress: checkAddress("pair", pair) });
  const ofCreator = (creator: string): { devAddress: string } => ({ devAddress: checkAddress("wallet", creator) });

  return {
    search: (text, call) => search(parts, text, call),
    instrument: (pair, call) => instrument(parts, pair, call),
    quotes: async (symbols, call) => Promise.all(pairsOf(symbols).map((pair) => quote(parts, pair, call))),
    async trending(timePeriod = "1h", call = {}) {
      if (!PERIODS.includes(timePeriod)) {
        throw new BrokerError("invalid_argument", `The period must be one of ${PERIODS.join(", ")}`);
      }
      return rowsOf("trending", await transport.call("trending", asking({ timePeriod }, call))).map(toTrendingPair);
    },
    pairInfo: async (pair, call) =>
      recordOf("pairInfo", pair, await transport.call("pairInfo", asking(ofPair(pair), call))),
    findPair: async (address, call) =>
      recordOf(
        "pairByAddress",
        address,
        await transport.call("pairByAddress", asking({ address: checkAddress("token or pair", address) }, call)),
      ),
    tokenInfo: async (pair, call) =>
      recordOf("tokenInfo", pair, await transport.call("tokenInfo", asking(ofPair(pair), call))),
    pairStats: async (pair, call) => rowsOf("pairStats", await transport.call("pairStats", asking(ofPair(pair), call))),
    holders: async (pair, call) =>
      rowsOf("holders", await transport.call("holders", asking({ ...ofPair(pair), onlyTrackedWallets: false }, call))),
    devTokens: async (creator, call) =>
      recordOf("devTokens", creator, await transport.call("devTokens", asking(ofCreator(creator), call))),
    async tokenAnalysis(creator, ticker, call) {
      const query = { ...ofCreator(creator), tokenTicker: checkText("The ticker", ticker) };
      return recordOf("tokenAnalysis", creator, await transport.call("tokenAnalysis", asking(query, call)));
    },
    lighthouse: (call) => transport.call("lighthouse", { signal: call?.signal }),
    async serverTime(call) {
      const time = toDate((await transport.call("serverTime", { signal: call?.signal }))?.serverTime);
      if (!time) throw unreadable("serverTime", "a time");
      return time;
    },
    async onlineUsers(call) {
      const count = (await transport.call("onlineUsers", { signal: call?.signal }))?.count;
      if (typeof count !== "number") throw unreadable("onlineUsers", "a count");
      return count;
    },
  };
}
