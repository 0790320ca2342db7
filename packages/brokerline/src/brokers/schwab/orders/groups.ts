import { toNumber } from "../../../model/decimal.js";
import type { Order } from "../../../model/order.js";
import type { AnyOrder } from "../../../orders/check.js";
import type { BracketVenue } from "../../../orders/groups/bracket.js";
import type { Drafts, GroupVenue, LegReceipts } from "../../../orders/groups/send.js";
import type { SpreadPlan, SpreadVenue } from "../../../orders/groups/spread.js";
import { hasTerms } from "../../../orders/match.js";
import { lookAwhile } from "../../../orders/reconcile.js";
import { optionTerms } from "../terms.js";
import type { OrderRow } from "./mapping.js";
import { combined, oneOf, signature, triggering } from "./nesting.js";
import { preview } from "./preview.js";
import { intentIn, type SchwabOrderExtra, type Ticket } from "./ticket.js";
import type { OrderParts } from "./venue.js";

type Group = Drafts<SchwabOrderExtra, Ticket>;
type Spread = SpreadPlan<SchwabOrderExtra, Ticket>;

/** The waits before each try to read a group that Schwab has accepted. */
const READ_AFTER_MS = [0, 500, 1500];

/** Schwab takes a group as one nested order, and only the record of that tells what became of each part. */
function groupVenue(
  parts: OrderParts,
  ticketOf: (drafts: Group) => Ticket,
): GroupVenue<SchwabOrderExtra, Ticket, OrderRow> {
  const { context, venue, trees } = parts;

  function receiptsIn(whole: Order<OrderRow>, drafts: Group): LegReceipts {
    const left = trees.flatten(whole.accountId, whole.raw);
    const refusal = whole.status === "rejected" && { status: whole.status, statusMessage: whole.statusMessage };
    return drafts.map(({ order, instrument }) => {
      const at = left.findIndex((found) => hasTerms(order, instrument, found));
      const [found] = at < 0 ? [] : left.splice(at, 1);
      return found || refusal ? { raw: whole.raw, ...found, ...refusal, listedAs: whole.id } : undefined;
    });
  }

  return {
    preview: (drafts, call) => preview(parts, ticketOf(drafts), call),
    async place(drafts, call) {
      const receipt = await venue.place(ticketOf(drafts), call);
      const { found } = await lookAwhile(context, () => venue.find(receipt.id, call), call.signal, READ_AFTER_MS);
      const [first, ...others] = found ? receiptsIn(found, drafts) : [];
      return [first ?? receipt, ...others];
    },
    legsOf: async (whole, drafts) => receiptsIn(whole, drafts),
    isWhole: ({ raw }, drafts) => signature(raw) === signature(ticketOf(drafts)),
  };
}

export const ocoVenue = (parts: OrderParts): GroupVenue<SchwabOrderExtra, Ticket, OrderRow> =>
  groupVenue(parts, (drafts) => oneOf(...drafts.map(({ ticket }) => ticket)));

export function bracketVenue(parts: OrderParts): BracketVenue<SchwabOrderExtra, Ticket, OrderRow> {
  return {
    ...groupVenue(parts, ([entry, ...rest]) => {
      const exits = rest.map(({ ticket }) => ticket);
      return triggering(entry.ticket, exits.length > 1 ? oneOf(...exits) : (exits[0] as Ticket));
    }),
    adaptExit(exit, entry) {
      // Only a limit order works outside the regular hours.
      const isLimit = exit.type === "limit";
      return {
        ...exit,
        intent: intentIn(entry.order) === "close" ? "open" : "close",
        extendedHours: isLimit ? exit.extendedHours : undefined,
        extra: { ...exit.extra, positionEffect: undefined, session: isLimit ? exit.extra?.session : undefined },
      } as AnyOrder<SchwabOrderExtra>;
    },
  };
}

function isVertical([one, other, third]: Spread["legs"]): boolean {
  const [a, b] = [one, other].map((leg) => optionTerms(leg?.instrument.symbol ?? ""));
  if (!a || !b || third || one.order.side === other?.order.side || one.ratio !== other?.ratio) return false;
  return a.underlying === b.underlying && a.expiry === b.expiry && a.right === b.right;
}

function pricing(price: Spread["price"]): Ticket {
  if (price === "market") return { orderType: "MARKET" };
  const amount = price.debit ?? price.credit;
  return amount === "0"
    ? { orderType: "NET_ZERO" }
    : { orderType: price.debit ? "NET_DEBIT" : "NET_CREDIT", price: amount };
}

export function spreadVenue(parts: OrderParts): SpreadVenue<SchwabOrderExtra, Ticket> {
  const ticketOf = ({ legs, quantity, price }: Spread): Ticket =>
    combined(
      legs.map(({ ticket }) => ticket),
      {
        ...pricing(price),
        quantity: toNumber(quantity),
        complexOrderStrategyType: isVertical(legs) ? "VERTICAL" : "CUSTOM",
      },
    );
  return {
    preview: (plan, call) => preview(parts, ticketOf(plan), call),
    place: (plan, call) => parts.venue.place(ticketOf(plan), call),
  };
}
