import { type Bracket, type BracketLeg, type BracketResult, exitsOf } from "../../../orders/bracket.js";
import { newClientOrderId, type OrderDesk } from "../../../orders/desk.js";
import { hasTerms } from "../../../orders/match.js";
import { rejection, writeOnce } from "../../../orders/reconcile.js";
import type { Receipt, VenueCall } from "../../../orders/venue.js";
import type { OrderRow } from "./mapping.js";
import type { IbkrOrderExtra, Ticket } from "./ticket.js";
import { type OrderParts, toReceipt } from "./venue.js";

function toLeg(role: BracketLeg["role"], { id, status = "pending", statusMessage, raw }: Receipt): BracketLeg {
  return { role, id: id === "-1" ? undefined : id, status, message: statusMessage, raw };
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
  const clientOrderId = bracket?.entry?.clientOrderId ?? newClientOrderId();
  const entry = await desk.draft({ ...bracket?.entry, clientOrderId }, call);
  const exits = await Promise.all(exitsOf(bracket).map((exit) => desk.draft(exit, call)));
  const orders = [entry.ticket.body, ...exits.map(({ ticket }) => ({ ...ticket.body, parentId: clientOrderId }))];

  async function write(): Promise<BracketLeg[]> {
    const submit = () => transport.call("submitNewOrder", { path: { accountId }, body: { orders }, signal });
    const rows = await rounds.run(submit, entry.ticket.answers, signal);
    // Rows come in any order, and one can fail while the others are live.
    return rows.map((row) => toLeg(row.local_order_id === clientOrderId ? "entry" : "exit", toReceipt(row)));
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
  return { complete: taken.length === orders.length, legs };
}
