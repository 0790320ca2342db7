import { digest } from "../../../core/digest.js";
import type { Order } from "../../../model/order.js";
import { newClientOrderId } from "../../../orders/client-order-id.js";
import type { Drafts, GroupVenue, LegReceipt, LegReceipts } from "../../../orders/groups/send.js";
import { hasTerms } from "../../../orders/match.js";
import { lookAwhile } from "../../../orders/reconcile.js";
import type { VenueCall } from "../../../orders/venue.js";
import type { OrderRow } from "./mapping.js";
import { preview } from "./preview.js";
import type { AcceptedRow } from "./questions.js";
import type { IbkrOrderExtra, OrderBody, Ticket } from "./ticket.js";
import { type OrderParts, submit, toReceipt } from "./venue.js";

type Group = Drafts<IbkrOrderExtra, Ticket>;
type Venue = GroupVenue<IbkrOrderExtra, Ticket, OrderRow>;

/** The book may lag behind a reply that names only some of the orders. */
const LOOK_AFTER_MS = [0, 2000];

/** An exit names its entry by the entry's client id, and must have none of its own. */
function bracketBodies([entry, ...exits]: Group, cOID = entry.order.clientOrderId): OrderBody[] {
  return [{ ...entry.ticket.body, cOID }, ...exits.map(({ ticket }) => ({ ...ticket.body, parentId: cOID }))];
}

/** The second order gets a client id that follows from the first's, by which a repeat of the call finds it too. */
function pairBodies(pair: Group): OrderBody[] {
  const derived = `bl${digest(`second of ${pair[0].order.clientOrderId}`, 22)}`;
  return pair.map(({ ticket: { body } }) => ({ ...body, cOID: body.cOID ?? derived, isSingleGroup: true }));
}

/**
 * Rows come in any order. One that echoes a client id is that order's. The others were numbered in the order of their
 * tickets, which says nothing where some have no row or failed without a number: the book must then tell.
 */
function receiptsOf(rows: readonly AcceptedRow[], bodies: readonly OrderBody[]): LegReceipts {
  const named = bodies.map(({ cOID }) => rows.find((row) => cOID !== undefined && row.local_order_id === cOID));
  const others = rows.filter((row) => !named.includes(row));
  const made = others.filter((row) => Number(row.order_id) > 0).sort((a, b) => Number(a.order_id) - Number(b.order_id));
  const failed = others.filter((row) => !made.includes(row));
  const first = named[0] ?? made.shift() ?? failed.shift();
  const rest = [...made, ...failed];
  const isPlain = rows.length === bodies.length && (made.length === 0 || failed.length === 0);
  return [first, ...named.slice(1).map((row) => row ?? (isPlain ? rest.shift() : undefined))].map(toLeg);
}

function toLeg(row: AcceptedRow | undefined): LegReceipt | undefined {
  const receipt = row && toReceipt(row);
  return receipt?.id === "-1" ? { ...receipt, id: undefined } : receipt;
}

const isSame = (a: LegReceipt, b: LegReceipt | undefined): boolean => (a.id ?? a.raw) === (b?.id ?? b?.raw);

function groupVenue(parts: OrderParts, bodiesOf: (group: Group) => OrderBody[]): Venue {
  async function listed(firstId: string | undefined, group: Group, call: VenueCall): Promise<LegReceipts> {
    const book = await parts.book.read(call);
    return bodiesOf(group).map(({ cOID }, index) => {
      const { order, instrument } = group[index] as Group[number];
      // A bracket's two exits differ in type.
      const isExit = (each: Order): boolean => each.parentId === firstId && each.type === order.type;
      return book.find((each) =>
        cOID ? each.clientOrderId === cOID && hasTerms(order, instrument, each) : firstId && isExit(each),
      );
    });
  }

  /** IBKR has the orders, so this must not fail. */
  async function completed(rows: AcceptedRow[], group: Group, call: VenueCall): Promise<LegReceipts> {
    const told = receiptsOf(rows, bodiesOf(group));
    if (told.every(Boolean)) return told;
    const legs = rows.map(toLeg);
    const refused = legs.filter((leg) => leg?.status === "rejected").length;
    let known = told;
    const look = async (): Promise<true | undefined> => {
      const found = await listed(told[0]?.id, group, call);
      known = told.map((receipt, index) => found[index] ?? receipt);
      return known.filter((receipt) => !receipt).length <= refused || undefined;
    };
    await lookAwhile(parts.context, look, call.signal, LOOK_AFTER_MS);
    const left = legs.filter((leg) => !known.some((each) => each && isSame(each, leg)));
    const isUnmatched = known.filter((receipt) => !receipt).length > 1;
    return known.map((receipt) => {
      const leg = receipt ? undefined : left.shift();
      return leg ? { ...leg, isUnmatched } : receipt;
    });
  }

  function remembered(receipts: LegReceipts, group: Group): LegReceipts {
    for (const [index, body] of bodiesOf(group).entries())
      parts.sent.remember(receipts[index], body, body.parentId && receipts[0]?.id);
    return receipts;
  }

  return {
    async place(group, call) {
      const rows = await submit(parts, bodiesOf(group), group[0].ticket.answers, call);
      return remembered(await completed(rows, group, call), group);
    },
    legsOf: async (first, group, call) => remembered([first, ...(await listed(first.id, group, call)).slice(1)], group),
  };
}

export function bracketVenue(parts: OrderParts): Venue {
  return {
    ...groupVenue(parts, bracketBodies),
    // The exits need a client id to name, and IBKR could count the caller's as used.
    preview: (group, call) =>
      preview(parts, bracketBodies(group, newClientOrderId(call)), [group[0].ticket.listing], call),
  };
}

export function pairVenue(parts: OrderParts): Venue {
  return groupVenue(parts, pairBodies);
}
