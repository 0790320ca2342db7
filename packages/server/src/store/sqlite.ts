import { resolve } from "node:path";
import { closeDatabase, type Database, openDatabase } from "./database.js";
import type { EventStore, KeyRecord, KeyStore, LogState, Store, StoredEvent } from "./store.js";

function sqliteEvents(database: Database): EventStore {
  const readState = database.prepare("SELECT id, epoch, last, time FROM logs WHERE feed = ?");
  const writeState = database.prepare("INSERT OR REPLACE INTO logs VALUES (?, ?, ?, ?, ?)");
  const insert = database.prepare("INSERT INTO events VALUES (?, ?, ?, ?)");
  const trim = database.prepare("DELETE FROM events WHERE feed = ? AND sequence <= ?");
  const after = database.prepare(
    "SELECT sequence, time, json FROM events WHERE feed = ? AND sequence > ? ORDER BY sequence LIMIT ?",
  );
  const pruneEvents = database.prepare("DELETE FROM events WHERE time < ?");
  const pruneLogs = database.prepare(
    "DELETE FROM logs WHERE time < ? AND feed NOT IN (SELECT value FROM json_each(?))",
  );
  const append: EventStore["append"] = (feed, { id, epoch, last, time }, events, most) => {
    for (const event of events) insert.run([feed, event.sequence, event.time, event.json]);
    trim.run([feed, last - most]);
    writeState.run([feed, id, epoch, last, time]);
  };
  return {
    state: (feed) => readState.all([feed])[0] as LogState | undefined,
    append: database.transaction(append),
    after: (feed, sequence, limit) => after.all([feed, sequence, limit]) as StoredEvent[],
    release() {},
    prune(time, followed) {
      pruneEvents.run([time]);
      pruneLogs.run([time, JSON.stringify(followed)]);
    },
  };
}

function sqliteKeys(database: Database): KeyStore {
  const read = database.prepare("SELECT fingerprint, time, reply FROM keys WHERE key = ?");
  const write = database.prepare("INSERT OR REPLACE INTO keys VALUES (?, ?, ?, ?)");
  const remove = database.prepare("DELETE FROM keys WHERE key = ?");
  const count = database.prepare("SELECT count(*) AS count FROM keys");
  const prune = database.prepare("DELETE FROM keys WHERE time < ?");
  return {
    get(key) {
      const row = read.all([key])[0] as KeyRecord | undefined;
      return row && { ...row, reply: row.reply ?? undefined };
    },
    set: (key, { fingerprint, time, reply }) => void write.run([key, fingerprint, time, reply ?? null]),
    delete: (key) => void remove.run([key]),
    count: () => (count.all()[0] as { count: number }).count,
    prune: (time) => void prune.run([time]),
  };
}

export async function sqliteStore(file: string): Promise<Store> {
  // The driver would take a name such as `http://...` for a remote database.
  const database = await openDatabase(resolve(file));
  return { events: sqliteEvents(database), keys: sqliteKeys(database), close: () => closeDatabase(database) };
}
