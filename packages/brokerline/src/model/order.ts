import type { Decimal } from "./decimal.js";
import type { AssetClass, ContractTerms, InstrumentTerms } from "./market.js";

export type OrderSide = "buy" | "sell";
export type OrderType = "market" | "limit" | "stop" | "stop_limit";
export type TimeInForce = "day" | "gtc" | "ioc" | "fok";

/** Whether an order starts or adds to a position, or reduces one. */
export type OrderIntent = "open" | "close";

/** What only some brokers take. `capabilities.orderKinds` lists a broker's, and its `placeOrder` is typed to match. */
export type OrderKind =
  "trailing_stop" | "on_open" | "on_close" | "good_till_date" | "extended_hours" | "fractional" | "cash_amount";

/** How far a stop follows behind the best price: as a difference in price, or in percent of it. */
export type Trail =
  | { readonly amount: Decimal; readonly percent?: undefined }
  | { readonly percent: Decimal; readonly amount?: undefined };

/** The price of one unit of a spread: what you pay, or what you receive. Neither is ever negative. */
export type NetPrice =
  { readonly debit: Decimal; readonly credit?: undefined } | { readonly credit: Decimal; readonly debit?: undefined };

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

export interface TrailingPricing {
  readonly type: "trailing_stop";
  readonly trail: Trail;
  readonly limitPrice?: undefined;
  readonly stopPrice?: undefined;
}

interface CashSize {
  /** How much to spend or raise, in the instrument's currency. */
  readonly amount: Decimal;
  readonly quantity?: undefined;
}

/** `Value` where `Kind` includes `Needed`. A conditional type would keep an order of fewer kinds from fitting one of more. */
type With<Kind, Needed extends OrderKind, Value> = Record<Needed, Value>[Kind & Needed];

/** An order to send. `Extra` holds the fields that only one broker has, and `Kind` what only some take. */
export type OrderRequest<Extra = never, Kind extends OrderKind = never> = (
  | (OrderPricing & { readonly trail?: undefined })
  | With<Kind, "trailing_stop", TrailingPricing>
) &
  ({ readonly quantity: Decimal; readonly amount?: undefined } | With<Kind, "cash_amount", CashSize>) &
  ContractTerms & {
    readonly symbol: string;
    /** Picks the listing, where a symbol has several. */
    readonly exchange?: string | undefined;
    /** The broker's own id for the instrument, in place of a look-up by symbol. */
    readonly instrumentId?: string | undefined;
    readonly side: OrderSide;
    /** Default: `"day"`, or `"gtc"` with `goodTill`. */
    readonly timeInForce?: TimeInForce | undefined;
    /** Trade only in the day's opening or closing auction. */
    readonly auction?: With<Kind, "on_open", "open"> | With<Kind, "on_close", "close"> | undefined;
    /** The last day on which it works, at the exchange, as `YYYY-MM-DD`. */
    readonly goodTill?: With<Kind, "good_till_date", string> | undefined;
    /** It may also trade before and after the regular hours. */
    readonly extendedHours?: With<Kind, "extended_hours", boolean> | undefined;
    /** Default: worked out from the position, where the broker asks for it. */
    readonly intent?: OrderIntent | undefined;
    /** Your id for the order, where the broker carries one. Default: a random one. */
    readonly clientOrderId?: string | undefined;
    readonly extra?: Extra | undefined;
  };

/** One contract of a spread. */
export interface OrderLeg extends InstrumentTerms {
  symbol: string;
  instrumentId?: string | undefined;
  assetClass?: AssetClass | undefined;
  side: OrderSide;
  /** For the whole order: the spread's quantity times this leg's ratio. */
  quantity: Decimal;
  intent?: OrderIntent | undefined;
}

export interface Order<Raw = unknown> extends InstrumentTerms {
  id: string;
  accountId: string;
  clientOrderId?: string | undefined;
  symbol: string;
  instrumentId?: string | undefined;
  assetClass?: AssetClass | undefined;
  /** Absent on a group of orders that has no side of its own. */
  side?: OrderSide | undefined;
  intent?: OrderIntent | undefined;
  type: OrderType | "trailing_stop" | "other";
  status: OrderStatus;
  /** With `amount`, it is `"0"` until the broker has worked it out. */
  quantity: Decimal;
  /** The cash that it is for, where it was given in place of a quantity. */
  amount?: Decimal | undefined;
  filledQuantity?: Decimal | undefined;
  limitPrice?: Decimal | undefined;
  stopPrice?: Decimal | undefined;
  trail?: Trail | undefined;
  averageFillPrice?: Decimal | undefined;
  timeInForce?: TimeInForce | undefined;
  auction?: "open" | "close" | undefined;
  /** `YYYY-MM-DD`. */
  goodTill?: string | undefined;
  extendedHours?: boolean | undefined;
  /** Present on a spread, and only there. */
  legs?: OrderLeg[] | undefined;
  /** A spread's limit. */
  netPrice?: NetPrice | undefined;
  /** The order that must fill before this one works, as a bracket's entry must. */
  parentId?: string | undefined;
  /** Shared by orders of which only one can fill. */
  groupId?: string | undefined;
  /** For a replaced order: the one that took its place, where the broker or this client knows it. */
  replacedBy?: string | undefined;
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

/** What `cancelAllOrders` did about one order. */
export interface CancellationResult {
  orderId: string;
  symbol: string;
  /**
   * `cancelled`: the broker took the request, or the order ended with its parent or its group. `finished`: it had filled
   * or expired first. `failed`: it may still be working.
   */
  status: "cancelled" | "finished" | "failed";
  /** Why it failed. */
  error?: { code: string; message: string } | undefined;
}

/** What a broker asks about an order before it takes it, such as whether a far-off price is meant. */
export interface BrokerQuestion {
  /** Decide by these: the text changes. */
  readonly messageIds: readonly string[];
  /** May hold HTML. */
  readonly text: string;
}
