import { compare } from "../../../model/decimal.js";
import type { Order, OrderStatus } from "../../../model/order.js";
import { invalidOrder } from "../../../orders/check.js";
import type { BracketVenue } from "../../../orders/groups/bracket.js";
import type { Drafts, LegReceipt, LegReceipts } from "../../../orders/groups/send.js";
import { readBack } from "../../../orders/receipt.js";
import type { Trade } from "../api.js";
import type { Parts } from "../parts.js";
import { stopsOf, type Ticket, type XtbOrderExtra } from "./ticket.js";
import { preview, type XtbVenue } from "./venue.js";

type Orders = Drafts<XtbOrderExtra, Ticket>;

/** An exit's name, its field in a trade, and the comment on a position that it closed. */
const EXITS = {
  takeProfit: { field: "tp", comment: "[T/P]" },
  stopLoss: { field: "sl", comment: "[S/L]" },
} as const;

function exitsOf([, ...exits]: Orders): (readonly [name: keyof typeof EXITS, price: string])[] {
  return exits.map(({ order: { limitPrice, stopPrice = "0" } }) =>
    limitPrice === undefined ? ["stopLoss", stopPrice] : ["takeProfit", limitPrice],
  );
}

/** The exits are terms of the entry, and then of its position. */
function ticketOf(orders: Orders): Ticket {
  const [{ order, ticket }] = orders;
  return { ...ticket, ...stopsOf({ ...order.extra, ...Object.fromEntries(exitsOf(orders)) }, undefined) };
}

function exitStatus({ status, raw }: Order<Trade>, comment: string): OrderStatus {
  if (status !== "filled") return status === "open" ? "pending" : status;
  if (!raw.closed) return "open";
  return raw.comment?.includes(comment) ? "filled" : "cancelled";
}

/** An exit counts only if the broker's record shows it. */
function legsOf(entry: Order<Trade>, orders: Orders): LegReceipts {
  const exits = exitsOf(orders).map(([name]): LegReceipt | undefined => {
    const { field, comment } = EXITS[name];
    return entry.raw[field] ? { status: exitStatus(entry, comment), raw: entry.raw } : undefined;
  });
  return [entry, ...exits];
}

export function bracketVenue(parts: Parts, venue: XtbVenue): BracketVenue<XtbOrderExtra, Ticket, Trade> {
  return {
    // Stops last as long as their position.
    adaptExit: (exit) => ({ ...exit, timeInForce: "gtc", extra: undefined }),
    check(orders) {
      const [{ order }] = orders;
      for (const [name, price] of exitsOf(orders)) {
        if (compare(price, "0") <= 0) throw invalidOrder(`${name} must be above zero`);
        if (compare(order.extra?.[name] ?? price, price) !== 0)
          throw invalidOrder(`the entry's extra.${name} contradicts the bracket's ${name}`);
      }
    },
    preview: (orders, { signal }) => preview(parts, ticketOf(orders), signal),
    async place(orders, call) {
      const receipt = await venue.place(ticketOf(orders), call);
      const entry = await readBack(venue, receipt, call);
      return entry ? legsOf(entry, orders) : [receipt, ...exitsOf(orders).map(() => ({ raw: receipt.raw }))];
    },
    legsOf: async (entry, orders) => legsOf(entry, orders),
  };
}
