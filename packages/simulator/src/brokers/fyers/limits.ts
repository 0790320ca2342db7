import { type Guard, type Kit, type Limit, Reply } from "../../kit/index.js";
import { indianDay } from "./time.js";
import type { Plan } from "./types.js";

const PRIME = [10, 500, 500_000];
const CALLS = {
  standard: { data: [5, 50, 5000], trading: [10, 200, 100_000] },
  prime: { data: PRIME, trading: PRIME },
};
const SPANS = [1, 60, 86_400];
const TOLERATED_BREACHES = 3;

const PERIODS = ["second", "minute", "day"];
const TOO_MANY = { s: "error", code: 429, message: "Too many requests" };

function overStandard({ limit, seconds }: Limit): object {
  const pace = `${limit.toLocaleString("en-US")} requests/${PERIODS[SPANS.indexOf(seconds)]}`;
  return { s: "error", code: -360, message: `This is over the Standard plan limit of ${pace}.` };
}

/** The plan's limits, and the block that follows a fourth breach of a minute's. */
export class Limits {
  readonly #kit: Kit;
  readonly #plan: Plan;
  #breaches = { day: "", count: 0 };

  constructor(kit: Kit, plan: Plan) {
    this.#kit = kit;
    this.#plan = plan;
  }

  get blocked(): boolean {
    return this.#today().count > TOLERATED_BREACHES;
  }

  guard(key: "data" | "trading"): Guard {
    const { limiter, counters, isRealistic } = this.#kit;
    const limits = CALLS[this.#plan][key].map((limit, index) => ({ key, limit, seconds: SPANS[index] as number }));
    return ({ effect }) => {
      if (this.blocked) {
        counters.rateLimited++;
        throw new Reply(429, TOO_MANY);
      }
      const waitMs = limiter.take(...limits);
      if (waitMs === 0) return;
      if (limiter.remaining(limits[1] as Limit) <= 0) this.#today().count++;
      // Only a refused order is told how long to wait.
      const wait = { "retry-after": String(Math.ceil(waitMs / 1000)), "x-retry-after-ms": String(waitMs) };
      if (effect === "write") throw new Reply(429, TOO_MANY, wait);
      if (this.#plan === "prime") throw new Reply(429, TOO_MANY);
      // Both statuses have been seen with this code.
      throw new Reply(
        isRealistic ? 400 : 429,
        overStandard(limits.findLast((each) => limiter.remaining(each) <= 0) as Limit),
      );
    };
  }

  #today(): { count: number } {
    const day = indianDay(this.#kit.clock.now());
    if (this.#breaches.day !== day) this.#breaches = { day, count: 0 };
    return this.#breaches;
  }
}
