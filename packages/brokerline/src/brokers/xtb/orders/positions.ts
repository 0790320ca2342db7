import { BrokerError } from "../../../core/errors.js";
import { KeyedMutex } from "../../../core/mutex.js";
import { asBeforeWrite } from "../../../http/write-call.js";
import type { PositionRef } from "../../../model/account.js";
import { compare, type Decimal } from "../../../model/decimal.js";
import type { Order, OrderSide } from "../../../model/order.js";
import { checkKeys, checkOrderId, invalidOrder } from "../../../orders/check.js";
import type { OrderDesk } from "../../../orders/desk.js";
import type { WriteOptions } from "../../../orders/keys/types.js";
import { type Doubt, writeOnce } from "../../../orders/reconcile.js";
import type { VenueCall } from "../../../orders/venue.js";
import type { Trade } from "../api.js";
import { isOwned } from "../market/symbols.js";
import { checkAccount, type Parts } from "../parts.js";
import { toPositions, type XtbPosition } from "../portfolio.js";
import { isBuy, isPosition, openTrades, positionId, volumeOf } from "../trades.js";
import { findOrder } from "./book.js";
import { submitChange } from "./request.js";
import {
  RULES,
  STOP_FIELDS,
  stopsOf,
  type Ticket,
  TRANSACTION,
  ticketFor,
  type XtbOrderExtra,
  type XtbStops,
} from "./ticket.js";

export interface PositionVerbs {
  /** Closes one position at the market, or `quantity` lots of it. An opposite order on a CFD would open a second one. */
  closePosition(
    accountId: string,
    position: string | PositionRef,
    options?: WriteOptions & { readonly quantity?: Decimal | undefined },
  ): Promise<Order>;
  /** Changes the stops that are given, and keeps the others. */
  modifyPosition(accountId: string, positionId: string, stops: XtbStops, options?: WriteOptions): Promise<XtbPosition>;
}

function closingTerms(held: Trade): { symbol: string; side: OrderSide; type: "market" } {
  return { symbol: held.symbol ?? "", side: isBuy(held) ? "sell" : "buy", type: "market" };
}

export function positionVerbs(parts: Parts, desk: OrderDesk<XtbOrderExtra, Ticket, Trade>): PositionVerbs {
  const { context, gate } = parts;
  const find = async (id: string, { signal }: VenueCall): Promise<Trade | undefined> =>
    (await openTrades(parts, signal)).find(
      (trade) => isPosition(trade) && (positionId(trade) === id || String(trade.order2) === id),
    );
  // A change sends every stop, so one that read them before another had landed would undo that one.
  const changes = new KeyedMutex();

  async function begin(verb: string, id: string, call: VenueCall): Promise<Trade> {
    gate.assertOpen(verb);
    checkAccount(parts, call.accountId);
    checkOrderId(id, RULES);
    const held = await asBeforeWrite(call, "position", () => find(id, call));
    if (!held)
      throw new BrokerError("not_found", `Account ${call.accountId} has no open position ${id}`, { broker: "xtb" });
    return held;
  }

  function doubt(action: Doubt["action"], orderId: string, { accountId }: VenueCall, order: unknown): Doubt {
    return { action, accountId, orderId, order, sentAt: new Date(context.clock.now()) };
  }

  async function close(id: string, asked: Decimal | undefined, call: VenueCall): Promise<Order> {
    const { accountId } = call;
    const held = await begin("closePosition", id, call);
    const terms = closingTerms(held);
    const { order, ticket } = await desk.draft(
      { ...terms, quantity: asked === undefined ? volumeOf(held) : asked },
      call,
    );
    const { quantity } = order;
    if (compare(quantity, volumeOf(held)) > 0) throw invalidOrder(`position ${id} has only ${volumeOf(held)} lots`);

    // The server fails with SE199 when it is asked to close owned shares. They are sold, the oldest first.
    const [record] = await parts.symbols.known([terms.symbol], call.signal);
    const isSale = record !== undefined && isOwned(record) && isBuy(held);
    const closing = isSale
      ? ticket
      : { ...ticketFor(held, TRANSACTION.close), volume: ticket.volume, price: ticket.price };
    const isIts = ({ raw }: Order<Trade>): boolean =>
      isSale ? raw.symbol === held.symbol : positionId(raw) === positionId(held);
    const matches = (found: Order<Trade>): boolean =>
      isIts(found) && found.side === terms.side && found.quantity === quantity;
    const likeness = isSale ? terms.symbol : positionId(held);
    return desk.tracer.follow<Order>({ likeness, isDistinct: false, matches }, call, (look) => {
      const write = async (): Promise<Order> => {
        const { id: requestId, raw } = await submitChange(parts, closing, call);
        const booked = await (isSale ? findOrder(parts, requestId, call) : look()).catch(() => undefined);
        return booked ?? { ...terms, id: requestId, accountId, quantity, status: "pending", raw };
      };
      return writeOnce<Order>(context, doubt("close", id, call, order), { write, look }, call.signal);
    });
  }

  async function setStops(id: string, stops: XtbStops, call: VenueCall): Promise<XtbPosition> {
    const held = await begin("modifyPosition", id, call);
    const wanted = stopsOf(stops, held);
    // A stop is a close that is yet to come, so the same guards apply.
    await desk.draft({ ...closingTerms(held), quantity: volumeOf(held) }, call);
    const [position] = (await toPositions(parts, [{ ...held, ...wanted }], call.signal)) as [XtbPosition];
    const write = async (): Promise<XtbPosition> => {
      await submitChange(parts, { ...ticketFor(held, TRANSACTION.modify), ...wanted }, call);
      return position;
    };
    const look = async (): Promise<XtbPosition | undefined> => {
      const now = await find(id, call);
      const hasStops = now?.sl === wanted.sl && now?.tp === wanted.tp && now?.offset === wanted.offset;
      return now && hasStops ? { ...position, raw: now } : undefined;
    };
    return writeOnce(context, doubt("modify", id, call, stops), { write, look }, call.signal);
  }

  return {
    async closePosition(accountId, position, options = {}) {
      const id = typeof position === "object" ? (position?.id as string) : position;
      // A misspelt quantity would close all of it.
      checkKeys("options", options, ["quantity", "signal"]);
      return gate.onTime({ accountId, signal: options.signal }, (call) => close(id, options.quantity, call));
    },
    async modifyPosition(accountId, id, stops, options) {
      checkKeys("stops", stops, STOP_FIELDS);
      if (Object.values(stops).every((stop) => stop === undefined)) throw invalidOrder("no change is given");
      return gate.onTime({ accountId, signal: options?.signal }, (call) =>
        changes.run(id, () => setStops(id, stops, call), call.signal),
      );
    },
  };
}
