import { Agent, type ClientRequestArgs } from "node:http";
import type { Socket } from "node:net";
import type { Duplex } from "node:stream";

/** Shorter than servers' idle limits: a write on a socket that the server is just closing has no known outcome. */
const IDLE_SOCKET_MS = 4000;

/** Keeps sockets for the next request. Each request brings its own way to `connect`, so that giving up ends that too. */
export class SocketPool extends Agent {
  readonly #made = new WeakSet<Duplex>();

  constructor() {
    super({ keepAlive: true, timeout: IDLE_SOCKET_MS });
  }

  /** False where the runtime has gone round the pool, and so round the proxy and the check of the certificate. */
  owns(socket: Duplex): boolean {
    return this.#made.has(socket);
  }

  override createConnection(to: ClientRequestArgs, done: (error: Error | null, socket: Duplex) => void): undefined {
    (to as { connect(): Promise<Socket> }).connect().then(
      (socket) => {
        this.#made.add(socket);
        done(null, socket);
      },
      done as (error: Error) => void,
    );
    return undefined;
  }
}
