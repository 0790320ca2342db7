import type { Context } from "../core/context.js";
import { BrokerError } from "../core/errors.js";

const REPLY_TIMEOUT_MS = 15_000;

interface Waiter<Reply> {
  resolve(reply: Reply): void;
  reject(error: unknown): void;
  cancelTimeout(): void;
}

/** Pairs the replies on one connection with those who wait for them. */
export class Replies<Reply> {
  readonly #context: Context;
  readonly #waiters = new Map<string, Waiter<Reply>>();
  #lastId = 0;
  #ended: BrokerError | undefined;

  /** @internal */
  constructor(context: Context) {
    this.#context = context;
  }

  /** Calls `send` with an id that is new on this connection ("1", "2", ...), and waits for the reply with that id. */
  request(send: (id: string) => void, timeoutMs?: number): Promise<Reply> {
    const id = `${++this.#lastId}`;
    const reply = this.expect(id, timeoutMs);
    try {
      if (!this.#ended) send(id);
    } catch (error) {
      this.#take(id)?.reject(error);
    }
    return reply;
  }

  /**
   * Waits for `settle(id)`, where replies carry no id of ours: `expect("ready")`. One waiter an id. It fails with
   * `timeout` after 15 s unless told otherwise. Frames can arrive together, so expect all before awaiting any.
   */
  expect(id: string, timeoutMs = REPLY_TIMEOUT_MS): Promise<Reply> {
    const { broker, clock } = this.#context;
    const reply = new Promise<Reply>((resolve, reject) => {
      if (this.#ended) throw this.#ended;
      if (this.#waiters.has(id)) throw new BrokerError("invalid_argument", `Reply "${id}" is already awaited`);
      const cancelTimeout = clock.timer(timeoutMs, () => {
        this.#take(id)?.reject(new BrokerError("timeout", `No reply came in ${timeoutMs} ms`, { broker }));
      });
      this.#waiters.set(id, { resolve, reject, cancelTimeout });
    });
    // It may fail while its caller still awaits an earlier one.
    reply.catch(() => {});
    return reply;
  }

  /** Hands `reply` to its waiter. False if there is none, as for a reply that came too late. */
  settle(id: string, reply: Reply): boolean {
    const waiter = this.#take(id);
    waiter?.resolve(reply);
    return waiter !== undefined;
  }

  /** @internal Fails every wait, now and later, because the connection has ended. */
  end(error: BrokerError): void {
    this.#ended ??= error;
    for (const id of this.#waiters.keys()) this.#take(id)?.reject(error);
  }

  #take(id: string): Waiter<Reply> | undefined {
    const waiter = this.#waiters.get(id);
    this.#waiters.delete(id);
    waiter?.cancelTimeout();
    return waiter;
  }
}
