import { refOf } from "../../../client/instruments.js";
import { BrokerError, isBrokerError } from "../../../core/errors.js";
import { toDecimal } from "../../../model/decimal.js";
import type { Order, OrderRequest } from "../../../model/order.js";
import type { OrderChanges } from "../../../orders/changes.js";
import { type CheckedOrder, invalidOrder } from "../../../orders/check.js";
import type { OrderDesk } from "../../../orders/desk.js";
import type { Doubt } from "../../../orders/reconcile.js";
import type { OrderVenue, Prepared, Receipt, VenueCall } from "../../../orders/venue.js";
import { rowsOf } from "../../../paging/pages.js";
import { positions } from "../account/portfolio.js";
import type { Schemas } from "../api.js";
import { quotes } from "../market/quotes.js";
import { countsUnits, fyersSymbol, segmentOf, underlyingsOf } from "../market/symbols.js";
import type { Parts } from "../parts.js";
import { CURRENCY } from "../values.js";
import { fromBook } from "./mapping.js";
import { type FyersOrderExtra, RULES, type Ticket, toTicket } from "./ticket.js";

export type BookOrder = Order<Schemas["Order"]>;
export type Desk = OrderDesk<FyersOrderExtra, Ticket, Schemas["Order"]>;
export type FyersOrder = OrderRequest<FyersOrderExtra>;

export async function orderBook(parts: Parts, call: VenueCall, id?: string): Promise<BookOrder[]> {
  await parts.checkAccount(call);
  const reply = await parts.transport.call("getOrders", { query: { id }, signal: call.signal });
  return rowsOf(reply.orderBook, "orders").map((row) => fromBook(call.accountId, row));
}

export function doubtOf(
  { context }: Parts,
  action: Doubt["action"],
  { accountId }: VenueCall,
  facts: Partial<Doubt>,
): Doubt {
  return { action, accountId, sentAt: new Date(context.clock.now()), ...facts };
}

export function toReceipt(raw: Pick<Schemas["Acknowledgement"], "id"> | undefined): Receipt {
  if (!raw?.id) throw new BrokerError("order_outcome_unknown", "Fyers' reply names no order");
  return { id: String(raw.id), raw };
}

/** Checks the account and names the instrument. It is quoted only to be valued, since data calls are scarce. */
export async function instrumentFor(
  parts: Parts,
  order: Pick<OrderRequest, "symbol" | "exchange" | "instrumentId">,
  call: VenueCall,
): Promise<Prepared<never>["instrument"]> {
  const symbol = fyersSymbol(refOf(order));
  await parts.checkAccount(call);
  const [quote] =
    parts.guards?.maxValue === undefined && !call.needsValue ? [] : await quotes(parts, [symbol], call.signal);
  return {
    id: symbol,
    symbol,
    multiplier: countsUnits(segmentOf(quote?.raw.fyToken)) ? "1" : undefined,
    listing: { currency: CURRENCY },
    // `NSE:SBIN-EQ` is also known without its series.
    otherSymbols: () => [symbol.replace(/-\w+$/, ""), ...underlyingsOf(symbol)],
    marketPrice: async () => quote?.ask ?? quote?.last,
  };
}

function checkChange({ extra = {}, timeInForce }: CheckedOrder<FyersOrderExtra>, current: BookOrder): void {
  const { disclosedQuantity: _free, product = current.raw.productType, ...fixed } = extra;
  const isKept = timeInForce === (current.timeInForce ?? timeInForce) && product === current.raw.productType;
  if (isKept && Object.values(fixed).every((value) => value === undefined)) return;
  throw invalidOrder("Fyers changes only an order's type, prices, quantity and disclosed quantity");
}

/** Fyers keeps a quantity that is left out, so one that was changed elsewhere a moment ago is not undone. */
export function toChange(
  id: string,
  { type, qty, limitPrice, stopPrice, disclosedQty }: Ticket,
  { quantity }: OrderChanges<FyersOrderExtra>,
): Schemas["OrderChange"] {
  return { id, type, qty: quantity === undefined ? undefined : qty, limitPrice, stopPrice, disclosedQty };
}

export function fyersVenue(parts: Parts): OrderVenue<FyersOrderExtra, Ticket, Schemas["Order"]> {
  const { transport } = parts;
  return {
    ...RULES,
    // The exchange can refuse an order that Fyers has acknowledged.
    readsBack: true,
    async prepare(order, call, replacing) {
      if (replacing) checkChange(order, replacing);
      if (order.clientOrderId === call.accountId) throw invalidOrder("clientOrderId cannot be the account's id");
      const instrument = await instrumentFor(parts, order, call);
      // A change sends the whole ticket, so what is shown of the order must be said again.
      const shown = toDecimal(replacing?.raw.disclosedQty ?? replacing?.raw.discloseQty);
      const extra = { ...order.extra, disclosedQuantity: order.extra?.disclosedQuantity ?? shown };
      const ticket = toTicket({ ...order, extra }, instrument.symbol);
      // In a change, the limit that the order had before would pass for a protective one.
      return { instrument: { ...instrument, addsLimit: !replacing }, ticket };
    },
    place: async (body, { signal }) => toReceipt(await transport.call("placeOrder", { body, signal })),
    modify: async ({ id }, ticket, { signal }, changes) => ({
      id,
      raw: await transport.call("modifyOrder", { body: toChange(id, ticket, changes), signal }),
    }),
    async cancel(id, call) {
      await parts.checkAccount(call);
      return transport.call("cancelOrder", { body: { id }, signal: call.signal });
    },
    positions: (call) => positions(parts, call),
    recent: (_since, call) => orderBook(parts, call),
    async find(orderId, call) {
      await parts.checkAccount(call);
      try {
        return (await orderBook(parts, call, orderId)).find(({ id }) => id === orderId);
      } catch (error) {
        if (!isBrokerError(error, "not_found")) throw error;
        return undefined;
      }
    },
  };
}
