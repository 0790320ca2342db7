import type { Guard, Kit } from "../../kit/index.js";
import { demand } from "./wire.js";

/** Calls, and the seconds in which they count. */
const LIMITS = {
  general: [[10, 1]],
  quotes: [[1, 1]],
  candles: [[3, 1]],
  orders: [
    [10, 1],
    [400, 60],
  ],
  placements: [[5000, 86_400]],
} as const;

export function limited({ limiter }: Kit, key: keyof typeof LIMITS): Guard {
  const limits = LIMITS[key].map(([limit, seconds]) => ({ key, limit, seconds }));
  return () => demand(limiter.take(...limits) === 0, "Too many requests", "NetworkException", 429);
}
