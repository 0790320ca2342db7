import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { messageOf } from "@brokerline/runtime/internal";
import { BrokerError, isBrokerError } from "brokerline";
import type Libsql from "libsql";

export type Database = Libsql.Database;

const VERSION = 1;
/** "BLsc", which tells a history from any other SQLite file. */
const APPLICATION_ID = 0x424c7363;

const SCHEMA = `
  BEGIN;
  CREATE TABLE logs (feed TEXT PRIMARY KEY, id TEXT NOT NULL, epoch TEXT NOT NULL, last INTEGER NOT NULL, time INTEGER NOT NULL);
  CREATE TABLE events (feed TEXT NOT NULL, sequence INTEGER NOT NULL, time INTEGER NOT NULL, json TEXT NOT NULL, PRIMARY KEY (feed, sequence));
  CREATE INDEX events_by_time ON events (time);
  CREATE TABLE keys (key TEXT PRIMARY KEY, fingerprint TEXT NOT NULL, time INTEGER NOT NULL, reply TEXT);
  PRAGMA application_id = ${APPLICATION_ID};
  PRAGMA user_version = ${VERSION};
  COMMIT;`;

async function loadDriver(): Promise<typeof Libsql> {
  try {
    return (await import("libsql")).default;
  } catch (cause) {
    throw new BrokerError("missing_dependency", "History needs the optional package libsql, which did not load", {
      cause,
    });
  }
}

/** SQLite would let everyone read a new file. It gives its journal the mode of the file. */
function createPrivately(file: string): void {
  mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
  try {
    writeFileSync(file, "", { flag: "wx", mode: 0o600 });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error;
  }
}

function unreadable(file: string, problem: string): BrokerError {
  return new BrokerError("store_unreadable", `The history ${file} ${problem}`, {
    nextStep: "The file was left as it is. Name another one, or upgrade Brokerline if a newer version wrote it.",
  });
}

function prepare(database: Database, file: string): void {
  const number = (sql: string): unknown => (database.prepare(sql).raw().all()[0] as unknown[])[0];
  const isNew = number("SELECT count(*) FROM sqlite_master") === 0;
  const version = number("PRAGMA user_version");
  if (!isNew && number("PRAGMA application_id") !== APPLICATION_ID)
    throw unreadable(file, "is another program's database");
  if (version !== (isNew ? 0 : VERSION))
    throw unreadable(file, `has version ${version}, and this program reads version ${VERSION}`);
  // The lock keeps a second sidecar out. It is the operating system's, so it dies with the process.
  database.exec("PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; SELECT count(*) FROM sqlite_master;");
  database.exec("PRAGMA locking_mode = EXCLUSIVE; BEGIN EXCLUSIVE; COMMIT;");
  if (isNew) database.exec(SCHEMA);
}

function explain(cause: unknown, file: string): BrokerError {
  if (isBrokerError(cause)) return cause;
  const message = messageOf(cause);
  if (/not a database|malformed/.test(message)) return unreadable(file, "is not a SQLite database, or is damaged");
  const problem = /locked/.test(message) ? "is in use by another program" : `cannot be opened: ${message}`;
  return new BrokerError("store_unavailable", `The history ${file} ${problem}`, {
    nextStep: "Give each sidecar a file of its own, in a folder that it may write to.",
    cause,
  });
}

export async function openDatabase(file: string): Promise<Database> {
  const Driver = await loadDriver();
  let database: Database | undefined;
  try {
    createPrivately(file);
    database = new Driver(file, { timeout: 0 });
    prepare(database, file);
    return database;
  } catch (cause) {
    database?.close();
    throw explain(cause, file);
  }
}

export function closeDatabase(database: Database): void {
  // The driver keeps the file open until its statements are collected, so the journal and the lock are ended here.
  database.exec("PRAGMA journal_mode = DELETE; PRAGMA locking_mode = NORMAL; BEGIN IMMEDIATE; COMMIT;");
  database.close();
}
