import { refOf } from "../../../client/instruments.js";
import { BrokerError } from "../../../core/errors.js";
import { abs, type Decimal, toDecimal } from "../../../model/decimal.js";
import type { OrderPreview } from "../../../model/order.js";
import type { OrderDesk } from "../../../orders/desk.js";
import type { OrderVenue, Receipt } from "../../../orders/venue.js";
import type { Schemas } from "../api.js";
import type { Instruments } from "../market/instruments.js";
import { quotes } from "../market/quotes.js";
import type { Parts } from "../parts.js";
import { accountPath, positions } from "../portfolio.js";
import { wireTime } from "../times.js";
import { findOrder, readOrders, replacementOf, withListings } from "./book.js";
import { type OrderRow, toOrder } from "./mapping.js";
import { type QuestradeOrderExtra, RULES, type Ticket, toTicket } from "./ticket.js";

/** What brackets and strategies are built from. */
export interface OrderParts extends Parts {
  readonly instruments: Instruments;
  readonly desk: OrderDesk<QuestradeOrderExtra, Ticket, OrderRow>;
}

export function toReceipt(accountId: string, reply: Schemas["OrderReceipt"]): Receipt {
  const rows = Array.isArray(reply?.orders) ? reply.orders : [];
  const id = String(reply?.orderId || rows[0]?.id);
  if (!RULES.orderId.test(id)) throw new BrokerError("order_outcome_unknown", "Questrade's reply names no order");
  const row = rows.find((each) => String(each.id) === id);
  return row ? toOrder(accountId, row) : { id, raw: reply };
}

export function toPreview(raw: Schemas["OrderImpact"]): OrderPreview<Schemas["OrderImpact"]> {
  const effect = toDecimal(raw.buyingPowerEffect);
  const margin = effect?.startsWith("-") ? abs(effect) : undefined;
  return { commission: toDecimal(raw.estimatedCommissions), margin, warnings: [], raw };
}

export function questradeVenue(
  parts: Parts,
  instruments: Instruments,
): OrderVenue<QuestradeOrderExtra, Ticket, OrderRow> {
  const { transport } = parts;
  return {
    ...RULES,
    // The reply shows the order as pending, and the risk check may reject it a moment later.
    readsBack: true,

    async prepare(order, call, replacing) {
      const { signal } = call;
      const listing = await instruments.resolve(refOf(order), signal);
      const marketPrice = async (): Promise<Decimal | undefined> =>
        (await quotes(parts, [listing], signal)).map(({ raw }) => toDecimal(raw.askPrice || raw.lastTradePrice))[0];
      const otherSymbols = (): (string | undefined)[] =>
        listing.raw.optionContractDeliverables?.underlyings?.map((each) => each.underlyingSymbol) ?? [];
      const { id, symbol } = listing;
      const instrument = { id, symbol, listing, multiplier: listing.multiplier, marketPrice, otherSymbols };
      return { instrument, ticket: toTicket(order, call, listing.id, replacing) };
    },

    async place(body, { accountId, signal }) {
      return toReceipt(accountId, await transport.call("placeOrder", { path: accountPath(accountId), body, signal }));
    },

    async modify({ id: orderId }, body, { accountId, signal }) {
      const path = { ...accountPath(accountId), orderId };
      return toReceipt(accountId, await transport.call("replaceOrder", { path, body, signal }));
    },

    cancel: (orderId, { accountId, signal }) =>
      transport.call("cancelOrder", { path: { ...accountPath(accountId), orderId }, signal }),
    positions: (call) => positions(parts, instruments, call.accountId, call),
    recent: (since, call) => readOrders(parts, { startTime: wireTime(since.getTime()), stateFilter: "All" }, call),
    async find(orderId, call) {
      const found = await findOrder(parts, orderId, call);
      return found && (await withListings(instruments, [found], call))[0];
    },
    replacementOf: (replaced, call) => replacementOf(parts, replaced, call),
  };
}
