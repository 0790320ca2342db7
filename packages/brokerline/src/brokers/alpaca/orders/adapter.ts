import { type OrderAdapter, type OrderCall, type OrderEvent, refOf, type Subscription } from "../../../kit/index.js";
import { type Accounts, positions } from "../account.js";
import { type Market, marketPrice } from "../market/quotes.js";
import { kindOf } from "../symbols.js";
import type { OrderRow, Schemas } from "../types.js";
import { findOrder, listOrders, ordersNamed, ordersSince } from "./book.js";
import { groupsOf } from "./groups.js";
import { toReceipt } from "./mapping.js";
import { checkChange, type Ticket, toChange, toTicket } from "./ticket.js";

export function orderAdapter(
  market: Market,
  accounts: Accounts,
  events: (accountId: string) => Subscription<OrderEvent>,
): OrderAdapter<Ticket, OrderRow> {
  const { kit, catalog } = market;
  const inAccount = async <Result>({ accountId, signal }: OrderCall, work: () => Promise<Result>): Promise<Result> => {
    await accounts.check(accountId, signal);
    return work();
  };
  const send = (body: Schemas["CreateOrderRequest"], { signal }: OrderCall): Promise<OrderRow> =>
    kit.call("placeOrder", { body, signal });

  return {
    // Without an id, the request to cancel would be one for every order.
    orderId: /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i,
    clientOrderId: /^[!-~]{1,128}$/,

    async prepare(order, { accountId, signal }, replacing) {
      await accounts.check(accountId, signal);
      const listing = await catalog.resolve(refOf(order), signal);
      const { id, symbol, multiplier, name, exchange, currency, underlying } = listing;
      if (replacing) checkChange(order, replacing);
      return {
        ticket: toTicket(order, symbol),
        instrument: {
          id,
          symbol,
          multiplier,
          listing: { name, exchange, currency },
          addsLimit: order.type === "stop" && order.side === "buy",
          otherSymbols: () => [underlying],
          marketPrice: () => marketPrice(market, symbol, signal),
        },
      };
    },
    takesIntent: (_order, { symbol }) => kindOf(symbol) === "option",
    place: async (ticket, call) => toReceipt(await send(ticket, call)),
    modify: async (current, ticket, { signal }) =>
      toReceipt(
        await kit.call("replaceOrder", { path: { order_id: current.id }, body: toChange(ticket, current), signal }),
      ),
    cancel: (order_id, call) =>
      inAccount(call, () => kit.call("cancelOrder", { path: { order_id }, signal: call.signal })),
    ...groupsOf(send),

    list: (call, range) => inAccount(call, () => listOrders(kit, call, range)),
    recent: (since, call) => inAccount(call, () => ordersSince(kit, since, call)),
    find: (orderId, call) => inAccount(call, () => findOrder(kit, orderId, call)),
    byClientId: (clientOrderId, call) => inAccount(call, () => ordersNamed(kit, clientOrderId, call)),
    events,
    positions: ({ accountId, signal }) => positions(kit, accounts, accountId, signal),
    closing: { adapt: (order, { assetClass }) => (assetClass === "crypto" ? { ...order, timeInForce: "gtc" } : order) },
  };
}
