import { type Commission, commissionOn } from "./commission.js";
import { roundPrice, roundQuantity } from "./instrument.js";
import type { Market } from "./market.js";
import { legPrices, legsOf, marketPrice } from "./matching.js";
import type { Execution, LiveOrder } from "./order.js";
import { isPositive } from "./order-checks.js";

export interface FillTerms {
  readonly quantity?: number;
  /** For a spread, the net price. */
  readonly price?: number;
}

/** Every execution of a simulation. */
export class ExecutionLog {
  readonly all: Execution[] = [];
  readonly #market: Market;
  readonly #commission: Commission | undefined;

  constructor(market: Market, commission: Commission | undefined) {
    this.#commission = commission;
    this.#market = market;
  }

  /** Fills an order, or a part of it, and returns an execution for each leg. */
  fill(order: LiveOrder, terms: FillTerms, time: number): Execution[] {
    const left = roundQuantity(order.quantity - order.filledQuantity);
    const { quantity = left, price = order.netPrice ?? (order.limitPrice || marketPrice(this.#market, order)) } = terms;
    if (!isPositive(quantity) || quantity > left) {
      throw new RangeError(`Order ${order.id} has ${left} left, not ${quantity}`);
    }
    const prices = legPrices(this.#market, order, price);
    const executions = legsOf(order).map(({ instrument, side, ratio }, index) => {
      const trade = { instrument, quantity: roundQuantity(quantity * ratio), price: prices[index] as number };
      const commission = commissionOn(this.#commission, trade, order.executions);
      return { id: String(500_001 + this.all.length + index), order, side, ...trade, commission, time };
    });
    const filled = roundQuantity(order.filledQuantity + quantity);
    order.averagePrice = roundPrice((order.averagePrice * order.filledQuantity + price * quantity) / filled);
    Object.assign(order, { filledQuantity: filled, updatedAt: time, status: quantity < left ? "open" : "filled" });
    order.executions = [...order.executions, ...executions];
    this.all.push(...executions);
    return executions;
  }
}
