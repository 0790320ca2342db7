import { setImmediate as nextTurn } from "node:timers/promises";
import type { Market } from "../trading/market.js";
import { Connection, type ConnectionParts, type Link } from "./connection.js";

/** The stream connections that are open now. */
export interface Streams {
  readonly open: number;
  /** In the broker's own terms, once for each connection that holds one and is not stalled. */
  readonly subscriptions: readonly string[];
  /** Breaks every connection without a close frame. */
  drop(): void;
  /** Leaves every connection open but silent and deaf. New connections work. */
  stall(): void;
  /** Sends any frame to every connection. Bytes go as a binary frame unless `binary` is false. */
  send(frame: string | Uint8Array, options?: { readonly binary?: boolean }): void;
  /** Moves a price `count` times, as fast as the subscribers read. */
  pushTicks(symbol: string, count: number): Promise<void>;
}

const TICKS_PER_TURN = 256;
const COMFORTABLE_BACKLOG = 2 ** 20;

export class StreamHub implements Streams {
  readonly connections = new Set<Connection>();
  readonly #parts: ConnectionParts;
  readonly #market: Market;

  /** @internal */
  constructor(parts: ConnectionParts, market: Market) {
    this.#parts = parts;
    this.#market = market;
  }

  get open(): number {
    return this.connections.size;
  }

  get subscriptions(): string[] {
    return [...this.connections].flatMap((connection) => (connection.stalled ? [] : connection.subscriptions));
  }

  drop(): void {
    for (const connection of this.connections) connection.drop();
  }

  stall(): void {
    for (const connection of this.connections) connection.stalled = true;
  }

  send(frame: string | Uint8Array, { binary }: { readonly binary?: boolean } = {}): void {
    for (const connection of this.connections) connection.sendRaw(frame, binary);
  }

  async pushTicks(symbol: string, count: number): Promise<void> {
    const instrument = this.#market.require(symbol);
    for (let sent = 1; sent <= count; sent++) {
      this.#market.tick(instrument);
      if (sent % TICKS_PER_TURN !== 0) continue;
      do await nextTurn();
      while ([...this.connections].some((connection) => connection.backlog > COMFORTABLE_BACKLOG));
    }
  }

  /** @internal For the transports: hands a new socket to the broker's `serve`. */
  accept(link: Link, serve: (connection: Connection) => void): Connection {
    const connection = new Connection(link, this.#parts);
    this.#parts.journal.counters.connections++;
    this.connections.add(connection);
    connection.onClose(() => this.connections.delete(connection));
    try {
      serve(connection);
    } catch (error) {
      this.#parts.journal.crashed("a new stream", error);
      connection.drop();
    }
    return connection;
  }
}
