import { refOf } from "../../../client/instruments.js";
import { BrokerError } from "../../../core/errors.js";
import type { Order } from "../../../model/order.js";
import { type CheckedOrder, invalidOrder } from "../../../orders/check.js";
import { enforceGuards } from "../../../orders/guards.js";
import type { OrderVenue, Prepared, VenueCall } from "../../../orders/venue.js";
import type { NubraInstrument } from "../instruments/master.js";
import { quote } from "../market/quotes.js";
import type { Parts } from "../parts.js";
import { positions } from "../portfolio.js";
import type { OrderBook } from "./book.js";
import type { Cancellations, ExitKind } from "./cancel.js";
import { toChange } from "./change.js";
import { splitId } from "./exits.js";
import type { NubraOrderExtra } from "./extra.js";
import { type Leg, legsIn, sizeOf, strategySymbol } from "./legs.js";
import type { OrderRow } from "./mapping.js";
import { ENTRY_ID, RULES, strategyTicket, type Ticket, toTicket } from "./ticket.js";

type Request = CheckedOrder<NubraOrderExtra>;

function guarded(parts: Parts, listing: NubraInstrument, signal?: AbortSignal): Prepared<Ticket>["instrument"] {
  const { id, symbol, multiplier } = listing;
  const marketPrice = (): Promise<string | undefined> =>
    quote(parts, listing, signal).then(({ ask, last }) => ask ?? last);
  return {
    id,
    symbol,
    listing,
    multiplier,
    marketPrice,
    otherSymbols: () => [listing.asset],
  };
}

/** Each leg passes the guards as an order of its own at the market, since a net price says nothing of its size. */
async function prepareStrategy(
  parts: Parts,
  order: Request,
  legs: Leg[],
  { signal }: VenueCall,
  current?: OrderRow,
): Promise<Prepared<Ticket>> {
  const listings = await Promise.all(
    legs.map(async ({ refId, unitQty }) => {
      const listing = await parts.catalog.resolveTraded({ id: String(refId) }, signal);
      await enforceGuards(parts.guards, sizeOf(unitQty, order.quantity), guarded(parts, listing, signal));
      return listing;
    }),
  );
  const first = listings[0] as NubraInstrument;
  const name = strategySymbol(listings.map(({ symbol }) => symbol));
  const otherSymbols = (): string[] => [name.slice(0, 200), first.asset];
  const whole = { id: order.instrumentId, listing: { ...first, name }, isCombination: true, otherSymbols };
  const instrument = { ...guarded(parts, first, signal), ...whole };
  return { ticket: strategyTicket(order, listings, legs, current), instrument };
}

export function nubraVenue(
  parts: Parts,
  book: OrderBook,
  cancellations: Cancellations,
): OrderVenue<NubraOrderExtra, Ticket, OrderRow> {
  const { transport, catalog, account } = parts;
  return {
    ...RULES,
    async prepare(order: Request, call: VenueCall, replacing?: Order<OrderRow>) {
      await account.check(call.accountId, call.signal);
      if (replacing?.parentId) throw invalidOrder("an exit cannot be changed: cancel it, and place another order");
      if (replacing?.stopPrice !== undefined && order.stopPrice === undefined) {
        throw invalidOrder("a stop's trigger cannot be removed; cancel it and place another order");
      }
      const legs = legsIn(order.instrumentId);
      if (legs) return prepareStrategy(parts, order, legs, call, replacing?.raw);
      const listing = await catalog.resolveTraded(refOf(order), call.signal);
      return {
        ticket: toTicket(
          call.isLeg ? { ...order, timeInForce: "day", extra: undefined } : order,
          listing,
          undefined,
          replacing?.raw,
        ),
        instrument: guarded(parts, listing, call.signal),
      };
    },
    async place(ticket, { signal }) {
      const raw = (await transport.call("createOrders", { body: { orders: [ticket] }, signal }))?.orders?.[0];
      const id = String(raw?.intentOrderId);
      if (!raw || !ENTRY_ID.test(id)) throw new BrokerError("order_outcome_unknown", "Nubra's reply names no order");
      // OPEN here only acknowledges the request.
      const status = raw.status === "REJECTED" ? "rejected" : "pending";
      return { id, status, statusMessage: raw.rejectionMsg || undefined, raw };
    },
    async modify({ id, raw: current }, ticket, { signal }, changes) {
      const body = { orders: [{ orderId: BigInt(id), ...toChange(ticket, current, changes) }] };
      const raw = await transport.call("modifyOrders", { body, signal }).finally(() => cancellations.noteChange(id));
      return { id, raw };
    },
    async cancel(orderId, { accountId, signal }) {
      await account.check(accountId, signal);
      const [entryId, kind] = splitId(orderId);
      if (kind !== "EXIT_TIME") return cancellations.send(entryId, signal, kind as ExitKind | undefined);
      throw new BrokerError("invalid_argument", "Nubra has no way to cancel a timed exit alone", {
        nextStep: `Cancel order ${entryId}, which ends all its exits. Nothing was sent.`,
      });
    },
    positions: (call) => positions(parts, call.accountId, call),
    recent: (_since, call) => book.read(call),
    find: (orderId, call) => book.find(orderId, call),
  };
}
