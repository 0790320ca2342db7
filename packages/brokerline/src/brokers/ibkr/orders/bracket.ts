import type { Decimal } from "../../../model/decimal.js";
import type { OrderRequest, OrderStatus } from "../../../model/order.js";
import { invalidOrder } from "../../../orders/check.js";
import { newClientOrderId, type OrderDesk } from "../../../orders/desk.js";
import { hasTerms } from "../../../orders/match.js";
import { rejection, writeOnce } from "../../../orders/reconcile.js";
import type { Receipt, VenueCall } from "../../../orders/venue.js";
import type { OrderRow } from "./mapping.js";
import type { IbkrOrderExtra, Ticket } from "./ticket.js";
import { type OrderParts, toReceipt } from "./venue.js";

/** An entry with exits that start to work once it fills. At least one exit is needed. */
export interface IbkrBracket {
  readonly entry: OrderRequest<IbkrOrderExtra>;
  /** The limit price of the exit at a gain. */
  readonly takeProfit?: Decimal | undefined;
  /** The stop price of the exit at a loss. */
  readonly stopLoss?: Decimal | undefined;
}

export interface IbkrBracketResult {
  /** False when IBKR took some legs and not others: the entry may then be working without its protection. */
  complete: boolean;
  /** The entry first. `id` is absent from a leg that failed. */
  legs: {
    role: "entry" | "exit";
    id?: string | undefined;
    status: OrderStatus;
    message?: string | undefined;
    raw: unknown;
  }[];
}

type Leg = IbkrBracketResult["legs"][number];

function toLeg(role: Leg["role"], { id, status = "pending", statusMessage, raw }: Receipt): Leg {
  return { role, id: id === "-1" ? undefined : id, status, message: statusMessage, raw };
}

function exitsOf({ entry, takeProfit, stopLoss }: IbkrBracket): OrderRequest<IbkrOrderExtra>[] {
  const { type: _type, limitPrice: _limit, stopPrice: _stop, clientOrderId: _id, ...shared } = entry;
  // An immediate-or-cancel exit would protect nothing.
  const exit = {
    ...shared,
    side: entry.side === "buy" ? "sell" : "buy",
    timeInForce: entry.timeInForce === "gtc" ? "gtc" : "day",
  } as const;
  const exits: OrderRequest<IbkrOrderExtra>[] = [];
  if (takeProfit !== undefined) exits.push({ ...exit, type: "limit", limitPrice: takeProfit });
  if (stopLoss !== undefined) exits.push({ ...exit, type: "stop", stopPrice: stopLoss });
  if (exits.length === 0) throw invalidOrder("a bracket needs takeProfit, stopLoss or both");
  return exits;
}

export async function placeBracket(
  parts: OrderParts,
  desk: OrderDesk<IbkrOrderExtra, Ticket, OrderRow>,
  bracket: IbkrBracket,
  call: VenueCall,
): Promise<IbkrBracketResult> {
  const { context, transport, gate, rounds, book } = parts;
  const { accountId, signal } = call;
  gate.assertOpen("placeBracket");
  const clientOrderId = bracket?.entry?.clientOrderId ?? newClientOrderId();
  const entry = await desk.draft({ ...bracket?.entry, clientOrderId }, call);
  const exits = await Promise.all(exitsOf(bracket).map((exit) => desk.draft(exit, call)));
  const orders = [entry.ticket.body, ...exits.map(({ ticket }) => ({ ...ticket.body, parentId: clientOrderId }))];

  async function write(): Promise<Leg[]> {
    const submit = () => transport.call("submitNewOrder", { path: { accountId }, body: { orders }, signal });
    const rows = await rounds.run(submit, entry.ticket.answers, signal);
    // Rows come in any order, and one can fail while the others are live.
    return rows.map((row) => toLeg(row.local_order_id === clientOrderId ? "entry" : "exit", toReceipt(row)));
  }

  async function look(): Promise<Leg[] | undefined> {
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
