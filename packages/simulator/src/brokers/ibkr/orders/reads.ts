import { DAY, isWorking, type Kit, type Order, SECOND } from "../../../kit/index.js";
import { commaList } from "../../../kit/internal.js";
import { bridge, type Ibkr } from "../context.js";
import { failure } from "../errors.js";
import { repeatOf } from "../pacing.js";
import { liveOrderRow, orderStatusRow, statusOf } from "./rows.js";

/** Whether an order has one of these statuses, which are in snake case. No filters let all through. */
export function passesFilters(order: Order, filters: readonly string[]): boolean {
  const status = statusOf(order).toLowerCase();
  return filters.length === 0 || filters.some((filter) => filter.replaceAll("_", "").toLowerCase() === status);
}

/** Working orders, and those that ended in the last day. */
export function liveOrders({ orders, clock }: Kit): Order[] {
  return orders.all.filter((order) => isWorking(order) || order.updatedAt > clock.now() - DAY);
}

export function addOrderReads(ibkr: Ibkr): void {
  const { kit, trading, trades } = ibkr;
  const isSelected = (order: Order): boolean => kit.accountOf(order).id === bridge(ibkr).selectedAccount;

  trading.read("GET /iserver/account/orders", ({ route, query }) => {
    const { memory } = bridge(ibkr);
    const filters = commaList(query.get("filters"));
    const isForced = query.get("force") === "true";
    if (isForced) memory.forget("order stream muted");
    else if (filters.length > 0) memory.note("order stream muted");
    if (memory.note("orders") || isForced) {
      memory.note(repeatOf(route));
      return { orders: [], snapshot: false };
    }
    const orders = liveOrders(kit).filter((order) => isSelected(order) && passesFilters(order, filters));
    return { orders: orders.map((order) => liveOrderRow(kit, order)), snapshot: true };
  });

  trading.read("GET /iserver/account/order/status/{id}", async ({ params }) => {
    const order = kit.orders.get(params.id);
    if (order && isSelected(order)) return orderStatusRow(kit, order);
    await kit.sleep(5 * SECOND);
    throw failure(503, `Order ${params.id} is not found`);
  });

  trading.read("GET /iserver/account/trades", ({ route, query }) => {
    const { memory, selectedAccount } = bridge(ibkr);
    const rows = memory.note("trades") ? [] : trades.recent(query.get("days"), selectedAccount);
    if (rows.length === 0) memory.note(repeatOf(route));
    return rows;
  });
}
