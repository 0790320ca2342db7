import { type Bracket, type BracketLeg, type BracketResult, exitsOf } from "../../../orders/bracket.js";
import { newClientOrderId } from "../../../orders/client-order-id.js";
import type { OrderDesk } from "../../../orders/desk.js";
import { hasTerms } from "../../../orders/match.js";
import { rejection, writeOnce } from "../../../orders/reconcile.js";
import type { Receipt, VenueCall } from "../../../orders/venue.js";
import type { OrderRow } from "./mapping.js";
import type { AcceptedRow } from "./questions.js";
import type { IbkrOrderExtra, Ticket } from "./ticket.js";
import { type OrderParts, toReceipt } from "./venue.js";

function toLeg(role: BracketLeg["role"], { id, status = "pending", statusMessage, raw }: Receipt): BracketLeg {
  return { role, id: id === "-1" ? undefined : id, status, message: statusMessage, raw };
}

/** Rows come in any order. Where none echoes the client id, the entry is the order that was made first. */
function entryAmong(rows: readonly AcceptedRow[], clientOrderId: string): AcceptedRow | undefined {
  const made = rows.filter((row) => Number(row.order_id) > 0).sort((a, b) => Number(a.order_id) - Number(b.order_id));
  return rows.find((row) => row.local_order_id === clientOrderId) ?? made[0];
}

export async function placeBracket(
  parts: OrderParts,
  desk: OrderDesk<IbkrOrderExtra, Ticket, OrderRow>,
  bracket: Bracket<IbkrOrderExtra>,
  call: VenueCall,
): Promise<BracketResult> {
  const { context, transport, gate, rounds, book } = parts;
  const { accountId, signal } = call;
  gate.assertOpen("placeBracket");
  const clientOrderId = bracket?.entry?.clientOrderId ?? newClientOrderId(call);
  const entry = await desk.draft({ ...bracket?.entry, clientOrderId }, call);
  const exits = await Promise.all(exitsOf(bracket).map((exit) => desk.draft(exit, call)));
  const orders = [entry.ticket.body, ...exits.map(({ ticket }) => ({ ...ticket.body, parentId: clientOrderId }))];

  async function write(): Promise<BracketLeg[]> {
    const submit = () => transport.call("submitNewOrder", { path: { accountId }, body: { orders }, signal });
    const rows = await rounds.run(submit, entry.ticket.answers, signal);
    const parent = entryAmong(rows, clientOrderId);
    // One row can fail while the others are live.
    return rows.map((row) => toLeg(row === parent ? "entry" : "exit", toReceipt(row)));
  }

  async function look(): Promise<BracketLeg[] | undefined> {
    const listed = await book.read(call);
    const parent = listed.find((order) => order.clientOrderId === clientOrderId && order.raw.status !== "Inactive");
    if (!parent || !hasTerms(entry.order, entry.instrument, parent)) return undefined;
    const children = listed.filter(({ raw }) => [parent.id, clientOrderId].includes(String(raw.parentId)));
    return [toLeg("entry", parent), ...children.map((child) => toLeg("exit", child))];
  }

  const doubt = {
    action: "place",
    accountId,
    clientOrderId,
    order: entry.order,
    sentAt: new Date(context.clock.now()),
  } as const;
  const legs = (await writeOnce(context, doubt, { write, look }, signal)).sort((a, b) => a.role.localeCompare(b.role));
  const taken = legs.filter(({ status }) => status !== "rejected");
  if (taken.length === 0)
    throw rejection(context, legs.find(({ message }) => message)?.message, { accountId, clientOrderId });
  for (const { id, role } of taken) {
    // The exits differ only in terms that IBKR shows.
    const body = orders[role === "entry" ? 0 : 1];
    if (id && body) parts.unshown.remember(id, body);
  }
  return { complete: taken.length === orders.length, legs };
}
