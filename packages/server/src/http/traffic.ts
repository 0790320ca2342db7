import type { ServerResponse } from "node:http";
import { Refusal } from "../errors.js";
import type { Settings } from "../options.js";
import { Changes } from "../waiting.js";

/** Each has places of its own, so that no number of reads holds up an order, and nothing holds up a cancellation. */
export type Lane = "reads" | "writes" | "cancellations" | "listeners";

/** Counts the requests under way, to limit them and to let them finish. */
export class Traffic {
  readonly #settings: Settings;
  readonly #calls = new Map<AbortController, Lane>();
  readonly #counts: Record<Lane, number> = { reads: 0, writes: 0, cancellations: 0, listeners: 0 };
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
    const limit = this.#settings.limits[lane === "listeners" ? lane : "requests"];
    if (this.#isDraining) throw new Refusal("draining", "The sidecar is shutting down", { connection: "close" });
    if (this.#counts[lane] >= limit) throw new Refusal("busy", `${limit} ${lane} are under way already`);
    const call = new AbortController();
    this.#calls.set(call, lane);
    this.#counts[lane]++;
    this.#unsent.add(response);
    response.once("close", () => {
      call.abort();
      this.#unsent.delete(response);
      this.#changes.announce();
    });
    try {
      return await handle(call.signal);
    } finally {
      this.#calls.delete(call);
      this.#counts[lane]--;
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
    const isQuiet = (): boolean => this.#calls.size + this.#unsent.size === 0;
    this.#isDraining = true;
    for (const [call, lane] of this.#calls) if (lane === "listeners") call.abort();
    await Promise.allSettled(this.#work);
    await this.#changes.until(isQuiet, this.#settings.limits.drainMs);
    for (const call of this.#calls.keys()) call.abort();
  }
}
