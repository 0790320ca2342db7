import { isBrokerError } from "../../core/errors.js";
import type { PlacedLeg } from "../../model/groups.js";
import type { Order, OrderPreview } from "../../model/order.js";
import type { OrderDesk } from "../desk.js";
import { fingerprint, hasTerms } from "../match.js";
import { acknowledged } from "../receipt.js";
import { doubtAbout, rejection, writeOnce } from "../reconcile.js";
import type { Naming } from "../trace.js";
import type { Draft, Receipt, VenueCall } from "../venue.js";

/** The broker's word on one order of a group. An exit that it keeps as a term of the entry has no id. */
export type LegReceipt = Omit<Receipt, "id"> & {
  readonly id?: string | undefined;
  /** The id of the whole group, where the book lists that as an order. */
  readonly listedAs?: string | undefined;
  /** The reply had an error that it pinned on no order, so the group cannot be called complete. */
  readonly isInDoubt?: boolean | undefined;
  /** It is about one of the exits, but nothing tells which. */
  readonly isUnmatched?: boolean | undefined;
};

/** The orders of a bracket or of a pair, each checked and guarded. The first carries the client id. */
export type Drafts<Extra, Ticket> = readonly [Draft<Extra, Ticket>, ...Draft<Extra, Ticket>[]];

/** One for each draft, in their order: `undefined` for an order that the broker does not show. */
export type LegReceipts = readonly (LegReceipt | undefined)[];

/** How a broker takes several orders in one request. */
export interface GroupVenue<Extra, Ticket, Raw> {
  /** Refuses a group that the broker cannot hold. It runs before a preview and a description too. */
  check?(drafts: Drafts<Extra, Ticket>): void;
  preview?(drafts: Drafts<Extra, Ticket>, call: VenueCall): Promise<OrderPreview>;
  /** Sends one request, under the same rules as `OrderVenue.place`. */
  place(drafts: Drafts<Extra, Ticket>, call: VenueCall): Promise<LegReceipts>;
  /** After a lost reply: the group as the broker has it, from its first order. */
  legsOf(first: Order<Raw>, drafts: Drafts<Extra, Ticket>, call: VenueCall): Promise<LegReceipts>;
  /** Whether an order with the first one's terms belongs to such a group, and is no plain order that looks like it. */
  isFirst?(found: Order<Raw>, drafts: Drafts<Extra, Ticket>): boolean;
  /** In place of the first order's terms, where the book lists the whole group as one order: whether this is it. */
  isWhole?(found: Order<Raw>, drafts: Drafts<Extra, Ticket>): boolean;
}

/** For a broker that keeps the exits as terms of their entry, and so takes or refuses them with it. */
export function withExitsAsTerms(entry: Receipt | undefined, drafts: readonly unknown[]): LegReceipts {
  const exit = entry && { status: entry.status === "rejected" ? entry.status : ("pending" as const), raw: entry.raw };
  return drafts.map((_, index) => (index === 0 ? entry : exit));
}

const isTaken = (leg: LegReceipt | undefined): boolean => leg !== undefined && leg.status !== "rejected";

function toLeg(receipt: LegReceipt | undefined): PlacedLeg & { exit?: undefined } {
  if (!receipt) return { status: "unknown", message: "The broker does not show this order", raw: undefined };
  const { id, status = "pending", statusMessage: message, raw } = receipt;
  return { id, status, message, raw, ...(receipt.isUnmatched && { exit: undefined }) };
}

async function sendOnce<Extra, Ticket, Raw>(
  desk: OrderDesk<Extra, Ticket, Raw>,
  venue: GroupVenue<Extra, Ticket, Raw>,
  drafts: Drafts<Extra, Ticket>,
  naming: Naming,
  call: VenueCall,
): Promise<LegReceipts> {
  const { context } = desk.parts;
  const [{ order, instrument }] = drafts;
  const trace = naming.trace<Raw>(
    fingerprint(call.accountId, order, instrument),
    (found) =>
      venue.isWhole?.(found, drafts) ??
      (hasTerms(order, instrument, found) && (venue.isFirst?.(found, drafts) ?? true)),
  );
  type Sent = { id: string; receipts: LegReceipts };
  const sentOf = (receipts: LegReceipts): Sent => ({
    id: receipts[0]?.listedAs ?? receipts.find((leg) => leg?.id)?.id ?? "",
    receipts,
  });
  const sent = await desk.tracer.follow<Sent>(trace, call, (search) => {
    let partial: Sent | undefined;
    const look = async (): Promise<Sent | undefined> => {
      const first = await search();
      partial = first ? sentOf([first]) : partial;
      if (first) partial = sentOf(await venue.legsOf(first, drafts, call));
      // A book that lags may list the first order before the others.
      return drafts.every((_, index) => partial?.receipts[index]) ? partial : undefined;
    };
    const doubt = doubtAbout(context, "place", call, { clientOrderId: naming.clientOrderId, order });
    const write = async (): Promise<Sent> => sentOf(await venue.place(drafts, call));
    return writeOnce(context, doubt, { write, look }, call.signal).catch((error: unknown) => {
      if (partial && isBrokerError(error, "order_outcome_unknown")) return partial;
      throw error;
    });
  });
  // The book had an order under the caller's client id, so nothing was sent.
  return "receipts" in sent ? sent.receipts : venue.legsOf(sent, drafts, call);
}

/** Sends a bracket or a pair once, and says of each order what became of it. */
export async function sendGroup<Extra, Ticket, Raw>(
  desk: OrderDesk<Extra, Ticket, Raw>,
  venue: GroupVenue<Extra, Ticket, Raw>,
  drafts: Drafts<Extra, Ticket>,
  naming: Naming,
  call: VenueCall,
): Promise<{ complete: boolean; legs: PlacedLeg[] }> {
  const { context } = desk.parts;
  const { accountId } = call;
  const receipts = await sendOnce(desk, venue, drafts, naming, call);
  const legs = drafts.map((_, index) => toLeg(receipts[index]));
  if (!receipts.some(isTaken) && receipts.some((leg) => leg !== undefined)) {
    const reason = legs.find(({ status, message }) => status === "rejected" && message)?.message;
    throw rejection(context, reason, { accountId, orderId: legs[0]?.id, clientOrderId: naming.clientOrderId });
  }
  for (const [index, draft] of drafts.entries()) {
    const receipt = receipts[index];
    // Where several have one id, it is the first one's.
    const isOwnId = receipts.findIndex((each) => each?.id === receipt?.id) === index;
    if (receipt?.id !== undefined && isOwnId && isTaken(receipt) && !receipt.isUnmatched)
      desk.ownWrites.placed(acknowledged({ ...receipt, id: receipt.id }, draft, call));
  }
  const complete = drafts.every((_, index) => isTaken(receipts[index]) && !receipts[index]?.isInDoubt);
  if (!complete) {
    const states = legs.map(({ id, status, message }) => ({ id, status, message }));
    context.logger.error("The broker has only part of a group of orders", { accountId, legs: states });
  }
  return { complete, legs };
}
