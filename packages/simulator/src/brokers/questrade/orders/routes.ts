import {
  isWorking,
  jsonFields,
  type Kit,
  type Leg,
  legsOf,
  multiplierOf,
  type Order,
  type Request,
  type Ticket,
} from "../../../kit/index.js";
import { round } from "../../../kit/internal.js";
import { accountIn, failure, malformed, type Questrade } from "../context.js";
import { spanOf } from "../eastern.js";
import { keptFrom } from "../realistic.js";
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

function impact(kit: Kit, request: Request, ticket: Ticket): object {
  const { instrument, quantity } = ticket;
  const legs = legsOf(ticket);
  const multiplier = Math.max(...legs.map((leg) => multiplierOf(leg.instrument)));
  const costOf = (leg: Leg): number =>
    (ticket.legs && leg.side === "sell" ? -leg.ratio : leg.ratio) *
    kit.market.quote(leg.instrument).last *
    multiplierOf(leg.instrument);
  const price =
    ticket.netPrice ?? ticket.limitPrice ?? round(legs.reduce((sum, leg) => sum + costOf(leg), 0) / multiplier, 4);
  const [side, value] = [ticket.legs ? "buy" : ticket.side, round(quantity * price * multiplier)];
  const commission = kit.orders.commissionOn({ instrument, quantity, price: Math.abs(price) });
  const effect = round((side === "buy" ? -value : value) - commission);
  const { buyingPower } = accountIn(kit, request).balances;
  return {
    estimatedCommissions: commission,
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

  const isShown = (order: Order, request: Request): boolean =>
    kit.accountOf(order) === accountIn(kit, request) && (isWorking(order) || order.updatedAt >= keptFrom(kit));
  function named(request: Request): Order {
    const order = orders.get(request.params.id);
    if (!order || !isShown(order, request)) throw failure(404, 1020, "Order not found");
    return order;
  }
  function working(request: Request): Order {
    const order = named(request);
    if (!isWorking(order)) throw failure(400, 1002, "The order is no longer open");
    return order;
  }
  function submit(request: Request, terms: Ticket, replacing?: string): Order {
    const ticket = { ...terms, accountId: accountIn(kit, request).id };
    const reason = orders.refusal(ticket);
    if (reason !== undefined) return orders.reject(ticket, reason);
    return replacing ? (orders.replace(replacing, ticket) as Order) : orders.accept(ticket);
  }

  account.read("GET /orders", (request) => {
    const { from, to } = spanOf(request, "today");
    const isWanted = STATE_FILTERS.get(request.query.get("stateFilter") ?? "All");
    if (!isWanted) throw malformed("stateFilter");
    const found = orders.all.filter((order) => order.createdAt >= from && order.createdAt <= to && isWanted(order));
    return { orders: found.filter((order) => isShown(order, request)).map(orderRow) };
  });
  account.read("GET /orders/{id}", (request) => ({ orders: [orderRow(named(request))] }));

  trading.write("POST ", (request) => receipt(submit(request, singleTicket(kit, jsonFields(request.body)))));
  trading.write("POST /strategy", (request) => receipt(submit(request, strategyTicket(kit, jsonFields(request.body)))));
  trading.write("POST /bracket", (request) => {
    const [primary, ...exits] = bracketTickets(kit, jsonFields(request.body), ++groups);
    const entry = submit(request, primary);
    if (entry.status === "rejected") return receipt(entry);
    return receipt(entry, ...exits.map((exit) => submit(request, { ...exit, parentId: entry.id, group: entry.id })));
  });
  trading.write("POST /{id}", (request) => {
    const { id, details, parentId, group } = working(request);
    const { chainId = Number(id), orderGroupId = 0, orderClass = null } = details ?? {};
    const ticket = {
      ...singleTicket(kit, jsonFields(request.body), { chainId, orderGroupId, orderClass }),
      parentId,
      group,
    };
    return receipt(submit(request, ticket, id));
  });
  trading.write("DELETE /{id}", (request) => {
    const { id } = working(request);
    orders.cancel(id);
    return { orderId: Number(id) };
  });

  trading.read("POST /impact", (request) => impact(kit, request, singleTicket(kit, jsonFields(request.body))));
  trading.read("POST /bracket/impact", (request) =>
    impact(kit, request, bracketTickets(kit, jsonFields(request.body), 0)[0]),
  );
  trading.read("POST /strategy/impact", (request) =>
    impact(kit, request, strategyTicket(kit, jsonFields(request.body))),
  );
  trading.read("POST /{id}/impact", (request) => {
    working(request);
    return impact(kit, request, singleTicket(kit, jsonFields(request.body)));
  });
}
