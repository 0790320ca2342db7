import type { Position } from "../model/account.js";
import type { Instrument } from "../model/market.js";
import type { Order, OrderStatus } from "../model/order.js";
import type { OrderChanges } from "./changes.js";
import type { CheckedOrder, OrderRules } from "./check.js";
import type { OrderDescription } from "./description.js";
import type { GuardedInstrument } from "./guards.js";

/** What an order resolved to. */
export interface ResolvedInstrument extends GuardedInstrument {
  readonly id?: string | undefined;
  /** What a person who approves the order is told besides the symbol. */
  readonly listing?: Pick<Instrument, "name" | "exchange" | "currency"> | undefined;
  /** Several contracts at one net price, which `marketPrice` cannot be compared with. */
  readonly isCombination?: boolean;
  /** The broker may give a market or stop order a protective limit, and then lists it as a limit order. */
  readonly addsLimit?: boolean;
  /** Once it has filled, the broker lists the order without its type and its prices. */
  readonly dropsPricesOnFill?: boolean;
  /** What else an order that gives its id may have as `symbol`: its underlying's, or another spelling. */
  otherSymbols?(): readonly (string | undefined)[] | Promise<readonly (string | undefined)[]>;
}

/** An order in the broker's own form, ready to send. */
export interface Prepared<Ticket> {
  readonly ticket: Ticket;
  readonly instrument: ResolvedInstrument;
}

/** An order that is checked, guarded and ready to send. */
export interface Draft<Extra, Ticket> extends Prepared<Ticket> {
  readonly order: CheckedOrder<Extra>;
}

/** The broker's word that it took an order. */
export interface Receipt {
  readonly id: string;
  /** Default: `"pending"`. */
  readonly status?: OrderStatus | undefined;
  readonly statusMessage?: string | undefined;
  /** Where it may not be the one that was sent, as on a replacement. */
  readonly clientOrderId?: string | undefined;
  readonly raw: unknown;
}

export interface VenueCall {
  readonly accountId: string;
  readonly signal: AbortSignal | undefined;
  /** In a change: whether the caller named a time in force, which a default of "day" would not tell. */
  readonly setsTimeInForce?: boolean;
  /** The order is to be valued although no guard asks for that, so its price and multiplier are worth a request. */
  readonly needsValue?: boolean;
  readonly approved?: OrderDescription | undefined;
  /** The order's `intent` is ours, as an exit's is, and is not to be checked against today's position. */
  readonly isIntentKnown?: boolean;
  /** What other orders of the same request will have traded by the time that this one works. A sale is negative. */
  readonly tradedFirst?: readonly Pick<Position, "symbol" | "instrumentId" | "quantity">[];
  /** The order stands for one leg of a spread, so what the broker asks of a whole order does not hold for it. */
  readonly isLeg?: boolean;
}

/**
 * What a broker supplies for orders; `OrderDesk` does the rest. The writing methods send and read the answer, and do
 * nothing after that which can fail: an error from them must mean that the write failed, or be
 * `order_outcome_unknown` (throw that, too, when the broker accepts without naming an id).
 */
export interface OrderVenue<Extra, Ticket, Raw, Answer extends Receipt | undefined = Receipt> extends OrderRules {
  /** Resolves the instrument and builds the ticket, with no write. `replacing` is the order that a change is for. */
  prepare(order: CheckedOrder<Extra>, call: VenueCall, replacing?: Order<Raw>): Promise<Prepared<Ticket>>;
  /** Gives no receipt under `namesNoOrder`. */
  place(ticket: Ticket, call: VenueCall): Promise<Answer>;
  /** `changes` is what the caller named. The receipt has a new id where the broker replaces the order. */
  modify?(current: Order<Raw>, ticket: Ticket, call: VenueCall, changes: OrderChanges<Extra>): Promise<Receipt>;
  /** Returns the broker's reply. */
  cancel?(orderId: string, call: VenueCall): Promise<unknown>;
  /** At least every order entered since `since`, in any state, fresh from the broker. */
  recent(since: Date, call: VenueCall): Promise<readonly Order<Raw>[]>;
  /** The orders that carry a client id, whenever they were entered. The search after a lost reply then uses it. */
  byClientId?(clientOrderId: string, call: VenueCall): Promise<readonly Order<Raw>[]>;
  /** One order, whenever it was entered, or `undefined`. */
  find(orderId: string, call: VenueCall): Promise<Order<Raw> | undefined>;
  /** The account's positions, from which an order's intent is worked out or checked. */
  positions?(call: VenueCall): Promise<readonly Position[]>;
  /** Whether the broker must be told if this order opens or closes. Where the caller did not say, `prepare` is then called again, with `intent`. */
  takesIntent?(order: CheckedOrder<Extra>, instrument: ResolvedInstrument): boolean;
  /**
   * The id of the order that took the place of one that was replaced elsewhere, where its record does not tell.
   * `workingAt` is when the old one was last read as working, if it ever was.
   */
  replacementOf?(replaced: Order<Raw>, call: VenueCall, workingAt?: number): Promise<string | undefined>;
  /** A changed order keeps its id, so no replacement is ever looked for, and the book is not read before a change. */
  readonly changesInPlace?: boolean;
  /** Read an order back after writing it: for brokers that acknowledge first and reject later. */
  readonly readsBack?: boolean;
  /** The reply to `place` never has an id. Each order is found in the book, so none is sent while that is unreadable. */
  readonly namesNoOrder?: boolean;
}
