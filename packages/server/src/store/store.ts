/** Where one feed's events stand. Events are numbered from 1, without holes. */
export interface LogState {
  /** Random, so that a cursor of a log that was lost can never be read as one of its successor. */
  readonly id: string;
  readonly epoch: string;
  /** The number of the newest event; 0 before the first. */
  readonly last: number;
  /** When the log was last written. */
  readonly time: number;
}

export interface StoredEvent {
  readonly sequence: number;
  readonly time: number;
  readonly json: string;
}

export interface EventStore {
  state(feed: string): LogState | undefined;
  /** All or nothing, and durable when it returns. Keeps the newest `most` events. */
  append(feed: string, state: LogState, events: readonly StoredEvent[], most: number): void;
  /** Oldest first. */
  after(feed: string, sequence: number, limit: number): StoredEvent[];
  /** The feed is no longer followed. */
  release(feed: string): void;
  /** Drops events from before `time`, and logs that are as old and not `followed`. */
  prune(time: number, followed: readonly string[]): void;
}

export interface KeyRecord {
  readonly fingerprint: string;
  readonly time: number;
  /** Absent while the request is under way, and for ever if the process died then. */
  readonly reply?: string | undefined;
}

export interface KeyStore {
  get(key: string): KeyRecord | undefined;
  /** Durable when it returns. */
  set(key: string, record: KeyRecord): void;
  delete(key: string): void;
  count(): number;
  prune(time: number): void;
}

export interface Store {
  readonly events: EventStore;
  readonly keys: KeyStore;
  close(): void;
}
