import { isDeepStrictEqual } from "node:util";
import {
  isWorking,
  jsonFields,
  type Kit,
  type Order,
  type Position,
  Reply,
  type Request,
  type Router,
} from "../../../kit/index.js";
import { commaList } from "../../../kit/internal.js";
import { positionIn } from "../account.js";
import { malformed, refusal, sizeIn, timeIn } from "../wire.js";
import { singleTicket, ticketsIn } from "./request.js";
import { checkRisk } from "./risk.js";
import { clientIdOf, detailsOf, familyOf, legRows, orderRow, type Row, statusOf } from "./rows.js";

function listOrders(kit: Kit, query: URLSearchParams): Row[] {
  const [status, isNesting, symbols] = [
    query.get("status") ?? "open",
    query.get("nested")?.toLowerCase() === "true",
    commaList(query.get("symbols")),
  ];
  const [after = 0, until = Number.POSITIVE_INFINITY] = ["after", "until"].map((name) =>
    timeIn(query, name, malformed),
  );
  const [beforeId, afterId] = [query.get("before_order_id"), query.get("after_order_id")];
  if ([beforeId, afterId, query.has("after") || query.has("until")].filter(Boolean).length > 1)
    throw malformed("an order id cannot be used with another bound");
  // A held order counts as closed, and one that is nested is found only through the first of its family.
  const isOpen = (order: Order): boolean => isWorking(order) && statusOf(kit, order) !== "held";
  const orders = kit.orders.all
    .filter(
      ({ id, createdAt }) =>
        createdAt > after && createdAt < until && (!beforeId || id < beforeId) && (!afterId || id > afterId),
    )
    .filter(
      (order) =>
        (status === "all" || (status === "open") === isOpen(order)) && !(isNesting && detailsOf(order).isNested),
    )
    .filter(
      ({ instrument, side }) =>
        (symbols.length === 0 || symbols.includes(instrument.symbol)) && (query.get("side") ?? side) === side,
    );
  if (query.get("direction") !== "asc") orders.reverse();
  return orders.slice(0, sizeIn(query, "limit", 50, 500, malformed)).map((order) => orderRow(kit, order, isNesting));
}

export function addOrderRoutes(kit: Kit, router: Router, hasCutoffs: boolean): void {
  const { orders } = kit;
  function orderIn({ params }: Request): Order {
    const order = orders.get(params.id);
    if (!order) throw refusal(404, "order not found");
    return order;
  }

  function place(fields: Record<string, unknown>): Row {
    const [first, ...others] = ticketsIn(kit, fields);
    for (const ticket of [first, ...others]) checkRisk(kit, ticket, hasCutoffs);
    // The first waits until the others are there, since it may fill at once.
    const order = orders.accept(others.length > 0 ? { ...first, parked: true } : first);
    for (const other of others)
      orders.accept(first.group ? { ...other, parked: true } : { ...other, parentId: order.id });
    for (const each of familyOf(kit, order)) if (each.parked) orders.release(each.id);
    return orderRow(kit, order, true);
  }

  function replace(old: Order, changes: Record<string, unknown>): Row {
    if (!isWorking(old)) throw malformed("only open orders can be replaced");
    if (old.amount !== undefined || old.legs) throw refusal(422, "this kind of order cannot be replaced");
    const isFractional =
      old.instrument.kind !== "crypto" && !(Number.isInteger(old.quantity) && Number.isInteger(Number(changes.qty)));
    if (changes.qty !== undefined && isFractional) throw refusal(422, "qty must be a whole number");
    const { qty, limit_price, stop_price, time_in_force, trail, client_order_id } = changes;
    const given = Object.entries({
      qty,
      limit_price,
      stop_price,
      time_in_force,
      [old.trail?.amount ? "trail_price" : "trail_percent"]: trail,
    });
    const fields = { ...orderRow(kit, old, false), ...(old.trail && { stop_price: null }), client_order_id };
    const terms = singleTicket(
      kit,
      { ...fields, ...Object.fromEntries(given.filter(([, value]) => value !== undefined)) },
      { ...detailsOf(old), replaces: old.id },
    );
    if (terms.quantity <= old.filledQuantity) throw refusal(422, "qty must be > filled_qty");
    const changeable = ["quantity", "limitPrice", "timeInForce", old.trail ? "trail" : "stopPrice"] as const;
    if (changeable.every((name) => isDeepStrictEqual(terms[name], old[name])))
      throw refusal(422, "order parameters are not changed");
    const ticket = { ...terms, group: old.group, parentId: old.parentId };
    checkRisk(kit, ticket, hasCutoffs, old);
    const exits = orders.working.filter(({ parentId }) => parentId === old.id);
    const order = orders.replace(old.id, { ...ticket, parked: exits.length > 0 }, { keepsFills: true }) as Order;
    for (const { id } of exits) orders.modify(id, { parentId: order.id });
    if (exits.length > 0) orders.release(order.id);
    return orderRow(kit, order, false);
  }

  /** Cancelling one order of a bracket or a pair cancels the rest. */
  function cancel(order: Order): void {
    for (const { id } of familyOf(kit, order)) orders.cancel(id);
  }

  function close({ instrument, quantity }: Position, qty = Math.abs(quantity)): Row {
    const time_in_force = instrument.kind === "crypto" ? "gtc" : "day";
    return place({
      symbol: instrument.symbol,
      side: quantity > 0 ? "sell" : "buy",
      type: "market",
      qty,
      time_in_force,
    });
  }

  router.read("GET /v2/orders", ({ query }) => listOrders(kit, query));
  router.read("GET /v2/orders:by_client_order_id", ({ query }) => {
    const order = orders.all.find((each) => clientIdOf(each) === query.get("client_order_id"));
    return order ? orderRow(kit, order, false) : refusal(404, "order not found");
  });
  router.read("GET /v2/orders/{id}", (request) => {
    const spread = orders.all.find(({ id, legs }) => legs && id.slice(8) === request.params.id?.slice(8));
    const leg = spread && legRows(kit, spread).find(({ id }) => id === request.params.id);
    return leg ?? orderRow(kit, orderIn(request), request.query.get("nested")?.toLowerCase() === "true");
  });
  router.write("POST /v2/orders", ({ body }) => place(jsonFields(body)));
  router.write("PATCH /v2/orders/{id}", (request) => replace(orderIn(request), jsonFields(request.body)));
  router.write("DELETE /v2/orders/{id}", (request) => {
    const order = orderIn(request);
    if (!isWorking(order)) throw refusal(422, `order is already in "${statusOf(kit, order)}" state`);
    cancel(order);
    return new Reply(204);
  });
  router.write("DELETE /v2/orders", () => {
    const { working } = orders;
    working.forEach(cancel);
    return new Reply(
      207,
      working.map((order) => ({ id: order.id, status: 200, body: orderRow(kit, order, false) })),
    );
  });
  router.write("DELETE /v2/positions/{name}", (request) => {
    const [position, qty, percentage] = [
      positionIn(kit, request),
      request.query.get("qty"),
      request.query.get("percentage"),
    ];
    return close(position, qty ? Number(qty) : (Math.abs(position.quantity) * Number(percentage ?? 100)) / 100);
  });
  router.write("DELETE /v2/positions", ({ query }) => {
    if (query.get("cancel_orders")?.toLowerCase() === "true") orders.working.forEach(cancel);
    const results = kit.account.positions.map((position) => {
      const { symbol } = position.instrument;
      try {
        return { symbol, status: 200, body: close(position) };
      } catch (error) {
        if (!(error instanceof Reply)) throw error;
        return { symbol, status: error.status, body: jsonFields(error.body.toString()) };
      }
    });
    return new Reply(207, results);
  });
}
