import type { Clock, SessionStore } from "brokerline";
import type { Inbox } from "./auth/inbox.js";
import type { SimulatedClock } from "./clock.js";
import type { Faults } from "./faults.js";
import type { Call, Counters } from "./journal.js";
import type { Replay } from "./paper/replay.js";
import type { Candle, CandleRange } from "./trading/candles.js";
import type { Depth } from "./trading/depth.js";
import type { Greeks } from "./trading/greeks.js";
import type { Holdings } from "./trading/holdings.js";
import type { Instrument } from "./trading/instrument.js";
import type { Orders } from "./trading/order.js";
import type { Quote } from "./trading/quote.js";
import type { Certificate } from "./wire/certificate.js";
import type { SessionControls } from "./wire/dispatcher.js";
import type { Streams } from "./wire/streams.js";

/** The part of `sim.options` that is the same for every broker. */
export interface CommonOptions {
  readonly clock: Clock;
  readonly store: SessionStore;
}

/** The simulated market's prices. */
export interface Prices {
  /** Everything that is listed. An option is listed once its chain has been read. */
  readonly instruments: readonly Instrument[];
  quote(symbol: string): Quote;
  /** Trades once, at `last` or a step away from the previous price. Streams and working orders follow. */
  tick(symbol: string, last?: number): Quote;
  /** Oldest first. A broker may give a day's candle its own time of day. */
  candles(symbol: string, range: CandleRange): Candle[];
  /** Best levels first. Default: five on each side. */
  depth(symbol: string, levels?: number): Depth;
  /** Undefined for anything but an option. */
  greeks(symbol: string): Greeks | undefined;
  /** When the next opening auction is. Where a market has no hours, its day opens and closes at midnight in UTC. */
  nextOpen(symbol: string): number;
  nextClose(symbol: string): number;
  /** The value of one unit of the currency `from` in `to`. */
  rate(from: string, to: string): number;
}

/** A running simulator of any broker. */
export interface Simulation<Options extends object = object> extends SessionControls, AsyncDisposable {
  /** For the broker's factory: URLs, credentials, a code source, the clock and a memory store. */
  readonly options: Options & CommonOptions;
  /** The origin that it serves. */
  readonly url: string;
  /** Present when it serves TLS. */
  readonly certificate: Certificate | undefined;
  readonly accountId: string;
  /** Symbols that can be quoted and traded as they are. */
  readonly symbols: readonly string[];
  readonly clock: SimulatedClock;
  readonly faults: Faults;
  readonly streams: Streams;
  readonly market: Prices;
  readonly orders: Orders;
  /** Over from the start, where no instrument has candles. */
  readonly replay: Replay;
  /** The account that `accountId` names. */
  readonly account: Holdings;
  /** Every account of the log-in, that one first. */
  readonly accounts: readonly Holdings[];
  readonly inbox: Pick<Inbox, "latest" | "watch">;
  readonly counters: Readonly<Counters>;
  /** The last thousand, oldest first. */
  readonly requests: readonly Readonly<Call>[];
  /** Mismatches that `check` found, and failures of the simulator itself. */
  readonly problems: readonly string[];
  /** Does what a person must do after `revokeSession()`. Nothing, where a client can log in by itself. */
  logIn(): void | Promise<void>;
  close(): Promise<void>;
}
