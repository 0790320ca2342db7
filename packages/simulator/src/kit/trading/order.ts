import type { Instrument } from "./instrument.js";

/** One instrument of a spread. */
export interface Leg {
  readonly instrument: Instrument;
  readonly side: "buy" | "sell";
  /** How many of it are in one unit of the spread. */
  readonly ratio: number;
  readonly intent?: "open" | "close" | undefined;
}

/** What a client asks for, in terms that no broker owns. */
export interface Ticket {
  /** Default: the first account. */
  readonly accountId?: string | undefined;
  readonly instrument: Instrument;
  readonly side: "buy" | "sell";
  readonly type: "market" | "limit" | "stop" | "stop_limit";
  /** May be a fraction. For a spread, how many units of it. */
  readonly quantity: number;
  /** Cash to spend or raise. The quantity is then worked out from it. */
  readonly amount?: number | undefined;
  readonly limitPrice?: number | undefined;
  /** On an order that trails, where the stop stands now. */
  readonly stopPrice?: number | undefined;
  /** Makes a stop follow the best price so far, by one of these. */
  readonly trail?: { readonly amount?: number | undefined; readonly percent?: number | undefined } | undefined;
  /** It trades only at the next open or close, and expires if it cannot. */
  readonly auction?: "open" | "close" | undefined;
  /** It expires when the market closes on this day, `YYYY-MM-DD`. */
  readonly goodTill?: string | undefined;
  readonly intent?: "open" | "close" | undefined;
  /** Makes it a spread. `instrument` and `side` are then those of the first leg. */
  readonly legs?: readonly Leg[] | undefined;
  /** A spread's limit for one unit: positive for a debit, and negative for a credit. */
  readonly netPrice?: number | undefined;
  /** In the broker's own words. */
  readonly timeInForce?: string | undefined;
  /** What does not fill at once is cancelled. */
  readonly immediate?: boolean | undefined;
  readonly clientId?: string | undefined;
  /** The order is held until this one has filled, and cancelled with it. */
  readonly parentId?: string | undefined;
  /** The order is held until it is released. */
  readonly parked?: boolean | undefined;
  /** When one order of a group fills, the others are cancelled. */
  readonly group?: string | undefined;
  /** Whatever else the broker's replies must echo. */
  readonly details?: Readonly<Record<string, unknown>> | undefined;
}

export interface Order extends Ticket {
  /** Decimal digits, unless the simulator has `orderIdOf`. */
  readonly id: string;
  /** An order that is partly filled is still `open`. */
  readonly status: "held" | "open" | "filled" | "cancelled" | "replaced" | "rejected";
  /** True where it was `cancelled` because its last day or its auction passed. */
  readonly expired?: boolean | undefined;
  readonly filledQuantity: number;
  /** For a spread, the net price. */
  readonly averagePrice: number;
  readonly executions: readonly Execution[];
  /** Why it was rejected. */
  readonly reason?: string | undefined;
  readonly createdAt: number;
  readonly updatedAt: number;
}

/** An order as the book keeps it. */
export type LiveOrder = { -readonly [Key in keyof Order]: Order[Key] } & { isTriggered?: boolean };

export interface Execution {
  readonly id: string;
  readonly order: Order;
  /** The order's, or in a spread those of one leg. */
  readonly instrument: Instrument;
  readonly side: "buy" | "sell";
  readonly quantity: number;
  readonly price: number;
  readonly commission: number;
  readonly time: number;
}

export type OrderEvent =
  | {
      readonly type: "accepted" | "modified" | "released" | "cancelled" | "replaced" | "rejected";
      readonly order: Order;
    }
  | { readonly type: "execution"; readonly order: Order; readonly execution: Execution };

/** The broker's side of a simulation's orders. */
export interface Orders {
  /** Every order that the broker has accepted from a client, oldest first, as it stands now. */
  readonly ledger: readonly Order[];
  /** The orders that the scenario began with, as if entered in the broker's own app. */
  readonly elsewhere: readonly Order[];
  /** Orders that repeat an earlier one's client id or, having none, all its terms. Replacements are left out. */
  duplicates(): Order[];
  /** Fills a working order: by default all that is left, at its limit or else the market's price. */
  fill(id: string, fill?: { readonly quantity?: number; readonly price?: number }): void;
  /** Cancels a working order from the broker's side. Returns whether there was one. */
  cancel(id: string): boolean;
  /** Ends a working order as if its time had run out. Returns whether there was one. */
  expire(id: string): boolean;
  /** Has the broker reject the next order, in its own manner, after `skip` have passed. Each order of a bracket counts. */
  rejectNext(reason?: string, options?: { readonly skip?: number }): void;
  /** Rejects a working order after it was acknowledged, as an exchange does. Returns whether there was one. */
  rejectLate(id: string, reason?: string): boolean;
}

export function isWorking(order: Order): boolean {
  return order.status === "open" || order.status === "held";
}
