import { add } from "../../../model/decimal.js";
import { hasTerms } from "../../../orders/match.js";
import { writeOnce } from "../../../orders/reconcile.js";
import type { VenueCall } from "../../../orders/venue.js";
import type { Parts } from "../parts.js";
import { type FyersBatchItem, fromFound, judgeItem } from "./batch.js";
import { draftTagged } from "./multi.js";
import { type BookOrder, type Desk, doubtOf, type FyersOrder, orderBook } from "./venue.js";

/** Has Fyers cut an order that is above the exchange's freeze quantity. The slices share one tag. */
export async function placeSlicedOrder(
  parts: Parts,
  desk: Desk,
  request: FyersOrder,
  call: VenueCall,
): Promise<FyersBatchItem[]> {
  parts.gate.assertOpen("placeSlicedOrder");
  const { drafts, newUnder, placedUnder } = await draftTagged(parts, desk, [request], call);
  const { order, instrument, ticket } = drafts[0] as (typeof drafts)[number];
  const doubt = doubtOf(parts, "place", call, { clientOrderId: order.clientOrderId, order });

  /** Until the slices in the book add up to the order, more may be on their way. */
  function whole(tagged: readonly BookOrder[]): FyersBatchItem[] | undefined {
    const slices = tagged.filter((slice) => hasTerms({ ...order, quantity: slice.quantity }, instrument, slice));
    const total = slices.reduce((sum, { quantity }) => add(sum, quantity), "0");
    return total === order.quantity ? slices.map((slice) => fromFound(parts, slice)) : undefined;
  }
  const placed = whole(placedUnder(order.clientOrderId));
  if (placed) return placed;
  const look = async (): Promise<FyersBatchItem[] | undefined> =>
    whole(newUnder(order.clientOrderId, await orderBook(parts, call)));

  let answered: FyersBatchItem[] = [];
  async function write(): Promise<FyersBatchItem[]> {
    const reply = await parts.transport.call("placeOrder", {
      body: { ...ticket, isSliceOrder: true },
      signal: call.signal,
    });
    // An order that needed no cutting is answered as any other is.
    answered = (reply.data?.length ? reply.data : [{ body: reply }]).map((item) => judgeItem(parts, item, doubt));
    for (const item of answered) if (item.status === "unknown") throw item.error;
    return answered;
  }

  return writeOnce(parts.context, doubt, { write, look }, call.signal).catch((error: unknown) => {
    // The ids of the slices that are known to be live must not be lost.
    if (answered.some(({ status }) => status === "accepted")) return answered;
    throw error;
  });
}
