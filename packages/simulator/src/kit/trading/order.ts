import type { Instrument } from "./instrument.js";

/** What a client asks for, in terms that no broker owns. */
export interface Ticket {
  /** Default: the first account. */
  readonly accountId?: string | undefined;
  readonly instrument: Instrument;
  readonly side: "buy" | "sell";
  readonly type: "market" | "limit" | "stop" | "stop_limit";
  readonly quantity: number;
  readonly limitPrice?: number | undefined;
  readonly stopPrice?: number | undefined;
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
  /** Decimal digits. */
  readonly id: string;
  /** An order that is partly filled is still `open`. */
  readonly status: "held" | "open" | "filled" | "cancelled" | "replaced" | "rejected";
  readonly filledQuantity: number;
  readonly averagePrice: number;
  readonly executions: readonly Execution[];
  /** Why it was rejected. */
  readonly reason?: string | undefined;
  readonly createdAt: number;
  readonly updatedAt: number;
}

export interface Execution {
  readonly id: string;
  readonly order: Order;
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
  /** Has the broker reject the next order, in its own manner. */
  rejectNext(reason?: string): void;
  /** Rejects a working order after it was acknowledged, as an exchange does. Returns whether there was one. */
  rejectLate(id: string, reason?: string): boolean;
}

export function isWorking(order: Order): boolean {
  return order.status === "open" || order.status === "held";
}
