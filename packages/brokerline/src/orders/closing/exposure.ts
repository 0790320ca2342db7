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
  /** It has traded, or may have, and the broker does not say how much. */
  readonly isVague: boolean;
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
    const isVague = order.status === "partially_filled" || (order.status !== "filled" && told !== "0");
    const filled = isVague || order.status === "filled" ? quantity : "0";
    return { order, side, filled, isVague, left: isOpen(order) ? quantity : "0" };
  }
  const filled = order.status === "filled" && told === "0" ? quantity : told;
  // A triggered order is replaced by one that may have filled since the book was read.
  const mayHaveTraded = order.status === "replaced" || (order.status === "cancelled" && order.amount !== undefined);
  const isUntold = mayHaveTraded && order.filledQuantity === undefined;
  const isVague = filled === "0" && (isUntold || order.status === "partially_filled" || order.status === "filled");
  if (!isOpen(order)) return { order, side, filled, isVague, left: "0" };
  return {
    order,
    side,
    filled,
    isVague,
    left: order.amount === undefined ? larger(subtract(quantity, filled), "0") : undefined,
  };
}

export const hasTraded = ({ filled, isVague }: Effect): boolean => isVague || filled !== "0";

/** A market order may have traded although the book does not say so yet. */
export const isResting = (effect: Effect | undefined): boolean =>
  effect !== undefined && isOpen(effect.order) && !hasTraded(effect) && effect.order.type !== "market";

/** The working orders that would reduce the position. */
export const workingAgainst = (side: OrderSide, effects: readonly Effect[]): Effect[] =>
  effects.filter((effect) => effect.side === side && isOpen(effect.order));

/** The working entries that these orders are the exits of. */
export const entriesOf = (exits: readonly Effect[], effects: readonly Effect[]): Effect[] =>
  effects.filter(
    (entry) =>
      isOpen(entry.order) && exits.some(({ order, side }) => order.parentId === entry.order.id && side !== entry.side),
  );

/** The most that these orders can take of `held`. Of a group, only one fills. */
export function claimedBy(working: readonly Effect[], held: Decimal): Decimal {
  const groups = new Map<string, Decimal>();
  for (const { order, left = held } of working) {
    const group = order.groupId === undefined ? `order ${order.id}` : `group ${order.groupId}`;
    groups.set(group, larger(groups.get(group) ?? "0", left));
  }
  return sum([...groups.values()]);
}
