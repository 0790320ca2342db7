import type { Decimal } from "./decimal.js";

export type OrderSide = "buy" | "sell";
export type OrderType = "market" | "limit" | "stop" | "stop_limit";
export type TimeInForce = "day" | "gtc" | "ioc" | "fok";

/** `pending`: received but not yet working. `unknown`: a state that we cannot map; read `raw`. */
export type OrderStatus =
  | "pending"
  | "open"
  | "partially_filled"
  | "filled"
  | "cancelling"
  | "cancelled"
  | "replaced"
  | "rejected"
  | "expired"
  | "unknown";

/** Exactly the prices that each type needs. */
export type OrderPricing =
  | { readonly type: "market"; readonly limitPrice?: undefined; readonly stopPrice?: undefined }
  | { readonly type: "limit"; readonly limitPrice: Decimal; readonly stopPrice?: undefined }
  | { readonly type: "stop"; readonly stopPrice: Decimal; readonly limitPrice?: undefined }
  | { readonly type: "stop_limit"; readonly limitPrice: Decimal; readonly stopPrice: Decimal };

/** An order to send. `Extra` holds the fields that only one broker has. */
export type OrderRequest<Extra = never> = OrderPricing & {
  readonly symbol: string;
  /** Picks the listing, where a symbol has several. */
  readonly exchange?: string | undefined;
  /** The broker's own id for the instrument, in place of a look-up by symbol. */
  readonly instrumentId?: string | undefined;
  readonly side: OrderSide;
  readonly quantity: Decimal;
  /** Default: `"day"`. */
  readonly timeInForce?: TimeInForce | undefined;
  /** Your id for the order, where the broker carries one. Default: a random one. */
  readonly clientOrderId?: string | undefined;
  readonly extra?: Extra | undefined;
};

export interface Order<Raw = unknown> {
  id: string;
  accountId: string;
  clientOrderId?: string | undefined;
  symbol: string;
  instrumentId?: string | undefined;
  /** Absent on a group of orders that has no side of its own. */
  side?: OrderSide | undefined;
  type: OrderType | "other";
  status: OrderStatus;
  quantity: Decimal;
  filledQuantity?: Decimal | undefined;
  limitPrice?: Decimal | undefined;
  stopPrice?: Decimal | undefined;
  averageFillPrice?: Decimal | undefined;
  timeInForce?: TimeInForce | undefined;
  /** The broker's reason for a rejection or a cancellation. */
  statusMessage?: string | undefined;
  createdAt?: Date | undefined;
  updatedAt?: Date | undefined;
  raw: Raw;
}

export interface OrderPreview<Raw = unknown> {
  /** Quantity times price, before fees. */
  value?: Decimal | undefined;
  commission?: Decimal | undefined;
  /** The margin or buying power that the order would take. */
  margin?: Decimal | undefined;
  currency?: string | undefined;
  warnings: string[];
  raw: Raw;
}

/** The broker took the request. The order can still fill before the cancellation takes effect. */
export interface Cancellation<Raw = unknown> {
  orderId: string;
  accountId: string;
  raw: Raw;
}

/** What a broker asks about an order before it takes it, such as whether a far-off price is meant. */
export interface BrokerQuestion {
  /** Decide by these: the text changes. */
  readonly messageIds: readonly string[];
  /** May hold HTML. */
  readonly text: string;
}
