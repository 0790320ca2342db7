import type { Decimal } from "./decimal.js";
import type { ContractTerms } from "./market.js";
import type { NetPrice, OrderIntent, OrderKind, OrderRequest, OrderSide, OrderStatus, TimeInForce } from "./order.js";

/** An entry with exits that start to work once it fills. At least one exit is needed. */
export interface Bracket<Extra = never, Kind extends OrderKind = never> {
  readonly entry: OrderRequest<Extra, Kind>;
  /** The limit price of the exit at a gain. */
  readonly takeProfit?: Decimal | undefined;
  /** The stop price of the exit at a loss. */
  readonly stopLoss?: Decimal | undefined;
}

/** One order of several that were sent together. */
export interface PlacedLeg {
  /** Absent from a leg that failed before it had one, and from an exit that the broker keeps as a term of its entry. */
  id?: string | undefined;
  status: OrderStatus;
  message?: string | undefined;
  raw: unknown;
}

export interface BracketLeg extends PlacedLeg {
  role: "entry" | "exit";
  /** Which exit it is, where the broker's reply tells. */
  exit?: "takeProfit" | "stopLoss" | undefined;
}

export interface BracketResult {
  /** False when the broker took some legs and not others: the entry may then be working without its protection. */
  complete: boolean;
  /** The entry first. */
  legs: BracketLeg[];
}

/** Two orders of which only one can fill: the broker then cancels the other. */
export type Oco<Extra = never, Kind extends OrderKind = never> = readonly [
  OrderRequest<Extra, Kind>,
  OrderRequest<Extra, Kind>,
];

export interface OcoResult {
  /** False when the broker took one order and not the other. */
  complete: boolean;
  /** In the order given. They have the same id where the broker keeps the pair as one order. */
  legs: PlacedLeg[];
}

/** Its instrument is named as an order's is. */
export interface SpreadLeg extends ContractTerms {
  readonly symbol: string;
  readonly exchange?: string | undefined;
  readonly instrumentId?: string | undefined;
  readonly side: OrderSide;
  /** How many of it are in one unit of the spread. Default: 1. */
  readonly ratio?: number | undefined;
  /** Default: worked out from the position, where the broker asks for it. */
  readonly intent?: OrderIntent | undefined;
}

/** Several contracts that trade together, at one price. */
export interface Spread<Extra = never> {
  readonly legs: readonly SpreadLeg[];
  readonly quantity: Decimal;
  readonly price: NetPrice | "market";
  /** Default: `"day"`. */
  readonly timeInForce?: TimeInForce | undefined;
  /** Your id for the order, where the broker carries one. Default: a random one. */
  readonly clientOrderId?: string | undefined;
  readonly extra?: Extra | undefined;
}
