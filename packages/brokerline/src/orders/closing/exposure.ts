import type { Position } from "../../model/account.js";
import { add, compare, type Decimal, subtract } from "../../model/decimal.js";
import type { Order, OrderSide } from "../../model/order.js";
import { sameInstrument } from "../match.js";
import { isOpen } from "../status.js";

export type Held = Pick<Position, "symbol" | "instrumentId">;

/** What one order does to one instrument. */
export interface Effect {
  readonly order: Order;
  readonly side: OrderSide | undefined;
  readonly filled: Decimal;
  /** What may still trade. `undefined` for an amount of cash, whose quantity is not known yet. */
  readonly left: Decimal | undefined;
}

export const larger = (a: Decimal, b: Decimal): Decimal => (compare(a, b) < 0 ? b : a);
export const smaller = (a: Decimal, b: Decimal): Decimal => (compare(a, b) < 0 ? a : b);
export const sum = (amounts: readonly Decimal[]): Decimal => amounts.reduce(add, "0");

export function effectOn({ symbol, instrumentId: id }: Held, order: Order): Effect | undefined {
  const part = (order.legs ?? [order]).find((each) => sameInstrument({ id, symbol }, each));
  // A group that is listed beside its orders trades nothing itself.
  if (!part || (part.side === undefined && order.groupId === order.id)) return undefined;
  const { side, quantity } = part;
  const told = order.filledQuantity ?? "0";
  // Until a spread has filled, what each of its legs has traded is not known, so all of it may have, and may still.
  if (order.legs) {
    const hasTraded = order.status === "filled" || told !== "0";
    return { order, side, filled: hasTraded ? quantity : "0", left: isOpen(order) ? quantity : "0" };
  }
  const filled = order.status === "filled" && told === "0" ? quantity : told;
  if (!isOpen(order)) return { order, side, filled, left: "0" };
  return {
    order,
    side,
    filled,
    left: order.amount === undefined ? larger(subtract(quantity, filled), "0") : undefined,
  };
}

/** The working orders that would reduce the position. Exits whose entry has not traded have only that entry to undo. */
export function workingAgainst(side: OrderSide, effects: readonly Effect[]): Effect[] {
  const awaitsEntry = ({ order }: Effect): boolean =>
    effects.some(
      (entry) =>
        entry.order.id === order.parentId && entry.side !== side && entry.filled === "0" && isOpen(entry.order),
    );
  return effects.filter((effect) => effect.side === side && isOpen(effect.order) && !awaitsEntry(effect));
}

/** The most that these orders can take of `held`. Of a group, only one fills. */
export function claimedBy(working: readonly Effect[], held: Decimal): Decimal {
  const groups = new Map<string, Decimal>();
  for (const { order, left = held } of working) {
    const group = order.groupId === undefined ? `order ${order.id}` : `group ${order.groupId}`;
    groups.set(group, larger(groups.get(group) ?? "0", left));
  }
  return sum([...groups.values()]);
}
