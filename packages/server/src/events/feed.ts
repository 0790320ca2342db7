import { messageOf } from "@brokerline/runtime/internal";
import { BrokerError, isBrokerError, type StreamOptions } from "brokerline";
import { Refusal } from "../errors.js";
import type { Settings } from "../options.js";
import { Changes } from "../waiting.js";
import type { EventLog, FeedEvent, Page } from "./log.js";

export type Source = (options: StreamOptions) => AsyncIterable<FeedEvent>;

const RETRY_AFTER_MS = 5000;
const SUBSCRIBE_WITHIN_MS = 10_000;

/** One subscription at the broker, written to a log that any number of callers read at their own pace. */
export class Feed {
  readonly #log: EventLog;
  readonly #source: Source;
  readonly #settings: Settings;
  readonly #changes: Changes;
  #run: AbortController | undefined;
  #isLive = false;
  #failure: { readonly error: unknown; readonly time: number } | undefined;
  /** Told only once events flow again, so that whoever reads the account after it misses nothing. */
  #owedGap: { readonly type: "gap"; readonly reason: string; readonly since: Date } | undefined;
  #pending: FeedEvent[] = [];
  #cancelRetry: (() => void) | undefined;

  constructor(log: EventLog, source: Source, settings: Settings) {
    this.#log = log;
    this.#source = source;
    this.#settings = settings;
    this.#changes = new Changes(settings.clock);
    if (log.resumedFrom !== undefined) this.#oweGap("restarted", log.resumedFrom);
  }

  get failure(): unknown {
    return this.#failure?.error;
  }

  /** Subscribes, unless it has or has just failed to. */
  start(): void {
    const hasJustFailed = this.#failure && this.#settings.clock.now() - this.#failure.time < RETRY_AFTER_MS;
    if (!this.#run && !hasJustFailed) void this.#follow();
  }

  /** Waits for the subscription, so that what a caller does after its first reply is in the feed. */
  async ready(signal: AbortSignal): Promise<void> {
    this.start();
    const isSettled = await this.#changes.until(() => this.#isLive || !this.#run, SUBSCRIBE_WITHIN_MS, signal);
    if (!isSettled && !signal.aborted) this.#oweGap("disconnected");
  }

  /** Waits up to `waitMs` for an event. A reader that has caught up with a broken feed gets its failure. */
  async read(cursor: string, limit: number, waitMs = 0, signal?: AbortSignal): Promise<Page> {
    let page = this.#log.read(cursor, limit);
    const hasNews = (): boolean => {
      if (page.events.length === 0) page = this.#log.read(page.cursor, limit);
      if (page.events.length === 0 && this.#failure) throw this.#failure.error;
      return page.events.length > 0;
    };
    await this.#changes.until(hasNews, waitMs, signal);
    return page;
  }

  stop(): void {
    this.#flush();
    this.#cancelRetry?.();
    this.#run?.abort();
  }

  async #follow(): Promise<void> {
    const run = new AbortController();
    const { signal } = run;
    const onLive = (): void => {
      if (!signal.aborted) this.#goLive();
    };
    this.#cancelRetry?.();
    this.#run = run;
    this.#failure = undefined;
    try {
      for await (const event of this.#source({ signal, onLive })) {
        onLive();
        if (signal.aborted) return;
        this.#record(event);
      }
      throw new BrokerError("closed", "The broker's stream has ended");
    } catch (error) {
      this.#flush();
      if (!signal.aborted) this.#fail(error);
    }
  }

  #goLive(): void {
    if (this.#isLive) return;
    this.#isLive = true;
    if (this.#owedGap) this.#pending.push(this.#owedGap);
    this.#flush();
    // A gap that could not be stored is still owed.
    if (!this.#failure) this.#owedGap = undefined;
    this.#changes.announce();
  }

  /** The events of one turn share one commit. */
  #record(event: FeedEvent): void {
    if (this.#pending.push(event) === 1) setImmediate(() => this.#flush());
  }

  #flush(): void {
    if (this.#pending.length === 0) return;
    try {
      this.#log.append(this.#pending.splice(0));
      this.#changes.announce();
    } catch (error) {
      this.#fail(new Refusal("history_unavailable", `Events could not be stored: ${messageOf(error)}`));
    }
  }

  #fail(error: unknown): void {
    const { clock, logger } = this.#settings;
    logger?.warn("A feed has stopped", { error: messageOf(error) });
    this.#run?.abort();
    this.#run = undefined;
    this.#isLive = false;
    this.#failure = { error, time: clock.now() };
    this.#oweGap("disconnected");
    // After any other failure, such as an eviction by another program, only a caller's request subscribes again.
    const passes = error instanceof Refusal || (isBrokerError(error) && error.retryable);
    if (passes) this.#cancelRetry = clock.timer(RETRY_AFTER_MS, () => void this.#follow());
    this.#changes.announce();
  }

  #oweGap(reason: string, since = this.#settings.clock.now()): void {
    this.#owedGap ??= { type: "gap", reason, since: new Date(since) };
  }
}
