import type { Clock } from "../core/clock.js";
import type { GapEvent } from "../model/events.js";
import { Backlog } from "./backlog.js";

const BACKLOG_LIMIT = 10_000;
/** A reader that computes without yielding never lets the event loop turn, so it is judged by its lag. */
const SLOW_AFTER_MS = 1000;
const READS_PER_LAG_CHECK = 8;
const DONE = { done: true, value: undefined } as const;

type Result<Event> = IteratorResult<Event | GapEvent, undefined>;

/** Hands one subscriber's events to its loop. */
export class Reader<Event> {
  readonly #backlog: Backlog<Event>;
  readonly #conflates: boolean;
  readonly #waiters: ((result: Result<Event> | Promise<Result<Event>>) => void)[] = [];
  #nextTurn: NodeJS.Immediate | undefined;
  #reads = 0;
  #ended = false;
  #failure: Error | undefined;

  constructor(clock: Clock, conflates: boolean) {
    this.#backlog = new Backlog(clock, BACKLOG_LIMIT);
    this.#conflates = conflates;
  }

  get isInterrupted(): boolean {
    return this.#backlog.isHeld;
  }

  /** Makes sure that the latest state of so many records always fits, on both sides of a gap. */
  reserve(records: number): void {
    this.#backlog.limit = Math.max(BACKLOG_LIMIT, records * 4);
  }

  next(): Promise<Result<Event>> {
    if (this.#conflates && ++this.#reads % READS_PER_LAG_CHECK === 0 && this.#backlog.lagMs > SLOW_AFTER_MS)
      this.#backlog.conflate();
    const value = this.#backlog.shift();
    if (value !== undefined) return Promise.resolve({ done: false, value });
    if (!this.#ended) return new Promise((resolve) => this.#waiters.push(resolve));
    const failure = this.#failure;
    this.#failure = undefined;
    return failure ? Promise.reject(failure) : Promise.resolve(DONE);
  }

  push(event: Event, slot: object | undefined): void {
    if (this.#ended) return;
    const waiter = this.#backlog.size === 0 ? this.#waiters.shift() : undefined;
    if (waiter) {
      waiter({ done: false, value: event });
      return;
    }
    this.#backlog.push(event, this.#conflates ? slot : undefined);
    // One read from the socket brings many frames at once. Slow is a reader that has not taken them a turn later.
    if (this.#conflates) this.#nextTurn ??= setImmediate(this.#conflateLeftovers);
  }

  gap(gap: GapEvent): void {
    this.#backlog.pushGap(gap);
    this.#serveWaiters();
  }

  /** Notes an outage. Its gap is delivered on `resume`, ahead of anything that arrives until then. */
  interrupt(gap: GapEvent): void {
    this.#backlog.hold(gap);
    this.#serveWaiters();
  }

  resume(): void {
    this.#backlog.release();
    this.#serveWaiters();
  }

  /** With a failure, the loop gets what had arrived and then the failure. Without, it ends at once. */
  end(failure?: Error): void {
    if (this.#ended && failure) return;
    this.#ended = true;
    this.#failure = failure;
    clearImmediate(this.#nextTurn);
    if (failure) this.#backlog.abandonHold();
    else this.#backlog.clear();
    this.#serveWaiters();
  }

  #serveWaiters(): void {
    while (this.#ended || this.#backlog.isReadable) {
      const waiter = this.#waiters.shift();
      if (!waiter) return;
      waiter(this.next());
    }
  }

  readonly #conflateLeftovers = (): void => {
    this.#nextTurn = undefined;
    this.#backlog.conflate();
  };
}
