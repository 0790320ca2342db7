import type { Kit } from "../kit.js";
import type { Position } from "./holdings.js";
import { type Lot, lotAfter, NO_LOT } from "./lots.js";
import { signOf } from "./matching.js";
import type { Execution } from "./order.js";

export interface SubPosition extends Pick<Position, "instrument" | "quantity" | "averagePrice"> {
  readonly product: string;
}

/**
 * For brokers that keep a position for each product, where the account has one for each instrument: what was traded in
 * the products that `productOf` names. The rest of the account's position is the instrument's main one.
 */
export function subPositions(kit: Kit, productOf: (execution: Execution) => string | undefined): SubPosition[] {
  const lots = new Map<string, SubPosition & Lot>();
  for (const execution of kit.orders.executions) {
    const { instrument, quantity, price, time } = execution;
    const product = productOf(execution);
    if (product === undefined || (kit.positionLagMs > 0 && time > kit.clock.now() - kit.positionLagMs)) continue;
    const key = `${instrument.id} ${product}`;
    lots.set(key, { instrument, product, ...lotAfter(lots.get(key) ?? NO_LOT, signOf(execution) * quantity, price) });
  }
  return [...lots.values()];
}
