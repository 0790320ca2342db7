import { BrokerError } from "../../../core/errors.js";
import type { Judge } from "../../../http/judge.js";
import type { Order, OrderPreview } from "../../../model/order.js";
import { type Bracket, type BracketLeg, type BracketResult, exitsOf } from "../../../orders/bracket.js";
import { checkKeys } from "../../../orders/check.js";
import { fingerprint, hasTerms } from "../../../orders/match.js";
import { rejection, writeOnce } from "../../../orders/reconcile.js";
import type { Draft, VenueCall } from "../../../orders/venue.js";
import type { Schemas } from "../api.js";
import { accountPath } from "../portfolio.js";
import { wireTime } from "../times.js";
import { readOrders } from "./book.js";
import { type OrderRow, toOrder } from "./mapping.js";
import { GROUP_EXTRA, type GroupExtra, type QuestradeOrderExtra, type Ticket } from "./ticket.js";
import { type OrderParts, toPreview } from "./venue.js";

/** A bracket's `extra` has only the routes and `extendedHours`. */
export type QuestradeBracket = Bracket<GroupExtra>;

/** A `code` may be about one leg while the others are live, so a reply with orders is judged by its rows. */
const byRows: Judge = (reply) => (reply.ok && Object(reply.field("orders")).length > 0 ? "ok" : undefined);

const isEntry = ({ raw }: Order<OrderRow>): boolean => raw.orderClass === "Primary";

function toComponent(ticket: Ticket, index: number): Schemas["BracketComponent"] {
  const { quantity, action, limitPrice, stopPrice, orderType, timeInForce } = ticket;
  const orderClass = index === 0 ? "Primary" : orderType === "Limit" ? "Limit" : "StopLoss";
  return { quantity, action, limitPrice, stopPrice, orderType, timeInForce, orderClass };
}

function toLeg(order: Order<OrderRow>): BracketLeg {
  const { id, status, statusMessage: message, raw } = order;
  return { role: isEntry(order) ? "entry" : "exit", id, status, message, raw };
}

async function draftBracket(
  { desk }: OrderParts,
  bracket: QuestradeBracket,
  call: VenueCall,
): Promise<{ entry: Draft<QuestradeOrderExtra, Ticket>; body: Schemas["BracketTicket"] }> {
  const entry = await desk.draft(bracket?.entry, call);
  const { symbolId, primaryRoute, secondaryRoute } = entry.ticket;
  checkKeys("extra", entry.order.extra ?? {}, GROUP_EXTRA);
  const exits = await Promise.all(exitsOf(bracket).map((exit) => desk.draft(exit, call)));
  const components = [entry, ...exits].map(({ ticket }, index) => toComponent(ticket, index));
  return { entry, body: { symbolId, primaryRoute, secondaryRoute, components } };
}

export async function previewBracket(
  parts: OrderParts,
  bracket: QuestradeBracket,
  call: VenueCall,
): Promise<OrderPreview<Schemas["OrderImpact"]>> {
  const { body } = await draftBracket(parts, bracket, call);
  return toPreview(
    await parts.transport.call("previewBracket", { path: accountPath(call.accountId), body, signal: call.signal }),
  );
}

export async function placeBracket(
  parts: OrderParts,
  bracket: QuestradeBracket,
  call: VenueCall,
): Promise<BracketResult> {
  const { context, gate, desk, transport } = parts;
  const { accountId, signal } = call;
  gate.assertOpen("placeBracket");
  const { entry, body } = await draftBracket(parts, bracket, call);
  const { order, instrument } = entry;
  const trace = {
    likeness: fingerprint(accountId, order, instrument),
    isDistinct: false,
    matches: (found: Order<OrderRow>): boolean => isEntry(found) && hasTerms(order, instrument, found),
  };

  type Group = { id: string; orders: Order<OrderRow>[]; message?: string | undefined };
  async function write(): Promise<Group> {
    const reply = await transport.call("placeBracket", { path: accountPath(accountId), body, signal, judge: byRows });
    const orders = reply.orders.map((row) => toOrder(accountId, row));
    const first = orders.find(isEntry) ?? orders[0];
    if (!first) throw new BrokerError("order_outcome_unknown", "Questrade's reply lists no order of the bracket");
    return { id: first.id, orders, message: reply.code ? (reply.message ?? `code ${reply.code}`) : undefined };
  }
  async function withExits(found: Order<OrderRow> | undefined): Promise<Group | undefined> {
    if (!found?.createdAt || !found.raw.orderGroupId) return undefined;
    const since = await readOrders(
      parts,
      { startTime: wireTime(found.createdAt.getTime() - 1000), stateFilter: "All" },
      call,
    );
    return { id: found.id, orders: since.filter(({ raw }) => raw.orderGroupId === found.raw.orderGroupId) };
  }

  const { orders, message } = await desk.tracer.follow(trace, call, (search) => {
    const doubt = { action: "place", accountId, order, sentAt: new Date(context.clock.now()) } as const;
    return writeOnce(context, doubt, { write, look: async () => withExits(await search()) }, signal);
  });
  for (const each of orders) if (each.status !== "rejected") desk.ownWrites.placed(each);
  const legs = [...orders.filter(isEntry), ...orders.filter((each) => !isEntry(each))].map(toLeg);
  const live = legs.filter(({ status }) => status !== "rejected").length;
  if (live === 0) throw rejection(context, message ?? legs[0]?.message, { accountId, orderId: legs[0]?.id });
  return { complete: message === undefined && live === body.components.length, legs };
}
