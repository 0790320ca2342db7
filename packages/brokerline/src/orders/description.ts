import type { PositionRef } from "../model/account.js";
import type { Decimal } from "../model/decimal.js";
import type { Bracket, Oco, Spread } from "../model/groups.js";
import type { NetPrice, Order, OrderKind, OrderRequest, OrderSide } from "../model/order.js";
import type { OrderChanges } from "./changes.js";
import type { WriteOptions } from "./keys/types.js";
import type { OrderTerms } from "./terms.js";

type Options = Pick<WriteOptions, "signal">;

interface Description {
  accountId: string;
  /** `"live"` unless the account is known to be for paper trading. */
  environment: "live" | "demo";
  /** Whole sentences, such as that the limit is far from the market. */
  warnings: string[];
}

/** What a person should see before they approve an order. */
export interface OrderDescription extends Description {
  /** What the order resolves to at the broker. */
  instrument: {
    id?: string | undefined;
    symbol: string;
    name?: string | undefined;
    exchange?: string | undefined;
    currency?: string | undefined;
  };
  /** The order as it would be, with its defaults filled in. */
  terms: OrderTerms & {
    side: OrderSide;
    /** The broker's own fields, where the order has any. */
    extra?: Record<string, unknown> | undefined;
  };
  /** Absent where the broker gave no quote. */
  marketPrice?: Decimal | undefined;
  /** Before fees, as `maxValue` counts it: a buy at its limit, any other order at the highest of its prices and the market's. */
  value?: Decimal | undefined;
}

export interface ChangeDescription extends OrderDescription {
  /** The order as it is now. */
  current: Order;
}

export interface CancellationDescription extends Description {
  /** Absent where the broker does not show the order, which a warning then says. */
  current?: Order | undefined;
}

/** A bracket, a one-cancels-other pair or a spread. */
export interface GroupDescription extends Description {
  /** A bracket's entry and then its exits, a pair's orders, or a spread's legs. */
  orders: OrderDescription[];
  /** For a spread. `value` is its quantity times its price, before fees. */
  spread?: { quantity: Decimal; price: NetPrice | "market"; value?: Decimal | undefined } | undefined;
}

export interface AllCancellationsDescription extends Description {
  /** The orders that are working now. */
  orders: Order[];
}

/** `broker.describe`. These send nothing and need no `trading`. An order that the checks or guards would stop is an error. */
export interface Describer<Extra = unknown> {
  order(accountId: string, order: OrderRequest<Extra, OrderKind>, options?: Options): Promise<OrderDescription>;
  change(
    accountId: string,
    orderId: string,
    changes: OrderChanges<Extra>,
    options?: Options,
  ): Promise<ChangeDescription>;
  /** It does not fail when the order cannot be read, since that must not stop a cancellation. */
  cancellation(accountId: string, orderId: string, options?: Options): Promise<CancellationDescription>;
  /** Each of these is present where its verb is. */
  bracket?(accountId: string, bracket: Bracket<Extra, OrderKind>, options?: Options): Promise<GroupDescription>;
  oco?(accountId: string, orders: Oco<Extra, OrderKind>, options?: Options): Promise<GroupDescription>;
  spread?(accountId: string, spread: Spread<Extra>, options?: Options): Promise<GroupDescription>;
  closing?(
    accountId: string,
    position: PositionRef,
    options?: Omit<CloseOptions, "approved" | "idempotencyKey">,
  ): Promise<OrderDescription>;
  allCancellations?(accountId: string, options?: Options): Promise<AllCancellationsDescription>;
}

/** What a client has where its broker takes orders. */
export interface Describing<Extra> {
  readonly describe: Describer<Extra>;
}

export interface OrderOptions extends WriteOptions {
  /** What `describe` gave, and a person approved. If the account, the order, the instrument or the terms now differ, nothing is sent. */
  readonly approved?: OrderDescription | undefined;
}

export interface GroupOptions extends WriteOptions {
  /** What `describe` gave, and a person approved. If any order of the group now differs, nothing is sent. */
  readonly approved?: GroupDescription | undefined;
}

export interface CloseOptions extends OrderOptions {
  /** How much to close, above zero. Default: all of it. */
  readonly quantity?: Decimal | undefined;
  /** Default: at the market. */
  readonly limitPrice?: Decimal | undefined;
  /**
   * First cancel the working orders that would close it too, such as its stop-loss. Otherwise a close that leaves too
   * little for them is refused, since they could then open the other side.
   */
  readonly cancelOrders?: boolean | undefined;
}
