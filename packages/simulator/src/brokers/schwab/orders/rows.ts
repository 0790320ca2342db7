import { isWorking, type Order } from "../../../kit/index.js";
import { ACCOUNT_NUMBER, traderInstrument, traderTime } from "../wire.js";
import { ordersIn, type Strategy, type StrategyBook } from "./book.js";
import { type Leg, termsOf, unitsOf } from "./request.js";

const STATUSES: Readonly<Record<Order["status"], string>> = {
  held: "AWAITING_PARENT_ORDER",
  open: "WORKING",
  filled: "FILLED",
  cancelled: "CANCELED",
  replaced: "REPLACED",
  rejected: "REJECTED",
};

export function legRow({ instrument, instruction, quantity }: Leg, index: number): object {
  const positionEffect = /^BUY$|SHORT|OPEN/.test(instruction) ? "OPENING" : "CLOSING";
  const shown = traderInstrument(instrument);
  return { orderLegType: shown.assetType, legId: index + 1, instrument: shown, instruction, positionEffect, quantity };
}

/** A cancellation is listed as an execution too, at a price of zero. */
function activities(book: StrategyBook, order: Order): object[] {
  const { legs } = termsOf(order);
  const activity = (executionType: string, quantity: number, prices: number[], time: number): object => ({
    activityType: "EXECUTION",
    executionType,
    quantity: (quantity * unitsOf(legs)) / order.quantity,
    executionLegs: legs.map((leg, index) => ({
      legId: index + 1,
      quantity: (quantity * leg.quantity) / order.quantity,
      price: prices[index] ?? 0,
      time: traderTime(time),
      instrumentId: leg.instrument.id,
    })),
  });
  const fills = order.executions.map((fill) => activity("FILL", fill.quantity, book.pricesOf(fill), fill.time));
  if (order.status !== "cancelled" && order.status !== "replaced") return fills;
  return [...fills, activity("CANCELED", order.quantity - order.filledQuantity, [], order.updatedAt)];
}

function orderFields(book: StrategyBook, order: Order): object {
  const { legs, echo } = termsOf(order);
  const quantity = unitsOf(legs);
  const filledQuantity = (order.filledQuantity * quantity) / order.quantity;
  const done = activities(book, order);
  return {
    ...echo,
    quantity,
    filledQuantity,
    remainingQuantity: isWorking(order) ? quantity - filledQuantity : 0,
    requestedDestination: "AUTO",
    orderLegCollection: legs.map(legRow),
    closeTime: isWorking(order) ? undefined : traderTime(order.updatedAt),
    statusDescription: order.reason,
    orderActivityCollection: done.length > 0 ? done : undefined,
  };
}

export function statusOf(strategy: Strategy): string {
  const orders = ordersIn(strategy);
  const telling =
    strategy.order ?? orders.find(isWorking) ?? orders.find(({ status }) => status === "filled") ?? orders[0];
  return telling ? STATUSES[telling.status] : "UNKNOWN";
}

export function strategyRow(book: StrategyBook, strategy: Strategy): object {
  const { id, enteredAt, order, children } = strategy;
  const isLive = ordersIn(strategy).some(isWorking);
  return {
    ...(order ? orderFields(book, order) : { orderStrategyType: "OCO" }),
    orderId: Number(id),
    cancelable: isLive,
    editable: isLive && order !== undefined,
    status: statusOf(strategy),
    enteredTime: traderTime(enteredAt),
    accountNumber: Number(ACCOUNT_NUMBER),
    childOrderStrategies: children.length > 0 ? children.map((child) => strategyRow(book, child)) : undefined,
  };
}
