import { randomBytes } from "node:crypto";
import { type Json, toJson } from "brokerline/model";
import { Refusal } from "../errors.js";
import type { Settings } from "../options.js";
import type { EventStore, LogState } from "../store/store.js";

export interface FeedEvent {
  readonly type: string;
}

export type LoggedEvent = { readonly type: string; readonly cursor: string; readonly epoch: string } & Record<
  string,
  Json
>;

export interface Page {
  readonly events: LoggedEvent[];
  /** Where to go on from. */
  readonly cursor: string;
  /** The epoch at `cursor`. */
  readonly epoch: string;
}

export const CURSOR = /^(oldest|latest|[0-9a-f]{16}-\d{1,15})$/;

const randomId = (): string => randomBytes(8).toString("hex");

/** One feed's events, numbered. Readers see only what the store has taken. */
export class EventLog {
  /** When an earlier run last wrote to this log, if one did. */
  readonly resumedFrom: number | undefined;
  readonly #name: string;
  readonly #store: EventStore;
  readonly #settings: Settings;
  #state: LogState;

  constructor(name: string, store: EventStore, settings: Settings) {
    const stored = store.state(name);
    this.#name = name;
    this.#store = store;
    this.#settings = settings;
    this.resumedFrom = stored?.time;
    this.#state = stored ?? { id: randomId(), epoch: randomId(), last: 0, time: settings.clock.now() };
    if (!stored) store.append(name, this.#state, [], settings.limits.events);
  }

  append(events: readonly FeedEvent[]): void {
    // Retention cuts by time, so a clock that is set back must not put events out of order.
    const time = Math.max(this.#settings.clock.now(), this.#state.time);
    let { epoch, last } = this.#state;
    const rows = events.map((event) => {
      if (event.type === "gap") epoch = randomId();
      const logged = { cursor: this.#cursor(++last), epoch, receivedAt: new Date(time), ...event, frame: undefined };
      return { sequence: last, time, json: JSON.stringify(toJson(logged, { raw: true })) };
    });
    const state = { id: this.#state.id, epoch, last, time };
    this.#store.append(this.#name, state, rows, this.#settings.limits.events);
    this.#state = state;
  }

  /** The events after `cursor`. Throws `cursor_expired` rather than skip any. */
  read(cursor: string, limit: number): Page {
    const { last, epoch } = this.#state;
    const sequence = this.#sequenceOf(cursor);
    const rows = sequence < last ? this.#store.after(this.#name, sequence, limit) : [];
    if (cursor !== "oldest" && sequence < last && rows[0]?.sequence !== sequence + 1) {
      throw new Refusal("cursor_expired", "Events after this cursor are no longer kept");
    }
    const events = rows.map(({ json }) => JSON.parse(json) as LoggedEvent);
    const end = events.at(-1) ?? { cursor: this.#cursor(last), epoch };
    return { events, cursor: end.cursor, epoch: end.epoch };
  }

  #sequenceOf(cursor: string): number {
    if (cursor === "oldest") return 0;
    if (cursor === "latest") return this.#state.last;
    const [id, sequence] = cursor.split("-");
    if (id === this.#state.id && Number(sequence) <= this.#state.last) return Number(sequence);
    throw new Refusal("cursor_expired", "This cursor is of another feed, or of a run whose events were not kept");
  }

  #cursor(sequence: number): string {
    return `${this.#state.id}-${sequence}`;
  }
}
