import type { Operation } from "@brokerline/runtime";
import type { Clock } from "../../core/clock.js";
import type { Failure } from "../../http/judge.js";
import type { Reply } from "../../http/reply.js";
import { addDays, dayIn, HOUR, MINUTE, SECOND, startOfDay } from "../../model/time.js";
import { ZONE } from "./values.js";

/** A 429 that names no time may be for the minute's limit, whose fourth breach blocks the user for the day. */
const COOL_DOWNS_MS = [MINUTE + SECOND, 5 * MINUTE, HOUR];
const FORGIVEN_AFTER_MS = 2 * HOUR;

/** Undefined where the whole of the wait holds for other calls too. */
function holdAfterDayLimit({ id, buckets }: Operation): number | undefined {
  // It has a small allowance of its own, which says nothing of other data calls.
  if (id === "getExpiredHistory") return SECOND;
  // When Fyers' day ends is a guess, which must not keep a cancellation from going out.
  return buckets?.includes("data") ? undefined : MINUTE;
}

/** Which of a plan's limits a refusal names, as in "50 requests/minute". */
export function periodIn(message: unknown): string | undefined {
  return /\d requests?\s*(?:\/|per |a )\s*(sec|min|day)/i.exec(String(message))?.[1]?.toLowerCase();
}

/** How long to hold back after a breach of a limit. */
export class CoolDown {
  readonly #clock: Clock;
  #strikes = 0;
  #until = 0;

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  after(reply: Reply, operation: Operation): Pick<Failure, "retryAfterMs" | "details"> {
    const [period, named] = [periodIn(reply.field("message")), Number(reply.header("x-retry-after-ms"))];
    if (period === "day") {
      return { retryAfterMs: this.#untilMidnight(), details: { holdBackMs: holdAfterDayLimit(operation) } };
    }
    if (named > 0) return { retryAfterMs: named };
    if (reply.header("retry-after")) return {};
    return { retryAfterMs: period === "sec" ? SECOND : this.#growingWait(reply) };
  }

  #untilMidnight(): number {
    const now = this.#clock.now();
    return startOfDay(addDays(dayIn(now, ZONE), 1), ZONE).getTime() - now;
  }

  /** It grows each time that a wait turns out to have been too short. */
  #growingWait(reply: Reply): number {
    const now = this.#clock.now();
    // Calls that were out together are one breach.
    if (now < this.#until) return this.#until - now;
    if (now > this.#until + FORGIVEN_AFTER_MS) this.#strikes = 0;
    // A page in place of JSON is the firewall's, which has banned the address.
    this.#strikes = Math.min(Math.max(this.#strikes + 1, reply.kind === "html" ? 2 : 0), COOL_DOWNS_MS.length);
    this.#until = now + (COOL_DOWNS_MS[this.#strikes - 1] ?? HOUR);
    return this.#until - now;
  }
}
