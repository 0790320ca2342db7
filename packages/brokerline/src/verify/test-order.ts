import { asBrokerError, type BrokerErrorCode } from "../core/errors.js";
import type { Order, OrderRequest } from "../model/order.js";
import { isOpen } from "../orders/status.js";
import type { Sample } from "./market.js";
import { held, mismatch, unchecked, type Verdict } from "./report.js";
import { causeOf, type Run } from "./run.js";

/** The two clients are paced apart, so they take turns. Their calls in one second would get an IBKR user banned. */
const TURN_MS = 1001;
const LOOK_AFTER_MS = [TURN_MS, 1000, 2000, 4000, 8000];
/** A closed market, a price band or a guard can refuse a sound order. */
const REFUSALS: readonly BrokerErrorCode[] = ["order_rejected", "order_blocked", "order_not_confirmed", "rejected"];

/** Under this there is no room for two prices on the usual ticks, and the lowest tick could be above the market. */
const LOWEST_PRICE = 0.15;

/** A price that is on every usual tick. */
function below(price: number, share: number): string {
  const limit = price * (1 - share);
  return String(limit >= 20 ? Math.floor(limit) : Math.floor(limit * 20) / 20);
}

/** One unit, 15% under the market: too far to fill, and inside the widest price bands of exchanges. */
export function farOrder(sample: Sample, price: number): OrderRequest | undefined {
  if (price < LOWEST_PRICE) return undefined;
  return { ...sample, side: "buy", type: "limit", quantity: "1", limitPrice: below(price, 0.15) };
}

export function checkPreview(run: Run, accountId: string, order: OrderRequest): Promise<void> {
  const preview = async (): Promise<Verdict> =>
    (await run.broker.previewOrder?.(accountId, order, run.call))
      ? held("An order can be previewed")
      : unchecked("This broker does not have it");
  return run.check("previewOrder", preview, REFUSALS);
}

/**
 * The order as the book last showed it, once `isAwaited` or after about 20 s. `observer` is a client that has written
 * nothing, so it shows the broker's own word.
 */
async function watch(
  observer: Run,
  accountId: string,
  id: string,
  isAwaited: (order?: Order) => boolean,
): Promise<Order | undefined> {
  let found: Order | undefined;
  for (const waitMs of LOOK_AFTER_MS) {
    await observer.pause(waitMs);
    const book = await observer.broker.orders?.(accountId, observer.call).all();
    await observer.pause(TURN_MS);
    found = book?.find((order) => order.id === id);
    if (isAwaited(found)) break;
  }
  return found;
}

const isRejected = (found?: Order): boolean => found?.status === "rejected";
const isGone = (found?: Order): boolean => !found || !isOpen(found);
const leftBehind = (cause: string): Verdict =>
  mismatch(`${cause}. The test order may still be working: look for it in the account, and cancel it`);

/** Places the order, changes it and cancels it. */
export async function checkTestOrder(run: Run, observer: Run, accountId: string, order: OrderRequest): Promise<void> {
  const { placeOrder, modifyOrder, cancelOrder } = run.broker;
  if (!placeOrder || !cancelOrder) {
    return run.note("placeOrder", unchecked("No order was sent, since it could not be cancelled at this broker"));
  }
  const rejectedLate = unchecked(
    "The order was acknowledged and then rejected, as for a closed market or a price band",
  );
  /** The order that is left to cancel. */
  let id: string | undefined;

  async function write(send: () => Promise<Order>, limitPrice: string | undefined): Promise<Verdict> {
    const before = id;
    try {
      id = (await send()).id;
    } catch (thrown) {
      const error = asBrokerError(thrown);
      if (error.code === "order_outcome_unknown") return leftBehind(`Failed with ${causeOf(error)}`);
      if (before === undefined || !isRejected(await watch(observer, accountId, before, isGone))) throw error;
      id = undefined;
      return rejectedLate;
    }
    const hasTerms = (found?: Order): boolean =>
      !isGone(found) && found?.limitPrice === limitPrice && found?.quantity === order.quantity;
    const found = await watch(observer, accountId, id, (each) => hasTerms(each) || isRejected(each));
    if (isRejected(found)) {
      // A rejected replacement leaves the order that it was for.
      id = id === before ? undefined : before;
      return rejectedLate;
    }
    return hasTerms(found)
      ? held("The book shows the order with the terms that were sent")
      : mismatch("The broker acknowledged it, but its book does not show a working order with those terms");
  }

  await run.check("placeOrder", () => write(() => placeOrder(accountId, order), order.limitPrice), REFUSALS);
  if (id === undefined) return;
  const [placed, limitPrice] = [id, below(Number(order.limitPrice), 0.01)];
  if (modifyOrder) {
    await run.check("modifyOrder", () => write(() => modifyOrder(accountId, placed, { limitPrice }), limitPrice));
  }
  const working: string | undefined = id;
  if (working === undefined) return;
  await run.check("cancelOrder", async () => {
    try {
      await cancelOrder(accountId, working);
      return isGone(await watch(observer, accountId, working, isGone))
        ? held("The book shows the order as ended")
        : leftBehind("The book still shows the order");
    } catch (error) {
      return leftBehind(`Failed with ${causeOf(asBrokerError(error))}`);
    }
  });
}
