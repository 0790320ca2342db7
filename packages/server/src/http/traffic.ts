import type { ServerResponse } from "node:http";
import { Refusal } from "../errors.js";
import type { Settings } from "../options.js";
import { Changes } from "../waiting.js";

/** `listeners` wait for events, and must not use up the places of `requests`. */
export type Lane = "requests" | "listeners";

/** Counts the requests under way, to limit them and to let them finish. */
export class Traffic {
  readonly #settings: Settings;
  readonly #calls = { requests: new Set<AbortController>(), listeners: new Set<AbortController>() };
  readonly #work = new Set<Promise<unknown>>();
  readonly #unsent = new Set<ServerResponse>();
  readonly #changes: Changes;
  #isDraining = false;

  constructor(settings: Settings) {
    this.#settings = settings;
    this.#changes = new Changes(settings.clock);
  }

  get isDraining(): boolean {
    return this.#isDraining;
  }

  /** `handle` gets a signal that aborts when the caller hangs up, or when draining will wait no longer. */
  async admit<Result>(
    lane: Lane,
    response: ServerResponse,
    handle: (signal: AbortSignal) => Promise<Result>,
  ): Promise<Result> {
    const calls = this.#calls[lane];
    if (this.#isDraining) throw new Refusal("draining", "The sidecar is shutting down", { connection: "close" });
    if (calls.size >= this.#settings.limits[lane])
      throw new Refusal("busy", `${calls.size} ${lane} are under way already`);
    const call = new AbortController();
    calls.add(call);
    this.#unsent.add(response);
    response.once("close", () => {
      call.abort();
      this.#unsent.delete(response);
      this.#changes.announce();
    });
    try {
      return await handle(call.signal);
    } finally {
      calls.delete(call);
      this.#changes.announce();
    }
  }

  /** Marks work that draining waits for however long it takes. */
  protect<Result>(start: () => Promise<Result>): Promise<Result> {
    if (this.#isDraining) throw new Refusal("draining", "The sidecar is shutting down", { connection: "close" });
    const work = start().finally(() => this.#work.delete(work));
    this.#work.add(work);
    return work;
  }

  async drain(): Promise<void> {
    const { requests, listeners } = this.#calls;
    const isQuiet = (): boolean => requests.size + listeners.size + this.#unsent.size === 0;
    this.#isDraining = true;
    for (const call of listeners) call.abort();
    await Promise.allSettled(this.#work);
    await this.#changes.until(isQuiet, this.#settings.limits.drainMs);
    for (const call of requests) call.abort();
  }
}
