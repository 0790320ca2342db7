import type { Operation, RateLimits } from "@brokerline/runtime";
import { abortError } from "../core/abort.js";
import type { Context } from "../core/context.js";
import { BrokerError } from "../core/errors.js";
import type { RateBudget } from "../core/store.js";
import { Bucket } from "./bucket.js";
import { PRIORITIES, SharedBudget, type Urgency } from "./shared-budget.js";
import { writeCallOf } from "./write-call.js";

/** A low `maxWaitMs` keeps reads and orders from going stale. A late cancellation is still wanted. */
const CANCELLATION_WAIT_MS = 90_000;

/** Ends a call's turn. `used` is false when nothing was sent. */
export type Release = (used: boolean) => void;

interface Waiter {
  readonly operation: Operation;
  grant(release: Release): void;
  refuse(error: BrokerError): void;
}

/** Calls that draw on the same buckets wait in line; a slow line holds up no other. */
interface Lane extends Urgency {
  readonly buckets: readonly Bucket[];
  readonly waiters: Set<Waiter>;
}

export interface PacerSettings {
  readonly limits: RateLimits;
  /** A call whose turn is further off than this fails at once. */
  readonly maxWaitMs: number;
  readonly shared?: { readonly budget: RateBudget; readonly key: string } | undefined;
}

/** Holds calls back so that the broker's limits are kept. */
export class Pacer {
  readonly #context: Context;
  readonly #settings: PacerSettings;
  readonly #shared: SharedBudget | undefined;
  readonly #buckets = new Map<string, Bucket>();
  readonly #lanes = new Map<string, Lane>();
  /** Lanes with waiters, the least recently served first. */
  readonly #busy = new Set<Lane>();
  #alarm: { readonly at: number; readonly controller: AbortController } | undefined;

  constructor(context: Context, settings: PacerSettings) {
    this.#context = context;
    this.#settings = settings;
    this.#shared = settings.shared && new SharedBudget(context, settings.shared.budget);
    context.closing.addEventListener("abort", () => this.#serve());
  }

  /** Synchronous when the call may start at once. */
  acquire(operation: Operation, signal: AbortSignal | undefined): Release | Promise<Release> {
    const lane = this.#laneOf(operation, writeCallOf(signal)?.isCancellation);
    const now = this.#context.clock.now();
    const free = this.#busy.size === 0 && waitOf(lane, now) === 0;
    const turn = free ? this.#take(lane, now) : this.#queue(lane, operation, signal);
    return this.#shared ? this.#drawShared(this.#shared, lane, operation, turn, signal) : turn;
  }

  /** Holds back every call that shares a bucket with `operation`, as after a 429. */
  pause(operation: Operation, ms: number): void {
    for (const bucket of this.#laneOf(operation).buckets) bucket.pause(this.#context.clock.now(), ms);
  }

  #laneOf(operation: Operation, isCancellation = false): Lane {
    const priority = isCancellation ? "cancellation" : operation.effect === "read" ? "read" : "urgent";
    // Operations without a bucket share one with no limits, so that a 429 still holds them back.
    const names = operation.buckets?.length ? operation.buckets : [""];
    const key = `${priority} ${names}`;
    let lane = this.#lanes.get(key);
    if (!lane) {
      const maxWaitMs = Math.max(this.#settings.maxWaitMs, isCancellation ? CANCELLATION_WAIT_MS : 0);
      lane = { buckets: names.map((name) => this.#bucket(name)), priority, maxWaitMs, waiters: new Set() };
      this.#lanes.set(key, lane);
    }
    return lane;
  }

  #bucket(name: string): Bucket {
    const { limits, shared } = this.#settings;
    const bucket = this.#buckets.get(name) ?? new Bucket(`${shared?.key}:${name}`, limits[name] ?? []);
    this.#buckets.set(name, bucket);
    return bucket;
  }

  #take(lane: Lane, now: number): Release {
    const slot = { startedAt: now };
    for (const bucket of lane.buckets) bucket.take(slot);
    return (used) => {
      const end = this.#context.clock.now();
      for (const bucket of lane.buckets) bucket.release(slot, end, used);
      if (this.#busy.size > 0) this.#serve();
    };
  }

  #queue(lane: Lane, operation: Operation, signal: AbortSignal | undefined): Promise<Release> {
    return new Promise((resolve, reject) => {
      const leave = (): void => {
        signal?.removeEventListener("abort", abort);
        lane.waiters.delete(waiter);
        this.#busy.delete(lane);
        if (lane.waiters.size > 0) this.#busy.add(lane);
      };
      const waiter: Waiter = {
        operation,
        grant(release) {
          leave();
          resolve(release);
        },
        refuse(error) {
          leave();
          reject(error);
        },
      };
      const abort = (): void => {
        if (signal) waiter.refuse(abortError(signal));
        this.#serve();
      };
      lane.waiters.add(waiter);
      this.#busy.add(lane);
      signal?.addEventListener("abort", abort);
      if (signal?.aborted) abort();
      else this.#serve();
    });
  }

  /** Lets through every waiter whose turn has come, and sets the alarm for the next. */
  #serve(): void {
    const { clock, closing } = this.#context;
    const now = clock.now();
    let soonest = Infinity;
    for (const priority of PRIORITIES) {
      // A lane that is served moves to the end of the set, so this loop visits lanes in rotation.
      for (const lane of this.#busy) {
        const [waiter] = lane.waiters;
        if (lane.priority !== priority || !waiter) continue;
        const wait = waitOf(lane, now);
        if (closing.aborted) waiter.refuse(abortError(closing));
        else if (wait === 0) waiter.grant(this.#take(lane, now));
        else if (wait > lane.maxWaitMs && wait < Infinity) waiter.refuse(this.#tooLong(waiter.operation, wait));
        else soonest = Math.min(soonest, wait);
      }
    }
    this.#setAlarm(now, soonest);
  }

  #setAlarm(now: number, inMs: number): void {
    if (this.#alarm?.at === now + inMs) return;
    this.#alarm?.controller.abort();
    this.#alarm = undefined;
    if (inMs === Infinity) return;
    const alarm = { at: now + inMs, controller: new AbortController() };
    const ring = (): void => {
      if (this.#alarm === alarm) this.#alarm = undefined;
      this.#serve();
    };
    this.#alarm = alarm;
    this.#context.clock.sleep(inMs, alarm.controller.signal).then(ring, () => {});
  }

  async #drawShared(
    budget: SharedBudget,
    lane: Lane,
    operation: Operation,
    turn: Release | Promise<Release>,
    signal?: AbortSignal,
  ): Promise<Release> {
    const release = await turn;
    const windows = lane.buckets.flatMap((bucket) => bucket.windows);
    if (windows.length === 0) return release;
    try {
      const arrived = await budget.draw(windows, lane, (wait) => this.#tooLong(operation, wait), signal);
      return (used) => {
        release(used);
        void arrived();
      };
    } catch (error) {
      release(false);
      throw error;
    }
  }

  #tooLong(operation: Operation, waitMs: number): BrokerError {
    const { broker } = this.#context;
    const message = `${broker} ${operation.id}: the rate limit allows no call for ${Math.ceil(waitMs / 1000)} s`;
    return new BrokerError("rate_limited", message, {
      broker,
      operation: operation.id,
      retryAfterMs: waitMs,
      nextStep: "Try again after `retryAfterMs`, or raise `maxWaitMs` to wait. Nothing was sent.",
      details: { sent: false },
    });
  }
}

function waitOf(lane: Lane, now: number): number {
  let wait = 0;
  for (const bucket of lane.buckets) wait = Math.max(wait, bucket.waitMs(now));
  return wait;
}
