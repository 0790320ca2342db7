import { BrokerError } from "../core/errors.js";
import type { OrdersOptions } from "../model/options.js";
import type { Order, OrderStatus } from "../model/order.js";

const FINAL: ReadonlySet<OrderStatus> = new Set(["filled", "cancelled", "replaced", "rejected", "expired"]);

/** An order in an unknown state counts as open: it may still fill. */
export function isOpen(order: Pick<Order, "status">): boolean {
  return !FINAL.has(order.status);
}

/** The test for `OrdersOptions.status`. */
export function statusFilter(options: OrdersOptions | undefined): (order: Order) => boolean {
  const status = options?.status ?? "all";
  if (status !== "open" && status !== "all")
    throw new BrokerError("invalid_argument", '`status` must be "open" or "all"');
  return status === "open" ? isOpen : () => true;
}

/** For brokers that serve only their current book: a range would be answered short. */
export function refuseRange(broker: string, options: OrdersOptions | undefined): void {
  if (options?.from === undefined && options?.to === undefined) return;
  throw new BrokerError("invalid_argument", `${broker} serves only its current orders, so it takes no range`, {
    broker,
    nextStep: "Leave out `from` and `to`, or read `transactions()` for past fills.",
  });
}

/** `last` is how the order stood when the broker still showed it. */
export function noSuchOrder(accountId: string, orderId: string, last?: Order): BrokerError {
  return new BrokerError(
    "not_found",
    `Account ${accountId} ${last ? "no longer shows the" : "shows no"} order ${orderId}`,
    {
      nextStep:
        "Check the id. Some brokers show an order only on the day that it ends; `fills()` tells whether it traded.",
      details: { accountId, orderId, status: last?.status, filledQuantity: last?.filledQuantity },
    },
  );
}
