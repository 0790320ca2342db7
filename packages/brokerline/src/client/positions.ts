import type { Position } from "../model/account.js";

/** Brokers go on listing a position on the day that it is closed. */
export function isHeld({ quantity }: Pick<Position, "quantity">): boolean {
  return quantity !== "0";
}
