import type { Position } from "../../../model/account.js";
import type { Order } from "../../../model/order.js";
import { invalidOrder } from "../../../orders/check.js";
import type { ClosingVenue } from "../../../orders/closing/close.js";
import type { OrderDesk } from "../../../orders/desk.js";
import { acknowledged } from "../../../orders/receipt.js";
import { doubtAbout, writeOnce } from "../../../orders/reconcile.js";
import type { Draft, VenueCall } from "../../../orders/venue.js";
import type { Trade } from "../api.js";
import { isOwned } from "../market/symbols.js";
import type { Parts } from "../parts.js";
import { isShares } from "../portfolio.js";
import { isBuy, positionId } from "../trades.js";
import { submitChange } from "./request.js";
import { type Ticket, TRANSACTION, ticketFor, type XtbOrderExtra } from "./ticket.js";

export function closingVenue(
  parts: Parts,
  desk: OrderDesk<XtbOrderExtra, Ticket, Trade>,
): ClosingVenue<XtbOrderExtra, Ticket, Trade> {
  async function close(held: Trade, draft: Draft<XtbOrderExtra, Ticket>, call: VenueCall): Promise<Order> {
    const { order, ticket, instrument } = draft;
    // The server fails with SE199 when it is asked to close owned shares. They are sold, the oldest first.
    const [record] = await parts.symbols.known([instrument.symbol], call.signal);
    const isSale = record !== undefined && isOwned(record) && isBuy(held);
    const closing = isSale
      ? ticket
      : { ...ticketFor(held, TRANSACTION.close), volume: ticket.volume, price: ticket.price };
    const isIts = ({ raw }: Order<Trade>): boolean =>
      isSale ? raw.symbol === held.symbol : positionId(raw) === positionId(held);
    const matches = (found: Order<Trade>): boolean =>
      isIts(found) && found.status === "filled" && found.side === order.side && found.quantity === order.quantity;
    const likeness = isSale ? instrument.symbol : positionId(held);
    return desk.tracer.follow<Order>({ likeness, isDistinct: false, matches }, call, (look) => {
      const write = async (): Promise<Order> => {
        const { id, raw } = await submitChange(parts, closing, call);
        const booked = await (isSale ? desk.venue.find(id, call) : look()).catch(() => undefined);
        return booked ?? acknowledged({ id, raw }, draft, call);
      };
      const doubt = doubtAbout(parts.context, "close", call, { orderId: positionId(held), order });
      return writeOnce<Order>(parts.context, doubt, { write, look }, call.signal);
    });
  }

  return {
    adapt(order, position: Position<Trade>) {
      if (order.type === "market" || isShares(position)) return order;
      throw invalidOrder(
        "a CFD is closed at the market: to close it at a price, set its takeProfit with modifyPosition",
      );
    },
    // An order in a CFD opens a position of its own, and the server sells no more shares than are owned.
    concerns: () => false,
    native: ({ raw }, { limitPrice }) =>
      limitPrice === undefined ? (draft, call) => close(raw, draft, call) : undefined,
  };
}
