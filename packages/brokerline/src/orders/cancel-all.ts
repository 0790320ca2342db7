import { asBrokerError, BrokerError, recode } from "../core/errors.js";
import { sentEarlierAt } from "../http/write-call.js";
import type { CancellationResult, Order } from "../model/order.js";
import { type Book, type BookedOrder, readBook } from "./book.js";
import { lookAwhile } from "./reconcile.js";
import { isOpen } from "./status.js";
import type { VenueCall } from "./venue.js";

/** So that a request that hangs does not hold up the others. */
const AT_ONCE = 8;
/** A fill can release other orders, and a change can replace one, while the first are being cancelled. */
const MOST_ROUNDS = 3;
/** After a refusal, the waits before each look at whether the order has ended anyway. */
const LOOK_AFTER_MS = [0, 1000, 2000, 4000];

const isGoing = (order: Order): boolean => !isOpen(order) || order.status === "cancelling";

/** `isDependent`: an order that it would end with has been cancelled, or is being cancelled. */
async function cancelOne(
  { book, order }: BookedOrder,
  isDependent: boolean,
  call: VenueCall,
): Promise<CancellationResult> {
  const { id: orderId, symbol } = order;
  try {
    await book.cancel(call.accountId, orderId, { signal: call.signal });
    return { orderId, symbol, status: "cancelled" };
  } catch (thrown) {
    const look = async (): Promise<Order["status"] | undefined> => {
      const now = await book.find(orderId, call);
      // Some books drop an order that is cancelled.
      if (!now) return isDependent ? "cancelled" : undefined;
      return isGoing(now) ? now.status : undefined;
    };
    const { found } = await lookAwhile(book.context, look, call.signal, LOOK_AFTER_MS);
    if (found)
      return { orderId, symbol, status: found === "cancelled" || found === "cancelling" ? "cancelled" : "finished" };
    const { code, message } = asBrokerError(thrown);
    return { orderId, symbol, status: "failed", error: { code, message } };
  }
}

async function inParallel<Item>(items: readonly Item[], work: (item: Item) => Promise<void>): Promise<void> {
  const queue = items.values();
  const worker = async (): Promise<void> => {
    for (const item of queue) await work(item);
  };
  await Promise.all(Array.from({ length: AT_ONCE }, worker));
}

/** Parents go first: an entry that outlived its exits could fill without them. */
export async function cancelOrders(given: readonly BookedOrder[], call: VenueCall): Promise<CancellationResult[]> {
  const results = new Map<string, CancellationResult>();
  const cancelledGroups = new Set<string | undefined>();
  for (let left = given; left.length > 0; ) {
    const leads = ({ order }: BookedOrder, index: number): boolean =>
      !left.some(
        ({ order: other }, at) =>
          at !== index &&
          (other.id === order.parentId ||
            (at < index && order.groupId !== undefined && other.groupId === order.groupId)),
      );
    const round = left.some(leads) ? left.filter(leads) : left;
    await inParallel(round, async (booked) => {
      const { id, parentId = "", groupId } = booked.order;
      const isDependent =
        results.get(parentId)?.status === "cancelled" || (groupId !== undefined && cancelledGroups.has(groupId));
      const result = await cancelOne(booked, isDependent, call);
      if (result.status === "cancelled") cancelledGroups.add(groupId);
      results.set(id, result);
    });
    left = left.filter((booked) => !round.includes(booked));
  }
  return given.map(({ order }) => results.get(order.id) as CancellationResult);
}

export async function cancelAll(books: readonly Book[], call: VenueCall): Promise<CancellationResult[]> {
  // A key whose first run broke off. Told this, its keeper runs the verb anew, which does no harm.
  if (sentEarlierAt(call.signal) !== undefined)
    throw new BrokerError("order_outcome_unknown", "Some orders may still be working");
  const results: CancellationResult[] = [];
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const reads = await Promise.allSettled(books.map((book) => readBook(book, "open", call)));
    const known = new Set(results.map(({ orderId }) => orderId));
    const working = reads.flatMap((read) => (read.status === "fulfilled" ? read.value : []));
    const latest = await cancelOrders(
      working.filter(({ order }) => !known.has(order.id)),
      call,
    );
    results.push(...latest);
    const unread = reads.find((read) => read.status === "rejected");
    if (unread) throw withResults(asBrokerError(unread.reason), results);
    if (!latest.some(({ status }) => status === "finished")) break;
  }
  return results;
}

function withResults(error: BrokerError, results: readonly CancellationResult[]): BrokerError {
  if (results.length === 0) return error;
  return recode(error, error.code, `Not every working order could be listed. ${error.message}`, {
    nextStep: "Call it again. `details.results` says what became of those that were listed.",
    details: { ...error.details, results },
  });
}
