import type { Clock } from "../core/clock.js";
import type { GapEvent } from "../model/events.js";

interface Entry<Event> {
  event: Event | GapEvent;
  /** Entries with the same slot are states of one record, so a later one can stand for an earlier. */
  readonly slot?: object | undefined;
  readonly gap?: GapEvent;
}

/** The events that one reader has yet to take. It is bounded, and whatever it drops it reports as a gap. */
export class Backlog<Event> {
  readonly #clock: Clock;
  limit: number;
  #entries: Entry<Event>[] = [];
  #head = 0;
  #waitingSince = 0;
  /** The unread entry of each slot, while conflating. */
  #latest: Map<object, Entry<Event>> | undefined;
  /** A gap that the reader may not pass yet. */
  #held: Entry<Event> | undefined;

  constructor(clock: Clock, limit: number) {
    this.#clock = clock;
    this.limit = limit;
  }

  get size(): number {
    return this.#entries.length - this.#head;
  }

  get isReadable(): boolean {
    return this.size > 0 && this.#entries[this.#head] !== this.#held;
  }

  get isHeld(): boolean {
    return this.#held !== undefined;
  }

  /** How long it has been since the reader last had nothing left to take. */
  get lagMs(): number {
    return this.size === 0 ? 0 : this.#clock.now() - this.#waitingSince;
  }

  push(event: Event, slot: object | undefined): void {
    this.#makeRoom();
    this.#add({ event, slot });
  }

  pushGap(gap: GapEvent): void {
    this.#makeRoom();
    this.#add({ event: gap, gap });
  }

  /** Adds a gap that, with all that follows it, stays unread until `release`. */
  hold(gap: GapEvent): void {
    // With nothing in between it is the same outage. Else the earlier gap is let go: flapping must not starve a reader.
    if (this.#held && this.#held === this.#entries.at(-1)) return;
    this.pushGap(gap);
    this.#held = this.#entries.at(-1);
  }

  release(): void {
    this.#held = undefined;
  }

  /** Releases for a stream that will not resume, whose error says more than a last gap would. */
  abandonHold(): void {
    if (this.#held && this.#held === this.#entries.at(-1)) this.#entries.pop();
    this.release();
  }

  shift(): Event | GapEvent | undefined {
    const entry = this.#entries[this.#head];
    if (entry === undefined || entry === this.#held) return undefined;
    if (entry.slot && this.#latest?.get(entry.slot) === entry) this.#latest.delete(entry.slot);
    this.#head++;
    if (this.size === 0) this.clear();
    else if (this.#head >= this.limit) this.#entries = this.#takeAll();
    return entry.event;
  }

  /** Keeps only the latest event of each record, in the place of its earliest, until the reader has caught up. */
  conflate(): void {
    if (this.#latest || this.size === 0) return;
    this.#latest = new Map();
    for (const entry of this.#takeAll()) this.#add(entry);
  }

  clear(): void {
    this.#entries = [];
    this.#head = 0;
    this.#latest = undefined;
    this.#held = undefined;
  }

  #takeAll(): Entry<Event>[] {
    const unread = this.#entries.slice(this.#head);
    this.#entries = [];
    this.#head = 0;
    return unread;
  }

  #add(entry: Entry<Event>): void {
    // What came after a gap must not move in front of it.
    if (entry.gap) this.#latest?.clear();
    const earlier = entry.slot && this.#latest?.get(entry.slot);
    if (earlier) {
      earlier.event = entry.event;
      return;
    }
    if (entry.slot) this.#latest?.set(entry.slot, entry);
    this.#entries.push(entry);
  }

  #makeRoom(): void {
    if (this.size === 0) this.#waitingSince = this.#clock.now();
    if (this.size >= this.limit) this.conflate();
    if (this.size >= this.limit) this.#dropOlderHalf();
  }

  /** Half at a time, so that a reader that stays slow gets a gap now and then, and not before every event. */
  #dropOlderHalf(): void {
    const unread = this.#takeAll();
    const lost = unread.splice(0, Math.ceil(unread.length / 2));
    const since = lost.reduce((first, { gap }) => Math.min(first, gap?.since.getTime() ?? first), this.#waitingSince);
    const dropped = lost.reduce((count, { gap }) => count + (gap ? (gap.dropped ?? 0) : 1), 0);
    const gap: GapEvent = { type: "gap", reason: "overflow", since: new Date(since), dropped };
    const overflow = { event: gap, gap };
    if (this.#held && lost.includes(this.#held)) this.#held = overflow;
    for (const entry of [overflow, ...unread]) this.#add(entry);
  }
}
