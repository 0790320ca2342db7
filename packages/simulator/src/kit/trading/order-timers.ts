import type { Clock } from "brokerline";
import type { Schedule } from "../time/schedule.js";
import { SECOND } from "../time/units.js";
import type { Market } from "./market.js";
import { isWorking, type Order, type OrderEvent } from "./order.js";

interface TimedOrders {
  runAuction(id: string): void;
  expire(id: string): boolean;
  rejectLate(id: string, reason: string): boolean;
}

/** Returns a listener that does to each order what falls due with time: its auction, its expiry, a late rejection. */
export function orderTimers(
  orders: TimedOrders,
  market: Market,
  clock: Clock,
  schedule: Schedule,
): (event: OrderEvent) => void {
  const running = new Map<string, (() => void)[]>();
  const at = (time: number, task: () => void): (() => void) => schedule.after(time - clock.now(), task);

  function start({ id, instrument, auction, goodTill }: Order): (() => void)[] {
    const cancels = [];
    if (auction) {
      const time = auction === "open" ? market.nextOpen(instrument) : market.nextClose(instrument);
      cancels.push(at(time, () => orders.runAuction(id)));
    }
    if (goodTill) cancels.push(at(market.closeOn(instrument, goodTill), () => orders.expire(id)));
    return cancels;
  }

  return ({ type, order }) => {
    const reason = order.instrument.lateRejection;
    if (type === "accepted" && reason) schedule.after(SECOND, () => orders.rejectLate(order.id, reason));
    if (type === "execution" && isWorking(order)) return;
    for (const cancel of running.get(order.id) ?? []) cancel();
    if (isWorking(order)) running.set(order.id, start(order));
    else running.delete(order.id);
  };
}
