import type { Decimal } from "../model/decimal.js";
import type { Order, OrderRequest, OrderSide, OrderType, TimeInForce } from "../model/order.js";
import { invalidOrder, type OrderRules } from "./check.js";
import { isOpen } from "./status.js";

/** What to change in an order; the rest stays. A whole `OrderRequest` fits, if its symbol and side are the order's. */
export interface OrderChanges<Extra = never> {
  readonly type?: OrderType | undefined;
  /** The new total, including what has filled. */
  readonly quantity?: Decimal | undefined;
  readonly limitPrice?: Decimal | undefined;
  readonly stopPrice?: Decimal | undefined;
  readonly timeInForce?: TimeInForce | undefined;
  readonly extra?: Extra | undefined;
  readonly symbol?: string | undefined;
  readonly side?: OrderSide | undefined;
}

/** The parts of a change that a ticket would otherwise take from the broker's record. */
export type Carried<Extra> = Pick<OrderChanges<Extra>, "timeInForce" | "extra">;

const defined = (fields: object | undefined): object =>
  Object.fromEntries(Object.entries(fields ?? {}).filter(([, value]) => value !== undefined));

/** The whole order as it is to be. `carried` includes what earlier changes set that `current` does not show yet. */
export function applyChanges<Extra>(
  current: Order,
  changes: OrderChanges<Extra>,
  rules: OrderRules,
  carried?: Carried<Extra>,
): OrderRequest<Extra> {
  const given = defined(changes);
  if (Object.keys(given).length === 0) throw invalidOrder("no change is given");
  if (!isOpen(current)) throw invalidOrder(`order ${current.id} is ${current.status} and cannot be changed`);
  const { symbol = current.symbol, side = current.side, type = current.type } = changes;
  if (String(symbol).toUpperCase() !== current.symbol.toUpperCase() || side !== current.side) {
    throw invalidOrder("a change cannot alter the symbol or the side");
  }
  if (current.type === "other") throw invalidOrder(`order ${current.id} is of a kind that only the raw API can change`);
  if ((changes.timeInForce ?? current.timeInForce) === undefined && !rules.keepsTimeInForce?.(current)) {
    throw invalidOrder(
      `order ${current.id} would become a day order, as its time in force cannot be kept: give timeInForce`,
    );
  }
  const kept = {
    quantity: current.quantity,
    timeInForce: current.timeInForce,
    limitPrice: type === "limit" || type === "stop_limit" ? current.limitPrice : undefined,
    stopPrice: type === "stop" || type === "stop_limit" ? current.stopPrice : undefined,
  };
  // The broker's record says which instrument and which order this is, whatever else the caller passed.
  const identity = { symbol: current.symbol, instrumentId: current.instrumentId, clientOrderId: undefined };
  return { ...kept, ...given, ...defined(carried), ...identity, side, type } as OrderRequest<Extra>;
}
