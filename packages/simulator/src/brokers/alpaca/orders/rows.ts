import { DAY, isWorking, type Kit, type Leg, type Order, type Ticket } from "../../../kit/index.js";
import { assetIdOf, classOf } from "../market/listings.js";
import { iso, SPACES, text, textOrNull, uuid } from "../wire.js";

export type OrderClass = "simple" | "bracket" | "oto" | "oco" | "mleg";

/** What an order's `details` hold. */
export type Details = {
  readonly orderClass: OrderClass;
  readonly extendedHours?: boolean;
  /** The same for all orders of a bracket or a pair, and for their replacements. */
  readonly family?: string;
  /** It is listed inside the first order of its family. */
  readonly isNested?: boolean;
  readonly replaces?: string;
};

export type Row = Record<string, unknown> & { readonly id: string; readonly status: string };

export const detailsOf = ({ details }: Ticket): Details => (details ?? { orderClass: "simple" }) as Details;
export const legIdOf = ({ id }: Order, index: number): string => uuid(SPACES.leg + index, id);
export const clientIdOf = ({ clientId, id }: Order): string => clientId ?? uuid(SPACES.client, id);

export function familyOf(kit: Kit, order: Order): Order[] {
  const { family } = detailsOf(order);
  return family === undefined ? [order] : kit.orders.all.filter((each) => detailsOf(each).family === family);
}

/** The stop of a pair stays held for as long as the limit order beside it has the shares. */
export const isHeldStop = (order: Ticket): boolean => order.group !== undefined && order.type !== "limit";

export const rivalHasFilled = (kit: Kit, order: Order): boolean =>
  order.group !== undefined &&
  familyOf(kit, order).some(({ group, status }) => group === order.group && status === "filled");

export function statusOf(kit: Kit, order: Order): string {
  const { status, filledQuantity, expired } = order;
  if (status === "open") return filledQuantity > 0 ? "partially_filled" : isHeldStop(order) ? "held" : "new";
  if (status !== "cancelled") return status;
  if (expired) return "expired";
  return !isHeldStop(order) && rivalHasFilled(kit, order) ? "replaced" : "canceled";
}

function subjectOf({ instrument, side, intent }: Leg | Order): object {
  const position = intent && { position_intent: `${side}_to_${intent}` };
  return {
    asset_id: assetIdOf(instrument),
    symbol: instrument.symbol,
    asset_class: classOf(instrument),
    side,
    ...position,
  };
}

function plainRow(kit: Kit, order: Order): Row {
  const { id, amount, trail, createdAt, updatedAt, timeInForce } = order;
  const [{ orderClass, extendedHours = false, replaces = null }, status] = [detailsOf(order), statusOf(kit, order)];
  const when = (ending: string): string | null => (status === ending ? iso(updatedAt) : null);
  const successor =
    order.status === "replaced" ? kit.orders.all.find((each) => detailsOf(each).replaces === id) : undefined;
  const type = trail ? "trailing_stop" : order.type;
  return {
    ...{ id, client_order_id: clientIdOf(order), status, ...subjectOf(order), type, order_type: type },
    ...{
      created_at: iso(createdAt),
      submitted_at: iso(createdAt),
      updated_at: iso(updatedAt),
      filled_at: when("filled"),
    },
    ...{
      canceled_at: when("canceled"),
      expired_at: when("expired"),
      failed_at: when("rejected"),
      replaced_at: when("replaced"),
    },
    ...(timeInForce === "gtc" && isWorking(order) && { expires_at: iso(createdAt + 90 * DAY) }),
    ...{ replaces, replaced_by: successor?.id ?? null, order_class: orderClass === "simple" ? "" : orderClass },
    ...{ qty: amount === undefined ? text(order.quantity) : null, notional: textOrNull(amount) },
    filled_qty: text(order.filledQuantity),
    filled_avg_price: order.filledQuantity > 0 ? text(order.averagePrice) : null,
    ...{ limit_price: textOrNull(order.netPrice ?? order.limitPrice), stop_price: textOrNull(order.stopPrice) },
    ...{ trail_price: textOrNull(trail?.amount), trail_percent: textOrNull(trail?.percent), hwm: null },
    ...{ time_in_force: timeInForce, extended_hours: extendedHours, legs: null },
  };
}

export function legRows(kit: Kit, order: Order): Row[] {
  return (order.legs ?? []).map((leg, index) => {
    const fills = order.executions.filter(({ instrument }) => instrument === leg.instrument);
    const [filled, cost] = [
      order.filledQuantity * leg.ratio,
      fills.reduce((sum, { quantity, price }) => sum + quantity * price, 0),
    ];
    return {
      ...plainRow(kit, order),
      ...{ id: legIdOf(order, index), client_order_id: uuid(SPACES.client + 1 + index, order.id), ...subjectOf(leg) },
      ...{ qty: text(order.quantity * leg.ratio), ratio_qty: text(leg.ratio), limit_price: null },
      ...{ filled_qty: text(filled), filled_avg_price: filled > 0 ? text(cost / filled) : null },
    };
  });
}

export function orderRow(kit: Kit, order: Order, isNesting: boolean): Row {
  const row = plainRow(kit, order);
  if (order.legs)
    return { ...row, symbol: "", side: "", asset_class: "", asset_id: "", order_type: "", legs: legRows(kit, order) };
  const nests = isNesting && !detailsOf(order).isNested && order.status !== "replaced";
  const others = nests ? familyOf(kit, order).filter((each) => detailsOf(each).isNested) : [];
  return others.length > 0 ? { ...row, legs: others.map((each) => plainRow(kit, each)) } : row;
}
