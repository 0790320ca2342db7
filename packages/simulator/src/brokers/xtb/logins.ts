import { randomBytes } from "node:crypto";
import { type Connection, type Kit, MINUTE } from "../../kit/index.js";
import { type Fields, invalidParameters, Refusal } from "./protocol.js";

export const USER_ID = "7204418";
export const PASSWORD = "simulated-xapi-password";

const BLOCK_MS = 10 * MINUTE;
const MOST_CONNECTIONS = 50;

/** Each log-in belongs to one main socket, and its stream session ends with it. */
export class Logins {
  readonly #kit: Kit;
  readonly #sessions = new Map<Connection, string>();
  /** By stream session: the symbols whose chart the log-in has asked for. */
  readonly #charted = new Map<unknown, Set<unknown>>();
  /** The pair of user and password that was refused last. */
  #blocked: { readonly pair: string; readonly until: number } | undefined;

  constructor(kit: Kit) {
    this.#kit = kit;
  }

  has(connection: Connection): boolean {
    return this.#sessions.has(connection);
  }

  isLive(streamSessionId: unknown): boolean {
    for (const id of this.#sessions.values()) if (id === streamSessionId) return true;
    return false;
  }

  noteChart(connection: Connection, symbol: unknown): void {
    this.#charted.get(this.#sessions.get(connection))?.add(symbol);
  }

  hasCharted(streamSessionId: unknown, symbol: unknown): boolean {
    return this.#charted.get(streamSessionId)?.has(symbol) ?? false;
  }

  /** Returns the stream session's id. */
  logIn(connection: Connection, { userId, password }: Fields): string {
    const { clock, counters, limiter, streams } = this.#kit;
    if (userId === undefined || typeof password !== "string") throw invalidParameters();
    if (this.has(connection)) throw new Refusal("BE118", "This socket is logged in already");
    if (limiter.enforced && streams.open > MOST_CONNECTIONS) throw new Refusal("EX008", "Too many connections");
    const pair = `${userId} ${password}`;
    if (this.#blocked?.pair === pair && clock.now() < this.#blocked.until) {
      throw new Refusal("EX007", "This user and password are blocked for 10 minutes");
    }
    if (String(userId) !== USER_ID || password !== PASSWORD) {
      this.#blocked = { pair, until: clock.now() + BLOCK_MS };
      throw new Refusal("BE005", "Wrong user or password");
    }
    // Always beyond 2^53, which catches a client that reads it as a number.
    const id = String(randomBytes(8).readBigUInt64BE() | (1n << 62n));
    if (connection.isOpen) this.#sessions.set(connection, id);
    this.#charted.set(id, new Set());
    connection.onClose(() => {
      this.logOut(connection);
      this.#charted.delete(id);
    });
    counters.logins++;
    return id;
  }

  logOut(connection: Connection): void {
    this.#sessions.delete(connection);
  }

  /** The sockets stay open, and learn of it by their next command. */
  expire(): void {
    this.#sessions.clear();
  }

  revoke(): void {
    for (const connection of this.#sessions.keys()) connection.close();
  }
}
