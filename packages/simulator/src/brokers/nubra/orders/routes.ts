import { isWorking, jsonFields, type Order, Reply, type Ticket } from "../../../kit/index.js";
import { commaList, isRecord } from "../../../kit/internal.js";
import type { Nubra } from "../context.js";
import { failure, paise, records } from "../wire.js";
import { exitTickets, syncExits, withoutExit, workingExits } from "./exits.js";
import { orderRow, statusOf } from "./rows.js";
import { type Item, toTicket } from "./ticket.js";

const BUCKETS = {
  open: "OPEN",
  executed: "EXECUTED",
  cancelled: "CANCELLED",
  rejected: "REJECTED",
  expired: "EXPIRED",
  gtt: "GTE",
};

/** Nubra's SDK writes each field that it does not use as `null`, which means the same as leaving it out. */
const itemsOf = (body: string): Item[] =>
  records(jsonFields(body).orders).map((item) =>
    Object.fromEntries(Object.entries(item).filter(([, value]) => value !== null)),
  );

/** `lateRejections` holds the reasons for which the next orders are rejected after their acknowledgement. */
export function addOrderRoutes(nubra: Nubra, lateRejections: string[]): void {
  const { kit, api, settings } = nubra;
  const { bookLagMs = 1000, changeLagMs = 0, cancelHoldMs = 0 } = settings;
  const changedAt = new Map<Order, number>();
  const trading = api.under("/sentinel/orders", () => {
    if (kit.limiter.take({ key: "trading", limit: 10, seconds: 1 })) throw failure(429, "Too many requests");
  });

  function allowed(item: Item): Ticket {
    const ticket = toTicket(nubra, item);
    // An entry and its exits are taken or refused together.
    for (const each of [ticket, ...exitTickets(ticket)]) {
      const refusal = kit.orders.refusal(each);
      if (refusal) throw failure(400, refusal);
    }
    return ticket;
  }

  function working(item: Item): Order {
    const order = kit.orders.get(item.orderId);
    if (!order || order.parentId || !isWorking(order)) throw failure(400, "The order is not open");
    return order;
  }

  trading.write("POST /create", ({ body }) => {
    const tickets = itemsOf(body).map(allowed);
    const orders = tickets.map((ticket) => {
      const reason = lateRejections.shift();
      const order = reason === undefined ? kit.orders.accept(ticket) : kit.orders.reject(ticket, reason);
      syncExits(kit, order);
      // The reply only acknowledges, whatever has become of the order.
      return orderRow(nubra, {
        ...order,
        status: "open",
        filledQuantity: 0,
        averagePrice: 0,
        executions: [],
        reason: undefined,
      });
    });
    return new Reply(201, { message: "Queued", orders });
  });

  trading.write("POST /modify", ({ body, time }) => {
    for (const item of itemsOf(body)) {
      if ("legs" in item || "isMultiLeg" in item) throw failure(400, "Legs cannot be changed");
      const order = working(item);
      // An exit goes only when it is disabled, so one that is left out stays.
      const exitConfig = isRecord(item.exitConfig) && { ...(order.details?.exitConfig as Item), ...item.exitConfig };
      const kept = item.priceType === "MARKET" ? { ...order.details, entryPrice: undefined } : order.details;
      kit.orders.modify(order.id, allowed({ ...kept, ...item, ...(exitConfig && { exitConfig }) }));
      syncExits(kit, order);
      changedAt.set(order, time);
    }
    return { message: "Queued" };
  });

  trading.write("POST /cancel", ({ body, time }) => {
    for (const item of itemsOf(body)) {
      const entry = kit.orders.get(item.orderId);
      const exits = entry ? workingExits(kit, entry, item.exitTriggerKind) : [];
      for (const { id } of exits) kit.orders.cancel(id);
      if (exits.length > 0) continue;
      const order = working(item);
      if (time < (changedAt.get(order) ?? 0) + cancelHoldMs)
        throw failure(400, "Cancelling is temporarily unavailable while a change is under way");
      const details = item.exitTriggerKind ? withoutExit(order.details ?? {}, item.exitTriggerKind) : undefined;
      if (details) kit.orders.modify(order.id, { details });
      else if (item.exitTriggerKind) throw failure(400, "The order has no such exit");
      else kit.orders.cancel(order.id);
      syncExits(kit, order);
    }
    return { message: "Queued" };
  });

  api.read("POST /sentinel/orders/funds_required", ({ body }) => {
    const tickets = itemsOf(body).map((item) => toTicket(nubra, item));
    const costOf = ({ instrument, quantity, netPrice, limitPrice = netPrice }: Ticket): number =>
      quantity * Math.abs(paise(limitPrice ?? kit.market.quote(instrument).last));
    const totalMargin = tickets.reduce((total, ticket) => total + costOf(ticket), 0);
    const feeOf = (ticket: Ticket): number =>
      paise(kit.orders.commissionOn({ ...ticket, price: costOf(ticket) / 100 / ticket.quantity }));
    const charges = tickets.reduce((total, ticket) => total + feeOf(ticket), 0);
    return {
      code: 1,
      marginInfo: { totalMargin, message: null },
      brokerageInfo: { totalChargesFloat: charges + 0.25 },
      totalFundsRequired: totalMargin + charges,
      willDefaultBePlacedAsAmo: false,
      willBeAutoSliced: false,
    };
  });

  api.read("GET /sentinel/orders", ({ query, time }) => {
    const [ids, tags] = [commaList(query.get("intentOrderId")), commaList(query.get("stratTags"))];
    const lagging = (order: Order): Order =>
      (changeLagMs > 0 && kit.orders.history.at(order.id, Math.max(order.createdAt, time - changeLagMs))) || order;
    const shown = kit.orders.all
      .filter(({ parentId }) => parentId === undefined)
      .map(lagging)
      .filter(
        ({ id, clientId = "", createdAt }) =>
          (time >= createdAt + bookLagMs || time < createdAt) &&
          (ids.length === 0 || ids.includes(id)) &&
          (tags.length === 0 || tags.includes(clientId)),
      );
    const rowsIn = (status: string): object[] =>
      shown.filter((order) => statusOf(order) === status).map((order) => orderRow(nubra, order));
    return { orders: Object.fromEntries(Object.entries(BUCKETS).map(([name, status]) => [name, rowsIn(status)])) };
  });
}
