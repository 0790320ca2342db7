import type { RecordId, Topic } from "./protocol.js";
import type { Subscriber } from "./subscriber.js";

const MOST_RECORDS = 10_000;

interface Slot {
  record: unknown;
  frame: unknown;
}

interface Audience<Params> {
  readonly subscriber: Subscriber<Params>;
  readonly topic: Topic<Params>;
}

/** A topic from when its first subscriber joins until its last leaves. */
export interface SharedTopic<Params> {
  readonly topic: Topic<Params>;
  audience: readonly Audience<Params>[];
  readonly slots: Map<RecordId | undefined, Slot>;
}

/** Who listens to what, and the state of each topic so far. */
export class TopicTable<Params> {
  readonly subscribers = new Set<Subscriber<Params>>();
  readonly topics = new Map<string, SharedTopic<Params>>();
  readonly #onUnreadable: (error: unknown, subscriber: Subscriber<Params>) => void;

  constructor(onUnreadable: (error: unknown, subscriber: Subscriber<Params>) => void) {
    this.#onUnreadable = onUnreadable;
  }

  add(subscriber: Subscriber<Params>): void {
    this.subscribers.add(subscriber);
    for (const topic of subscriber.topics) {
      const shared: SharedTopic<Params> = this.topics.get(topic.key) ?? { topic, audience: [], slots: new Map() };
      const newcomer = { subscriber, topic };
      shared.audience = [...shared.audience, newcomer];
      this.topics.set(topic.key, shared);
      for (const slot of shared.slots.values()) this.#deliver(newcomer, slot.record, slot.frame, slot);
    }
  }

  remove(subscriber: Subscriber<Params>): void {
    this.subscribers.delete(subscriber);
    for (const { key } of subscriber.topics) {
      const shared = this.topics.get(key);
      if (!shared) continue;
      shared.audience = shared.audience.filter((member) => member.subscriber !== subscriber);
      if (shared.audience.length === 0) this.topics.delete(key);
    }
  }

  subscribersOf(key: string): Subscriber<Params>[] {
    return this.topics.get(key)?.audience.map((member) => member.subscriber) ?? [];
  }

  recordOf(key: string, id: RecordId | undefined): unknown {
    return this.topics.get(key)?.slots.get(id)?.record;
  }

  /** Stores and delivers a record: `data` itself, or with `merge` the record so far with `data` laid over it. */
  update(key: string, data: unknown, frame: unknown, id: RecordId | undefined, merge: boolean): void {
    const shared = this.topics.get(key);
    if (!shared) return;
    const slot = this.#touch(shared.slots, id);
    // A new object each time, because earlier events still hold the old one.
    slot.record = merge && slot.record ? { ...slot.record, ...(data as object) } : data;
    slot.frame = frame;
    for (const member of shared.audience) this.#deliver(member, slot.record, frame, slot);
  }

  emit(key: string, data: unknown, frame: unknown): void {
    for (const member of this.topics.get(key)?.audience ?? []) this.#deliver(member, data, frame, undefined);
  }

  forget(key: string, id: RecordId): void {
    this.topics.get(key)?.slots.delete(id);
  }

  forgetAll(): void {
    for (const shared of this.topics.values()) shared.slots.clear();
  }

  /** Finds or makes a slot, and keeps a topic's slots in the order of their last change. */
  #touch(slots: Map<RecordId | undefined, Slot>, id: RecordId | undefined): Slot {
    const known = slots.get(id);
    if (known && slots.size === 1) return known;
    const slot = known ?? { record: undefined, frame: undefined };
    slots.delete(id);
    slots.set(id, slot);
    if (slots.size > MOST_RECORDS) slots.delete(slots.keys().next().value);
    return slot;
  }

  #deliver({ subscriber, topic }: Audience<Params>, data: unknown, frame: unknown, slot: Slot | undefined): void {
    try {
      const event = subscriber.spec.toEvent(data, frame, topic);
      if (event !== undefined) subscriber.reader.push(event, slot);
    } catch (error) {
      this.#onUnreadable(error, subscriber);
    }
  }
}
