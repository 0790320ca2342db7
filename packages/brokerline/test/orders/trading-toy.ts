import { orderVerbs } from "../../src/client/order-verbs.js";
import { brackets } from "../../src/orders/groups/bracket.js";
import { ocoPairs } from "../../src/orders/groups/oco.js";
import { spreads } from "../../src/orders/groups/spread.js";
import { isOpen, statusFilter } from "../../src/orders/status.js";
import { listOf } from "../../src/paging/list.js";
import { toyBroker } from "./toy.js";

export const KINDS = [
  "trailing_stop",
  "on_open",
  "on_close",
  "good_till_date",
  "extended_hours",
  "fractional",
  "cash_amount",
];
export const HELD = { symbol: "ACME" };
const VERBS = [
  ...[
    "orders",
    "order",
    "waitForOrder",
    "placeOrder",
    "modifyOrder",
    "cancelOrder",
    "cancelAllOrders",
    "closePosition",
  ],
  ...["placeBracket", "placeOco", "placeSpread", "previewBracket", "previewSpread"],
];

/** The toy with positions, groups of orders and every kind of order. `toy.held` is its position in ACME. */
export function tradingToy({ venue, sources, ...settings } = {}) {
  const positions = () => {
    const quantity = toy.shownHeld?.() ?? toy.held;
    return (
      toy.rows ?? (quantity === 0 ? [] : [{ accountId: "A", symbol: "ACME", quantity: String(quantity), raw: {} }])
    );
  };
  const toy = toyBroker({
    ...settings,
    venue: {
      types: ["market", "limit", "stop", "stop_limit", "trailing_stop"],
      kinds: KINDS,
      positions: async () => positions(),
      ...venue,
    },
    more({ desk, send, read }) {
      const legsOf = async (first, _drafts, call) => (await read(call)).filter(({ first: of }) => of === first.id);
      const place = async (drafts, call) => {
        const { id } = await send(
          "group",
          { tickets: drafts.map(({ ticket }) => ticket), accountId: call.accountId },
          call,
        );
        return toy.book.filter(({ first }) => first === id);
      };
      const preview = async () => ({ warnings: [], raw: {} });
      const placeSpread = ({ legs, quantity, price }, call) => {
        const shown = legs.map(({ order: { symbol, side, quantity, intent } }) => ({ symbol, side, quantity, intent }));
        const ticket = { symbol: "SPREAD", quantity, legs: shown, netPrice: price === "market" ? undefined : price };
        return send("place", { ticket, accountId: call.accountId }, call);
      };
      return orderVerbs(desk, {
        capabilities: { verbs: VERBS },
        orders: (accountId, asked) =>
          listOf(async () => (await read({ accountId, ...asked })).filter(statusFilter(asked))),
        positions: () => listOf(async () => positions()),
        brackets: brackets(desk, { place, legsOf, preview }),
        ocoPairs: ocoPairs(desk, { place, legsOf }),
        spreads: spreads(desk, { place: placeSpread, preview }),
        ...sources,
      });
    },
  });
  toy.held = 0;
  /** The positions of the legs that the next group is to have refused. */
  toy.refusedLegs = [];
  toy.acceptGroup = (tickets, accountId) => {
    const first = String(toy.book.length + 1);
    const refused = (index) => toy.refusedLegs.includes(index) && { status: "rejected", statusMessage: "Too near" };
    return tickets.map((ticket, index) => toy.accept({ ...ticket, first, ...refused(index) }, accountId))[0];
  };
  toy.fill = (order, quantity = order.quantity - (order.filledQuantity ?? 0)) => {
    const filled = Number(order.filledQuantity ?? 0) + quantity;
    const status = filled === Number(order.quantity) ? "filled" : "partially_filled";
    Object.assign(order, { filledQuantity: String(filled), status, updatedAt: new Date(toy.clock.now()) });
    toy.held += order.side === "buy" ? quantity : -quantity;
    for (const other of toy.book)
      if (order.groupId && other !== order && other.groupId === order.groupId && isOpen(other))
        other.status = "cancelled";
  };
  return toy;
}
