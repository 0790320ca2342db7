import type { OrderSide } from "../../model/order.js";
import { SECOND, toDate } from "../../model/time.js";

export const ZONE = "Asia/Kolkata";
export const CURRENCY = "INR";

const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");

/** `09-Mar-2026 09:34:38` or `09-03-2026 09:34:38`, in India, which has no daylight saving time. */
export function indianTime(text: unknown): Date | undefined {
  const [, day, month = "", year, clock] = /^(\d\d)-(\w{2,3})-(\d{4}) (\d\d:\d\d:\d\d)$/.exec(String(text)) ?? [];
  const number = String(MONTHS.indexOf(month) + 1 || month).padStart(2, "0");
  return clock === undefined ? undefined : toDate(`${year}-${number}-${day}T${clock}+05:30`);
}

export function fromEpoch(seconds: unknown): Date | undefined {
  return Number(seconds) > 0 ? toDate(Number(seconds) * SECOND) : undefined;
}

export function toEpoch(time: Date | number): number {
  return Math.floor(Number(time) / SECOND);
}

export function sideOf(side: unknown): OrderSide | undefined {
  return side === 1 ? "buy" : side === -1 ? "sell" : undefined;
}

export function signOf(side: OrderSide): 1 | -1 {
  return side === "buy" ? 1 : -1;
}
