import { toDecimal } from "../model/decimal.js";
import type { DepthLevel } from "../model/market.js";

export const FIVE_LEVELS = [1, 2, 3, 4, 5] as const;

/** One level, or none where the broker pads its book with empty ones. */
export function toLevel(at: unknown, size: unknown, count: number | bigint | null | undefined): DepthLevel[] {
  const [price, quantity] = [toDecimal(at), toDecimal(size)];
  const orders = count === undefined || count === null ? undefined : Number(count);
  return price && quantity && quantity !== "0" ? [{ price, quantity, orders }] : [];
}
