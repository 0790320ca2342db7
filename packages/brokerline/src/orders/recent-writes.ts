import type { Clock } from "../core/clock.js";
import type { Order } from "../model/order.js";
import type { Carried } from "./changes.js";

/** After this long the broker's record stands, since a change that was acknowledged can still be refused. */
const REMEMBER_MS = 30_000;
const MOST_REPLACEMENTS = 10_000;

export type Terms = Pick<
  Order,
  "type" | "quantity" | "limitPrice" | "stopPrice" | "trail" | "timeInForce" | "goodTill" | "auction"
>;

/** What the broker has acknowledged about one order. */
export interface Writes<Extra> {
  readonly accountId: string;
  readonly orderId: string;
  readonly at: number;
  /** The order as it was returned to the caller, until the book has listed it. */
  unlisted?: Order | undefined;
  readonly change?: { readonly earlier: readonly Terms[]; readonly terms: Terms; readonly carried: Carried<Extra> };
  /** The status to show while the book still has the order as working. */
  readonly ending?: Pick<Order, "status" | "filledQuantity">;
}

const keyOf = (accountId: string, orderId: string): string => JSON.stringify([accountId, orderId]);

/** Remembers what a client has written to each order, for as long as the broker's book may lag behind it. */
export class RecentWrites<Extra> {
  readonly #clock: Clock;
  /** Oldest first. */
  readonly #writes = new Map<string, Writes<Extra>>();
  /** These outlast the writes, since few brokers say what replaced an order. */
  readonly #replacements = new Map<string, string>();

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  inAccount(accountId: string): Writes<Extra>[] {
    this.#forgetOld();
    return [...this.#writes.values()].filter((writes) => writes.accountId === accountId);
  }

  replacementOf(accountId: string, orderId: string): string | undefined {
    return this.#replacements.get(keyOf(accountId, orderId));
  }

  noteReplacement(accountId: string, orderId: string, replacedBy: string): void {
    this.#replacements.set(keyOf(accountId, orderId), replacedBy);
    for (const oldest of this.#replacements.keys()) {
      if (this.#replacements.size <= MOST_REPLACEMENTS) break;
      this.#replacements.delete(oldest);
    }
  }

  of(accountId: string, orderId: string): Writes<Extra> | undefined {
    const writes = this.#writes.get(keyOf(accountId, orderId));
    return writes && this.ageOf(writes) < REMEMBER_MS ? writes : undefined;
  }

  note(accountId: string, orderId: string, facts: Partial<Writes<Extra>>): void {
    const [key, before] = [keyOf(accountId, orderId), this.of(accountId, orderId)];
    this.#writes.delete(key);
    this.#writes.set(key, { ...before, ...facts, accountId, orderId, at: this.#clock.now() });
    this.#forgetOld();
  }

  #forgetOld(): void {
    for (const [key, writes] of this.#writes) {
      if (this.ageOf(writes) < REMEMBER_MS) break;
      this.#writes.delete(key);
    }
  }

  /** A clock that is set back must not keep a write young. */
  ageOf({ at }: Writes<Extra>): number {
    return Math.abs(this.#clock.now() - at);
  }
}
