import type { Order, OrderSide, OrderStatus } from "../../../model/order.js";
import { price } from "../units.js";
import { sizeOf } from "./legs.js";
import type { OrderRow } from "./mapping.js";

type Trigger = NonNullable<OrderRow["exitConfig"]>[number];

const STATUSES: Readonly<Partial<Record<string, OrderStatus>>> = { FILLED: "filled", CANCELLED: "cancelled" };

/** An exit has no id at Nubra, so it goes by its entry's and its kind: `31001-STOPLOSS`. */
export function splitId(orderId: string): [entryId: string, kind: string | undefined] {
  const [entryId = "", kind] = orderId.split("-");
  return [entryId, kind];
}

const opposite = (side: OrderSide | undefined): OrderSide => (side === "sell" ? "buy" : "sell");
const stateOf = ({ status = "" }: Trigger): OrderStatus | undefined => STATUSES[status.split("_").at(-1) ?? ""];

function pricingOf({ exitTriggerKind: kind, ...trigger }: Trigger): Pick<Order, "type" | "limitPrice" | "stopPrice"> {
  const [stopPrice, limitPrice] = [price(trigger.triggerPrice), price(trigger.limitPrice)];
  if (kind === "STOPLOSS") return { type: limitPrice ? "stop_limit" : "stop", stopPrice, limitPrice };
  const isPlainLimit = kind === "TARGET_PROFIT" && limitPrice === stopPrice;
  return isPlainLimit ? { type: "limit", stopPrice: undefined, limitPrice } : { type: "other", stopPrice, limitPrice };
}

/**
 * Nubra keeps exits as terms of their entry. Once that has traded they can trade too, so they are then listed as orders,
 * where whoever cancels everything or closes the position will see them.
 */
export function exitOrders(entry: Order<OrderRow>): Order<OrderRow>[] {
  const { id, filledQuantity: quantity = "0", raw } = entry;
  const triggers = quantity === "0" || raw.executionMode === "EXIT" ? [] : (raw.exitConfig ?? []);
  const isOver =
    ["cancelled", "expired", "rejected"].includes(entry.status) || triggers.some((each) => stateOf(each) === "filled");
  const legs = entry.legs?.map((leg, index) => ({ ...leg, ...sizeOf(-(raw.legs?.[index]?.unitQty ?? 1), quantity) }));
  return triggers.map((trigger) => {
    const status = stateOf(trigger) ?? (isOver ? "cancelled" : "open");
    return {
      ...entry,
      ...{ clientOrderId: undefined, averageFillPrice: undefined, netPrice: undefined, statusMessage: undefined },
      ...{ id: `${id}-${trigger.exitTriggerKind ?? "EXIT_TIME"}`, parentId: id, groupId: id },
      ...{ side: opposite(entry.side), legs, ...pricingOf(trigger) },
      ...{ status, quantity, filledQuantity: status === "filled" ? quantity : "0" },
      // The entry's time may be older than the exit's fill, and a close would then trust a position that lags.
      updatedAt: undefined,
    };
  });
}
