import {
  COMMISSION,
  isWorking,
  jsonFields,
  type Kit,
  multiplierOf,
  type Order,
  type Request,
  round,
  type Ticket,
} from "../../../kit/index.js";
import { failure, malformed, type Questrade } from "../context.js";
import { spanOf } from "../eastern.js";
import { orderRow } from "./rows.js";
import { bracketTickets, singleTicket, strategyTicket } from "./tickets.js";

const STATE_FILTERS = new Map<string, (order: Order) => boolean>([
  ["All", () => true],
  ["Open", isWorking],
  ["Closed", (order) => !isWorking(order)],
]);

/** A rejection that left a record is an HTTP 200. */
function receipt(first: Order, ...others: Order[]): object {
  const rejected = [first, ...others].find(({ status }) => status === "rejected");
  const refusal = rejected && { code: 3054, message: rejected.reason };
  return { ...refusal, orderId: Number(first.id), orders: [first, ...others].map(orderRow) };
}

function impact({ market, account }: Kit, { instrument, side, quantity, limitPrice }: Ticket): object {
  const price = limitPrice ?? market.quote(instrument).last;
  const value = round(quantity * price * multiplierOf(instrument));
  const effect = round((side === "buy" ? -value : value) - COMMISSION);
  const { buyingPower } = account.balances;
  return {
    estimatedCommissions: COMMISSION,
    buyingPowerEffect: effect,
    buyingPowerResult: round(buyingPower + effect),
    maintExcessEffect: round(effect / 2),
    maintExcessResult: round((buyingPower + effect) / 2),
    side: side === "buy" ? "Buy" : "Sell",
    tradeValueCalculation: `${quantity} x ${price} = ${value} ${instrument.currency}`,
    price,
  };
}

export function addOrderRoutes({ kit, account }: Questrade, mayTrade: boolean): void {
  const { orders } = kit;
  const trading = account.under("/orders", () => {
    if (!mayTrade) throw failure(403, 1016, "Request is out of allowed OAuth scopes");
  });
  let groups = 0;

  function named({ params }: Request): Order {
    const order = orders.get(params.id);
    if (!order) throw failure(404, 1020, "Order not found");
    return order;
  }
  function working(request: Request): Order {
    const order = named(request);
    if (!isWorking(order)) throw failure(400, 1002, "The order is no longer open");
    return order;
  }
  function submit(ticket: Ticket, accept = (): Order => orders.accept(ticket)): Order {
    const reason = orders.refusal(ticket);
    return reason === undefined ? accept() : orders.reject(ticket, reason);
  }

  account.read("GET /orders", (request) => {
    const { from, to } = spanOf(request, "today");
    const isWanted = STATE_FILTERS.get(request.query.get("stateFilter") ?? "All");
    if (!isWanted) throw malformed("stateFilter");
    const found = orders.all.filter((order) => order.createdAt >= from && order.createdAt <= to && isWanted(order));
    return { orders: found.map(orderRow) };
  });
  account.read("GET /orders/{id}", (request) => ({ orders: [orderRow(named(request))] }));

  trading.write("POST ", ({ body }) => receipt(submit(singleTicket(kit, jsonFields(body)))));
  trading.write("POST /strategy", ({ body }) => receipt(submit(strategyTicket(kit, jsonFields(body)))));
  trading.write("POST /bracket", ({ body }) => {
    const [primary, ...exits] = bracketTickets(kit, jsonFields(body), ++groups);
    const entry = submit(primary);
    if (entry.status === "rejected") return receipt(entry);
    return receipt(entry, ...exits.map((exit) => submit({ ...exit, parentId: entry.id, group: entry.id })));
  });
  trading.write("POST /{id}", (request) => {
    const { id, details, parentId, group } = working(request);
    const { chainId = Number(id), orderGroupId = 0, orderClass = null } = details ?? {};
    const ticket = {
      ...singleTicket(kit, jsonFields(request.body), { chainId, orderGroupId, orderClass }),
      parentId,
      group,
    };
    return receipt(submit(ticket, () => orders.replace(id, ticket) as Order));
  });
  trading.write("DELETE /{id}", (request) => {
    const { id } = working(request);
    orders.cancel(id);
    return { orderId: Number(id) };
  });

  trading.read("POST /impact", ({ body }) => impact(kit, singleTicket(kit, jsonFields(body))));
  trading.read("POST /bracket/impact", ({ body }) => impact(kit, bracketTickets(kit, jsonFields(body), 0)[0]));
  trading.read("POST /strategy/impact", ({ body }) => {
    const fields = jsonFields(body);
    return impact(kit, {
      ...strategyTicket(kit, fields),
      quantity: 100,
      limitPrice: Number(fields.limitPrice) || undefined,
    });
  });
  trading.read("POST /{id}/impact", (request) => {
    working(request);
    return impact(kit, singleTicket(kit, jsonFields(request.body)));
  });
}
