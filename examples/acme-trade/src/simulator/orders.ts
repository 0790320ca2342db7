import {
  type Account,
  COMMISSION,
  DAY,
  isWorking,
  jsonFields,
  type Kit,
  type Order,
  Reply,
  type Request,
  type Router,
  type Ticket,
} from "@brokerline/simulator/kit";

const refusal = (message: string): Reply => new Reply(422, { message });

export function accountIn(kit: Kit, { params }: Request): Account {
  const account = kit.accountById(params.accountId);
  if (!account) throw new Reply(404, { message: "No such account" });
  return account;
}

function toWire({ id, status, filledQuantity, instrument, side, quantity, limitPrice, ...order }: Order): object {
  const terms = { symbol: instrument.symbol, side, quantity: String(quantity), limit: limitPrice?.toString() };
  return {
    id,
    state: status,
    filled: filledQuantity,
    terms: { ...terms, duration: order.timeInForce, reference: order.clientId },
  };
}

export function addOrderRoutes(kit: Kit, api: Router): void {
  function ticketIn(request: Request): Ticket {
    const { symbol, side, quantity, limit, duration, reference } = jsonFields(request.body);
    const instrument = kit.market.bySymbol(symbol);
    if (!instrument || (side !== "buy" && side !== "sell")) throw refusal("The symbol or the side is unknown");
    const ticket: Ticket = {
      accountId: accountIn(kit, request).id,
      instrument,
      side,
      quantity: Number(quantity),
      ...(limit === undefined ? { type: "market" } : { type: "limit", limitPrice: Number(limit) }),
      timeInForce: String(duration),
      clientId: reference?.toString(),
    };
    const reason = kit.orders.refusal(ticket);
    if (reason) throw refusal(reason);
    return ticket;
  }

  function act(request: Request, action: (id: string) => boolean): object {
    const order = kit.orders.get(request.params.orderId);
    if (!order || kit.accountOf(order) !== accountIn(kit, request)) throw new Reply(404, { message: "No such order" });
    if (!action(order.id)) throw refusal("The order has ended");
    return toWire(order);
  }

  api.read("GET /accounts/{accountId}/orders", (request) => {
    const account = accountIn(kit, request);
    const isCurrent = (order: Order): boolean => isWorking(order) || order.updatedAt > kit.clock.now() - DAY;
    return kit.orders.all.filter((order) => kit.accountOf(order) === account && isCurrent(order)).map(toWire);
  });
  api.read("POST /previews", () => ({ fee: COMMISSION }));
  api.write("POST /accounts/{accountId}/orders", (request) => toWire(kit.orders.accept(ticketIn(request))));
  api.write("PUT /accounts/{accountId}/orders/{orderId}", (request) => {
    const { quantity, limitPrice } = ticketIn(request);
    return act(request, (id) => kit.orders.modify(id, { quantity, limitPrice }));
  });
  api.write("DELETE /accounts/{accountId}/orders/{orderId}", (request) => act(request, (id) => kit.orders.cancel(id)));
}
