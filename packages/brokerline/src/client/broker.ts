/// <reference lib="esnext.disposable" preserve="true" />

import type { RawApi } from "../http/raw-api.js";
import type { AssetClass } from "../model/market.js";
import type { CallOptions } from "../model/options.js";
import type { OrderKind, OrderType, TimeInForce } from "../model/order.js";
import type { Describer } from "../orders/description.js";
import type { KeyedWrites } from "../orders/keys/types.js";
import type { Authorizing } from "../session/authorization/types.js";
import type { SessionControl } from "../session/control.js";
import type { EventStream, StreamOptions, Subscription } from "../stream/subscription.js";
import type { Health } from "./health.js";
import type { BrokerRecords, Verbs } from "./verbs.js";

export type { BrokerRecords, Verbs };

/** What a client can do, as plain data. */
export interface Capabilities<Verb extends keyof Verbs = keyof Verbs, Kind extends OrderKind = OrderKind> {
  /** The shared verbs that the client has. Those that only this broker has are not listed. */
  readonly verbs: readonly Verb[];
  /** Any other is refused before it is sent. A broker may not take every type with every time in force. */
  readonly orderTypes: readonly (OrderType | "trailing_stop")[];
  readonly timesInForce: readonly TimeInForce[];
  readonly orderKinds: readonly Kind[];
  /** What can be held or quoted. An account's own permissions may allow less. */
  readonly assetClasses: readonly AssetClass[];
  /** How many days back a range can start: 0 where none is taken, and `null` where no limit is known. */
  readonly historyDays: Readonly<Record<"orders" | "fills" | "transactions", number | null>>;
  /** Whether `transactions` lists nothing but trades, so that it does not add up to the change in cash. */
  readonly tradesOnlyHistory: boolean;
  /** Whether an order carries a `clientOrderId`. Under `"unique"`, the broker refuses a second use of one. */
  readonly clientOrderIds: "none" | "carried" | "unique";
  /** Whether the factory takes `environment: "demo"`. */
  readonly demo: boolean;
  /** Whether the broker may ask questions before it takes an order, which `extra.answers` answers. */
  readonly orderQuestions: boolean;
}

/** What every broker's client has. Programs implement it too, so members that came later are optional. */
export interface BrokerBase<Name extends string = string, Paths extends object = object> extends AsyncDisposable {
  readonly name: Name;
  readonly capabilities?: Capabilities;
  readonly api: RawApi<Paths>;
  readonly session: SessionControl;
  readonly writes?: KeyedWrites;
  /** Logs in now, where the first call would otherwise do so. */
  connect(options?: CallOptions): Promise<void>;
  /** Tries each step from the network to the account. It reports a failure and does not throw it. */
  health(options?: CallOptions): Promise<Health>;
  /** Ends the session at the broker, where it has a way, and forgets it. */
  logout(options?: CallOptions): Promise<void>;
  /** Stops timers and sockets, after any write that is out has its reply. The stored session stays valid. */
  close(): Promise<void>;
}

/** A client that a factory made has them all. */
export interface ClientBase<Name extends string, Paths extends object> extends BrokerBase<Name, Paths> {
  readonly capabilities: Capabilities;
  readonly writes: KeyedWrites;
}

/** What a client has where its broker has a socket. */
export interface Streaming<Topics> {
  /** Functions that make subscriptions, each with exactly the parameters that its topic needs. */
  readonly topics: Topics;
  stream<Event>(subscription: Subscription<Event>, options?: StreamOptions): EventStream<Event>;
}

/** Any broker's client, for code that works with all of them. Check with `has` for a verb, and with `takes` for a kind of order. */
export interface Broker<Kind extends OrderKind = never>
  extends Omit<BrokerBase, "api">,
    Partial<Verbs<BrokerRecords, Kind>>,
    Partial<Authorizing> {
  readonly api: Pick<RawApi, "operations" | "fetch">;
  readonly describe?: Describer;
}
