import { type BrokerClient, createKit, type KitOptions, type Streaming } from "brokerline/kit";
import { operations, rateLimits } from "../api/operations.js";
import type { paths } from "../api/types.js";
import { auth, readError } from "./auth.js";
import { definition } from "./definition.js";
import { type AcmeTradeTopics, quote, search, stocksOf, topicsOf } from "./market.js";
import { orderAdapter } from "./orders.js";
import { accounts, balances, positions } from "./portfolio.js";
import type { AcmeTradeKit } from "./types.js";

export interface AcmeTradeOptions extends KitOptions {
  readonly apiKey: string;
}

export type AcmeTrade = BrokerClient<typeof definition, paths> & Streaming<AcmeTradeTopics>;

export function acmeTrade(options: AcmeTradeOptions): AcmeTrade {
  const schemas = () => import("../api/schemas.js");
  const kit: AcmeTradeKit = createKit(definition, options, { operations, rateLimits, schemas, readError });
  const sessions = kit.auth(auth(kit, options.apiKey));
  const stocks = stocksOf(kit);

  return kit.client({
    accounts: (call) => accounts(kit, call?.signal),
    balances: (accountId, call) => balances(kit, accountId, call?.signal),
    positions: (accountId, call) => positions(kit, accountId, call?.signal),
    search: (text, call) => search(kit, text, call?.signal),
    quotes: async (symbols, call) =>
      Promise.all((await stocks.resolveAll(symbols, call?.signal)).map(({ id }) => quote(kit, id, call?.signal))),
    ...kit.orders(orderAdapter(kit, stocks)).verbs,
    topics: topicsOf(kit, sessions, stocks),
  });
}
