import type { Decimal } from "../model/decimal.js";
import type { Order, OrderKind, OrderSide, OrderType, TimeInForce, Trail } from "../model/order.js";
import { type AnyOrder, invalidOrder, type OrderRules } from "./check.js";
import { isOpen } from "./status.js";

/** What to change in an order; the rest stays. A whole `OrderRequest` fits, if its symbol and side are the order's. */
export interface OrderChanges<Extra = never> {
  readonly type?: OrderType | "trailing_stop" | undefined;
  /** The new total, including what has filled. */
  readonly quantity?: Decimal | undefined;
  readonly limitPrice?: Decimal | undefined;
  readonly stopPrice?: Decimal | undefined;
  readonly trail?: Trail | undefined;
  /** It takes the place of a `goodTill` or an `auction`. */
  readonly timeInForce?: TimeInForce | undefined;
  readonly goodTill?: string | undefined;
  readonly extra?: Extra | undefined;
  readonly symbol?: string | undefined;
  readonly side?: OrderSide | undefined;
}

/** The parts of a change that a ticket would otherwise take from the broker's record. */
export type Carried<Extra> = Pick<OrderChanges<Extra>, "timeInForce" | "extra">;

const defined = (fields: object | undefined): object =>
  Object.fromEntries(Object.entries(fields ?? {}).filter(([, value]) => value !== undefined));

/** The terms that only some brokers take. Where this one shows a term that it does not take, its ticket sees to it. */
function keptKinds(current: Order, changes: OrderChanges<unknown>, { kinds = [] }: OrderRules): object {
  const where = <Value>(kind: OrderKind, value: Value): Value | undefined => (kinds.includes(kind) ? value : undefined);
  const keepsTiming = changes.timeInForce === undefined && changes.goodTill === undefined;
  return defined({
    intent: current.intent,
    trail: (changes.type ?? current.type) === "trailing_stop" ? current.trail : undefined,
    extendedHours: where("extended_hours", current.extendedHours || undefined),
    goodTill: keepsTiming ? where("good_till_date", current.goodTill) : undefined,
    auction: keepsTiming ? where(`on_${current.auction ?? "open"}`, current.auction) : undefined,
  });
}

/** The whole order as it is to be. `carried` includes what earlier changes set that `current` does not show yet. */
export function applyChanges<Extra>(
  current: Order,
  changes: OrderChanges<Extra>,
  rules: OrderRules,
  carried?: Carried<Extra>,
): AnyOrder<Extra> {
  const given = defined(changes);
  if (Object.keys(given).length === 0) throw invalidOrder("no change is given");
  if (!isOpen(current)) throw invalidOrder(`order ${current.id} is ${current.status} and cannot be changed`);
  const { symbol = current.symbol, side = current.side, type = current.type } = changes;
  if (String(symbol).toUpperCase() !== current.symbol.toUpperCase() || side !== current.side) {
    throw invalidOrder("a change cannot alter the symbol or the side");
  }
  if (current.type === "other") throw invalidOrder(`order ${current.id} is of a kind that only the raw API can change`);
  if (current.amount !== undefined || (current.legs && !rules.changesSpreads))
    throw invalidOrder(
      `order ${current.id} is ${current.legs ? "a spread" : "for an amount of cash"}: cancel it, and place another`,
    );
  if (
    (changes.timeInForce ?? changes.goodTill ?? current.timeInForce) === undefined &&
    !rules.keepsTimeInForce?.(current)
  ) {
    throw invalidOrder(
      `order ${current.id} would become a day order, as its time in force cannot be kept: give timeInForce`,
    );
  }
  const kept = {
    quantity: current.quantity,
    timeInForce: changes.goodTill === undefined ? current.timeInForce : "gtc",
    ...keptKinds(current, changes, rules),
    limitPrice: type === "limit" || type === "stop_limit" ? current.limitPrice : undefined,
    stopPrice: type === "stop" || type === "stop_limit" ? current.stopPrice : undefined,
  };
  // The broker's record says which instrument and which order this is, whatever else the caller passed.
  const identity = { symbol: current.symbol, instrumentId: current.instrumentId, clientOrderId: undefined };
  return { ...kept, ...given, ...defined(carried), ...identity, side, type } as AnyOrder<Extra>;
}

/**
 * For a broker whose change is a whole new order, and which does not say what that inherits. A wrong guess would trade
 * too much, or let an exit trade before its entry.
 */
export function checkReplacing({ id, filledQuantity = "0" }: Order, awaitsEntry = false): void {
  if (filledQuantity !== "0") throw invalidOrder(`order ${id} is partly filled: cancel it, and place the rest`);
  if (awaitsEntry)
    throw invalidOrder(
      `order ${id} waits for its entry, and a replacement might not: change it once the entry has filled, or cancel the bracket and place another`,
    );
}
