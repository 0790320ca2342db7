import type { EventStore, KeyRecord, KeyStore, LogState, Store, StoredEvent } from "./store.js";

function memoryEvents(): EventStore {
  const logs = new Map<string, { state: LogState; events: StoredEvent[] }>();
  return {
    state: (feed) => logs.get(feed)?.state,
    append(feed, state, added, most) {
      const events = logs.get(feed)?.events ?? [];
      for (const event of added) events.push(event);
      events.splice(0, events.length - most);
      logs.set(feed, { state, events });
    },
    after(feed, sequence, limit) {
      const events = logs.get(feed)?.events ?? [];
      const start = Math.max(0, sequence + 1 - (events[0]?.sequence ?? 0));
      return events.slice(start, start + limit);
    },
    release: (feed) => void logs.delete(feed),
    prune(time) {
      for (const { events } of logs.values()) events.splice(0, events.findLastIndex((event) => event.time < time) + 1);
    },
  };
}

function memoryKeys(): KeyStore {
  const records = new Map<string, KeyRecord>();
  return {
    get: (key) => records.get(key),
    set: (key, record) => void records.set(key, record),
    delete: (key) => void records.delete(key),
    count: () => records.size,
    prune(time) {
      for (const [key, record] of records) if (record.time < time) records.delete(key);
    },
  };
}

export function memoryStore(): Store {
  return { events: memoryEvents(), keys: memoryKeys(), close() {} };
}
