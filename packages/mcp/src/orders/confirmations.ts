import { isDeepStrictEqual } from "node:util";
import type { Clock, OrderDescription } from "brokerline";
import { Expiring } from "../expiring.js";
import { Refusal } from "../failure.js";

/** What was previewed, and so the one thing that its confirmation allows. */
export interface Previewed {
  /** Where the server has several. */
  readonly profile: string | undefined;
  readonly tool: string;
  readonly terms: object;
  /** What the broker said of it. */
  readonly facts: object;
  /** What the facade holds the order to when it is sent. */
  readonly approved?: OrderDescription | undefined;
}

export class Confirmations {
  readonly #unused: Expiring<Previewed>;

  constructor(clock: Pick<Clock, "now">) {
    this.#unused = new Expiring(clock, { lifeMs: 120_000, capacity: 100 });
  }

  issue(previewed: Previewed): { confirmation: string; expiresAt: Date } {
    const { key, expiresAt } = this.#unused.add(previewed);
    return { confirmation: key, expiresAt };
  }

  /** Uses a confirmation up, whether or not it fits. It does not wait, so of calls made at once only one gets past. */
  spend(confirmation: string, { profile, tool, terms }: Pick<Previewed, "profile" | "tool" | "terms">): Previewed {
    const previewed = this.#unused.take(confirmation);
    if (!previewed) throw new Refusal("confirmation_invalid", "The confirmation is unknown, or has expired");
    if (previewed.profile !== profile) {
      throw new Refusal("confirmation_invalid", `This was previewed for the profile ${previewed.profile}`);
    }
    if (previewed.tool !== tool || !isDeepStrictEqual(previewed.terms, terms)) {
      throw new Refusal("confirmation_invalid", "This is not what was previewed", { previewed: previewed.terms });
    }
    return previewed;
  }
}
