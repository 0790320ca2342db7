import type { Decimal } from "../model/decimal.js";
import type { Order, OrderRequest } from "../model/order.js";
import type { OrderChanges } from "./changes.js";
import type { WriteOptions } from "./keys/types.js";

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
  terms: Pick<OrderRequest, "side" | "type" | "quantity" | "limitPrice" | "stopPrice" | "timeInForce"> & {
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

/** `broker.describe`. These send nothing and need no `trading`. An order that the checks or guards would stop is an error. */
export interface Describer<Extra = unknown> {
  order(accountId: string, order: OrderRequest<Extra>, options?: Options): Promise<OrderDescription>;
  change(
    accountId: string,
    orderId: string,
    changes: OrderChanges<Extra>,
    options?: Options,
  ): Promise<ChangeDescription>;
  /** It does not fail when the order cannot be read, since that must not stop a cancellation. */
  cancellation(accountId: string, orderId: string, options?: Options): Promise<CancellationDescription>;
}

/** What a client has where its broker takes orders. */
export interface Describing<Extra> {
  readonly describe: Describer<Extra>;
}

export interface OrderOptions extends WriteOptions {
  /** What `describe` gave, and a person approved. If the account, the order, the instrument or the terms now differ, nothing is sent. */
  readonly approved?: OrderDescription | undefined;
}
