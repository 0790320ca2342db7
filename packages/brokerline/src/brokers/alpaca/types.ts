import type { components, operations, paths } from "@brokerline/alpaca-api";
import type { Kit } from "../../kit/index.js";
import type { definition } from "./definition.js";

export type Schemas = components["schemas"];
export type OrderRow = Schemas["Order"] | Schemas["OrderLeg"];
export type Activity = Schemas["TradingActivities"] | Schemas["NonTradeActivities"];
export type Snapshot = Schemas["StockSnapshot"] | Schemas["OptionSnapshot"] | Schemas["CryptoSnapshot"];
export type Bar = Schemas["StockBar"] | Schemas["OptionBar"] | Schemas["CryptoBar"];

/** Credentials from the options are never stored, so their session only says when Alpaca took them. */
export interface Session {
  readonly startedAt: number;
  /** From a log-in by browser. */
  readonly accessToken?: string;
}

export type AlpacaKit = Kit<typeof definition, paths, operations, Session>;
