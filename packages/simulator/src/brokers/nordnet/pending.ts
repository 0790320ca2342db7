import type { Kit, Order } from "../../kit/index.js";
import { statesOf } from "./order-rows.js";

/** How long the market takes to confirm what Nordnet has sent it. */
const CONFIRM_MS = 300;

type Action = "INS" | "MOD" | "DEL";

export interface Shown {
  readonly order: Order;
  readonly states: ReturnType<typeof statesOf>;
}

/** In the realistic scenario, an order on the market shows its old terms until the market has confirmed an action. */
export class Pending {
  readonly #kit: Kit;
  readonly #actions = new Map<string, Shown>();

  constructor(kit: Kit) {
    this.#kit = kit;
  }

  /** `before` is a copy of the order from before the action. */
  begin(action: Action, before: Order): void {
    if (!this.#kit.isRealistic || statesOf(before).order_state !== "ON_MARKET") return;
    const states = { order_state: action === "INS" ? "LOCAL" : "ON_MARKET", action_state: `${action}_PEND` };
    const shown = { order: before, states };
    this.#actions.set(before.id, shown);
    this.#kit.schedule.after(
      CONFIRM_MS,
      () => this.#actions.get(before.id) === shown && this.#actions.delete(before.id),
    );
  }

  shown(order: Order): Shown {
    const pending = this.#actions.get(order.id);
    return pending?.order.filledQuantity === order.filledQuantity ? pending : { order, states: statesOf(order) };
  }
}
