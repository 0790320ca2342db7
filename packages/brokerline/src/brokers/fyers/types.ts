import type { paths } from "@brokerline/fyers-api";
import type { ClientBase, Streaming } from "../../client/broker.js";
import type { VerbsOf } from "../../client/definition.js";
import type { Position } from "../../model/account.js";
import type { InstrumentRef } from "../../model/market.js";
import type { CallOptions, RangeOptions } from "../../model/options.js";
import type { WriteOptions } from "../../orders/keys/types.js";
import type { List } from "../../paging/list.js";
import type { Authorizing } from "../../session/authorization/index.js";
import type { AlertVerbs } from "./account/alerts.js";
import type { ExitOptions, FyersConversion } from "./account/exits.js";
import type { OrderRow } from "./account/history.js";
import type { TransactionRow } from "./account/ledger.js";
import type { ReportRows } from "./account/reports.js";
import type { TradeRow } from "./account/trades.js";
import type { Schemas } from "./api.js";
import type { definition } from "./definition.js";
import type { FyersSearchOptions, Listing, MasterName } from "./market/master.js";
import type { OrderVerbs } from "./orders/verbs.js";
import type { FyersTopics } from "./stream/topics.js";

interface Records {
  account: Schemas["Profile"];
  balance: Schemas["FundLimit"][];
  position: Schemas["Holding" | "Position"];
  order: OrderRow;
  fill: TradeRow;
  transaction: TransactionRow;
  clock: Schemas["MarketStatus"];
  depth: Schemas["Depth"];
  quote: Schemas["Quote"];
  candle: number[];
  option: Schemas["ChainRow"];
}

type SharedVerbs = Omit<VerbsOf<typeof definition, Records, "search" | "instrument">, keyof OrderVerbs>;

export interface Fyers
  extends ClientBase<"fyers", paths>,
    SharedVerbs,
    OrderVerbs,
    AlertVerbs,
    Authorizing,
    Streaming<FyersTopics> {
  /** The shares in the demat account this morning. `positions` takes off what has been sold since. */
  holdings(accountId: string, options?: CallOptions): List<Position<Schemas["Holding"]>>;
  /** Fyers' own rows for each Indian calendar day that the range touches. Without `from`: the last 30 days. */
  report<Name extends keyof ReportRows>(accountId: string, name: Name, options?: RangeOptions): List<ReportRows[Name]>;
  /** The part of `positions` that has not settled. Only these can be exited or converted. */
  tradingPositions(accountId: string, options?: CallOptions): List<Position<Schemas["Position"]>>;
  taxReport(accountId: string, financialYear: number, options?: CallOptions): List<Schemas["TaxPnl"]>;

  /** Closes the trading positions named by their `raw.id`, at the market, and returns them as they were. */
  exitPositions(
    accountId: string,
    positionIds: readonly string[],
    options?: ExitOptions,
  ): Promise<Position<Schemas["Position"]>[]>;
  /** Closes every trading position at the market. Holdings stay. */
  exitAllPositions(accountId: string, options?: ExitOptions): Promise<Position<Schemas["Position"]>[]>;
  convertPosition(
    accountId: string,
    positionId: string,
    conversion: FyersConversion,
    options?: WriteOptions,
  ): Promise<void>;

  /** Looks through the symbol masters, which are downloaded when first needed and kept on disk for six hours. */
  search(query: string, options?: FyersSearchOptions): Promise<Listing[]>;
  /** A whole symbol master. */
  instruments(master: MasterName, options?: CallOptions): List<Listing>;
  instrument(symbol: InstrumentRef, options?: CallOptions): Promise<Listing>;
}
