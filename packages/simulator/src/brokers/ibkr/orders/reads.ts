import { commaList, DAY, isWorking, type Kit, type Order, SECOND } from "../../../kit/index.js";
import { bridge, type Ibkr } from "../context.js";
import { failure } from "../errors.js";
import { liveOrderRow, orderStatusRow, statusOf, type Trade, tradeRow } from "./rows.js";

const MOST_TRADE_DAYS = 7;

/** Whether an order has one of these statuses, which are in snake case. No filters let all through. */
export function passesFilters(order: Order, filters: readonly string[]): boolean {
  const status = statusOf(order).toLowerCase();
  return filters.length === 0 || filters.some((filter) => filter.replaceAll("_", "").toLowerCase() === status);
}

/** Working orders, and those that ended in the last day. */
export function liveOrders({ orders, clock }: Kit): Order[] {
  return orders.all.filter((order) => isWorking(order) || order.updatedAt > clock.now() - DAY);
}

export function recentExecutions({ orders, clock }: Kit, days: unknown, earlier: readonly Trade[] = []): Trade[] {
  const from = clock.now() - Math.min(Number(days) || 1, MOST_TRADE_DAYS) * DAY;
  return [...earlier, ...orders.executions].filter(({ time }) => time > from);
}

export function addOrderReads(ibkr: Ibkr): void {
  const { kit, trading } = ibkr;
  // The history that the account starts with has no orders behind it.
  const earlier = kit.account.transactions.flatMap(({ type, instrument, ...trade }): Trade[] =>
    type === "dividend" ? [] : [{ ...trade, order: { id: trade.id, side: type, instrument } }],
  );

  trading.read("GET /iserver/account/orders", ({ query }) => {
    const { memory } = bridge(ibkr);
    const filters = commaList(query.get("filters"));
    const isForced = query.get("force") === "true";
    if (isForced) memory.forget("order stream muted");
    else if (filters.length > 0) memory.note("order stream muted");
    if (memory.note("orders") || isForced) return { orders: [], snapshot: false };
    const orders = liveOrders(kit).filter((order) => passesFilters(order, filters));
    return { orders: orders.map(liveOrderRow), snapshot: true };
  });

  trading.read("GET /iserver/account/order/status/{id}", async ({ params }) => {
    const order = kit.orders.get(params.id);
    if (order) return orderStatusRow(order);
    await kit.sleep(5 * SECOND);
    throw failure(503, `Order ${params.id} is not found`);
  });

  trading.read("GET /iserver/account/trades", ({ query }) =>
    bridge(ibkr).memory.note("trades") ? [] : recentExecutions(kit, query.get("days"), earlier).map(tradeRow),
  );
}
