import type { paths } from "@brokerline/questrade-api";
import type { ClientBase, Streaming } from "../../client/broker.js";
import type { VerbsOf } from "../../client/definition.js";
import type { Transaction } from "../../model/account.js";
import type { Instrument, InstrumentRef, Quote } from "../../model/market.js";
import type { CallOptions, RangeOptions } from "../../model/options.js";
import type { Order, OrderPreview } from "../../model/order.js";
import type { Describing } from "../../orders/description.js";
import type { WriteOptions } from "../../orders/keys/types.js";
import type { List } from "../../paging/list.js";
import type { Authorizing } from "../../session/authorization/index.js";
import type { Schemas } from "./api.js";
import type { definition } from "./definition.js";
import type { QuestradeSearchOptions } from "./market/instruments.js";
import type { OptionRow } from "./market/option-chain.js";
import type { QuestradeStrategyQuote, QuestradeVariant } from "./market/strategy-quotes.js";
import type { QuestradeStrategy } from "./orders/strategy.js";
import type { QuestradeOrderExtra } from "./orders/ticket.js";
import type { QuestradeTopics } from "./stream/topics.js";

export interface Records {
  account: Schemas["Account"];
  balance: Schemas["Balance"];
  position: Schemas["Position"];
  order: Schemas["Order"];
  fill: Schemas["Execution"];
  transaction: Schemas["Activity"];
  quote: Schemas["Quote"];
  candle: Schemas["Candle"];
  option: OptionRow;
  clock: Schemas["Market"];
  preview: Schemas["OrderImpact"];
  orderExtra: QuestradeOrderExtra;
}

type Preview = OrderPreview<Schemas["OrderImpact"]>;

export interface Questrade
  extends ClientBase<"questrade", paths>,
    Describing<QuestradeOrderExtra>,
    VerbsOf<typeof definition, Records, "search">,
    Streaming<QuestradeTopics>,
    Authorizing {
  /** @deprecated Use `fills`. */
  executions(accountId: string, options?: RangeOptions): List<Transaction<Schemas["Execution"]>>;
  /** One page of matches. */
  search(query: string, options?: QuestradeSearchOptions): Promise<Instrument<Schemas["SymbolMatch"]>[]>;
  /** As `quotes`, with the greeks and the open interest in `raw`. */
  optionQuotes(symbols: readonly InstrumentRef[], options?: CallOptions): Promise<Quote<Schemas["OptionQuote"]>[]>;
  /** One net quote for each strategy, in the same order. */
  strategyQuotes(strategies: readonly QuestradeVariant[], options?: CallOptions): Promise<QuestradeStrategyQuote[]>;
  /** @deprecated Use `previewSpread`. */
  previewStrategy(accountId: string, order: QuestradeStrategy, options?: CallOptions): Promise<Preview>;
  /** @deprecated Use `placeSpread`. */
  placeStrategy(accountId: string, order: QuestradeStrategy, options?: WriteOptions): Promise<Order>;
}
