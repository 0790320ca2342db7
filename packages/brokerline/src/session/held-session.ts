import { type BackoffPolicy, backoffMs } from "../core/backoff.js";
import type { Context } from "../core/context.js";
import { Alarm } from "./alarm.js";
import type { SessionEmitter } from "./events.js";
import { isSameLink, type Link } from "./record.js";
import { type Schedule, scheduleOf } from "./schedule.js";
import type { SessionStrategy } from "./strategy.js";

const RETRY: BackoffPolicy = { firstMs: 5_000, mostMs: 300_000 };

/** The session that this process uses, and the timers that go with it. */
export class HeldSession<Session> {
  readonly #context: Context;
  readonly #strategy: SessionStrategy<Session>;
  readonly #events: SessionEmitter;
  readonly #renewIdle: () => void;
  readonly #renewal: Alarm;
  readonly #warning: Alarm;
  #link: Link<Session> | undefined;
  #usableUntil = -Infinity;
  #renewAt = -Infinity;
  #postponements = 0;
  #warnedOf: number | undefined;

  constructor(context: Context, strategy: SessionStrategy<Session>, events: SessionEmitter, renewIdle: () => void) {
    this.#context = context;
    this.#strategy = strategy;
    this.#events = events;
    this.#warning = new Alarm(context);
    this.#renewal = new Alarm(context);
    this.#renewIdle = renewIdle;
  }

  get link(): Link<Session> | undefined {
    return this.#link;
  }

  get isRefreshable(): boolean {
    if (!this.#link || !this.#strategy.refresh) return false;
    return !this.#link.ended || this.#context.clock.now() >= (this.#link.retryAt ?? Infinity);
  }

  get isUsable(): boolean {
    return this.#context.clock.now() < this.#usableUntil;
  }

  /** The session, unless it has expired or is due for renewal. */
  fresh(): Session | undefined {
    const now = this.#context.clock.now();
    return now < this.#renewAt && now < this.#usableUntil ? this.#link?.value : undefined;
  }

  /** Follows the store. What this process has learnt about a link, such as a 401, lasts as long as that link. */
  take(link: Link<Session> | undefined): void {
    const held = this.#link;
    if (link && held && isSameLink(link, held)) {
      this.#link = { ...link, value: held.value };
      if (link.ended) this.#renewFrom(link.retryAt ?? Infinity);
      return;
    }
    this.#link = link;
    if (link) this.#context.secrets.hold(this, this.#strategy.secrets(link.value));
    this.#postponements = 0;
    const schedule = link && scheduleOf(link, this.#strategy);
    this.#usableUntil = schedule?.usableUntil ?? -Infinity;
    this.#renewFrom(schedule?.renewAt ?? Infinity);
    this.#warnOfEnd(schedule);
  }

  refuse(): void {
    this.#usableUntil = -Infinity;
  }

  /** After a renewal that failed or is slow: calls go on with this session, and the idle timer tries again. */
  postpone(): void {
    if (this.isRefreshable) this.#renewFrom(this.#context.clock.now() + backoffMs(this.#postponements++, RETRY));
  }

  #renewFrom(time: number): void {
    this.#renewAt = time;
    // A link that is overdue is being renewed by whoever read it; the timer is only the fallback.
    const now = this.#context.clock.now();
    this.#renewal.set(time > now ? time : now + RETRY.firstMs, () => {
      this.#renewFrom(-Infinity);
      this.#renewIdle();
    });
  }

  #warnOfEnd(schedule: Schedule | undefined): void {
    const endsAt = schedule?.endsAt;
    const now = this.#context.clock.now();
    // A renewal that is under way may yet move the end.
    const earliest = this.#renewAt <= now ? now + RETRY.firstMs : now;
    this.#warning.set(Math.max(earliest, schedule?.warnAt ?? Infinity), () => {
      if (endsAt === undefined || endsAt === this.#warnedOf || endsAt <= this.#context.clock.now()) return;
      this.#warnedOf = endsAt;
      this.#events.emit("expiring", { endsAt: new Date(endsAt) });
    });
  }
}
