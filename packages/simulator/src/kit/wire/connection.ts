import { stringifyJson } from "@brokerline/runtime";
import type { Clock } from "brokerline";
import type { Call, Journal } from "../journal.js";
import { Listeners } from "../listeners.js";
import { Schedule } from "../time/schedule.js";
import type { DescriptionCheck } from "./description.js";
import { Reply } from "./reply.js";
import { tryJson } from "./request.js";

/** What a WebSocket and a line-framed socket have in common. */
export interface Link {
  write(data: string | Uint8Array, isBinary: boolean): void;
  /** Bytes that the peer has yet to take. */
  backlog(): number;
  end(code: number, reason: string): void;
  destroy(): void;
}

/** What a transport is to do about a call. */
export type Outcome =
  | { readonly type: "reply" | "truncate"; readonly reply: Reply }
  | { readonly type: "upgrade"; readonly serve: (connection: Connection) => void }
  | { readonly type: "reset" };

/** What a connection needs of the dispatcher: a command's way through the journal and the faults. */
export interface CallRunner {
  run(call: Call, act: () => Promise<Outcome>, gone: () => AbortSignal): Promise<Outcome>;
}

export interface ConnectionParts {
  readonly clock: Clock;
  readonly journal: Journal;
  readonly dispatcher: CallRunner;
  readonly check: DescriptionCheck | undefined;
}

/** How a broker words its replies to commands. */
export interface Wording {
  /** The message or the operation of the description that a reply must pass. */
  nameOf?(frame: unknown): string;
  /** The broker's own refusal for a `status` fault. The fault's body is laid over it. */
  refusal?(status: number): unknown;
}

/** Brokers cut off a reader that falls this far behind. */
const LARGEST_BACKLOG = 64 * 2 ** 20;

/** One client's stream. Its timers and subscriptions end with it. */
export class Connection {
  readonly schedule: Schedule;
  /** Set by the stall fault: the socket stays open, but nothing passes either way. */
  stalled = false;
  readonly #link: Link;
  readonly #parts: ConnectionParts;
  readonly #subscriptions = new Map<string, () => void>();
  readonly #messages = new Listeners<Buffer>();
  readonly #ended = new AbortController();

  /** @internal */
  constructor(link: Link, parts: ConnectionParts) {
    this.#link = link;
    this.#parts = parts;
    this.schedule = new Schedule(parts.clock);
  }

  get isOpen(): boolean {
    return !this.#ended.signal.aborted;
  }

  get backlog(): number {
    return this.#link.backlog();
  }

  get subscriptions(): string[] {
    return [...this.#subscriptions.keys()];
  }

  onMessage(listener: (data: Buffer) => void): void {
    this.#messages.add(listener);
  }

  onClose(listener: () => void): void {
    this.#ended.signal.addEventListener("abort", listener);
  }

  /** Sends JSON. `name` is the message of the description that it must pass. */
  send(frame: unknown, name?: string, isBinary = false): void {
    this.#parts.check?.frame(frame, name);
    this.sendRaw(stringifyJson(frame), isBinary);
  }

  sendRaw(data: string | Uint8Array, isBinary = typeof data !== "string"): void {
    if (this.stalled || !this.isOpen) return;
    if (this.backlog > LARGEST_BACKLOG) this.drop();
    else this.#link.write(data, isBinary);
  }

  /** Serves a command that has a reply, through the journal and the faults. An error status sends the fault's body. */
  async answer(
    command: Pick<Call, "path" | "effect" | "body">,
    act: () => unknown,
    wording: Wording = {},
  ): Promise<void> {
    const { clock, dispatcher, check, journal } = this.#parts;
    const call = { ...command, method: "SEND", query: new URLSearchParams(), headers: {}, time: clock.now() };
    const perform = async (): Promise<Outcome> => {
      try {
        const frame = await act();
        if (frame !== undefined) check?.frame(frame, wording.nameOf?.(frame));
        return { type: "reply", reply: new Reply(200, frame) };
      } catch (error) {
        journal.crashed(command.path, error);
        return { type: "reset" };
      }
    };
    const outcome = await dispatcher.run(call, perform, () => this.#ended.signal);
    if (outcome.type !== "reply") this.drop();
    else if (wording.refusal && outcome.reply.isJson && outcome.reply.status !== 200) {
      const { status, body } = outcome.reply;
      this.sendRaw(stringifyJson(Object.assign({}, wording.refusal(status), tryJson(body.toString()))));
    } else if (outcome.reply.body.length > 0) this.sendRaw(outcome.reply.body, false);
  }

  /** Notes a live subscription, in place of any with that key. `stop` runs when it ends. */
  subscribe(key: string, stop: () => void = () => {}): void {
    this.unsubscribe(key);
    if (this.isOpen) this.#subscriptions.set(key, stop);
    else stop();
  }

  unsubscribe(key: string): boolean {
    this.#subscriptions.get(key)?.();
    return this.#subscriptions.delete(key);
  }

  /** Closes in good order, after what has been sent. */
  close(code = 1000, reason = ""): void {
    if (!this.stalled) this.#link.end(code, reason);
    this.ended();
  }

  /** Breaks the connection without a word. */
  drop(): void {
    this.#link.destroy();
    this.ended();
  }

  /** @internal For the transport: a message has come. */
  received(data: Buffer): void {
    if (this.stalled || !this.isOpen) return;
    try {
      this.#messages.emit(data);
    } catch (error) {
      this.#parts.journal.crashed("a stream message", error);
      this.drop();
    }
  }

  /** @internal For the transport: the socket has closed. */
  ended(): void {
    this.schedule.stop();
    for (const key of this.subscriptions) this.unsubscribe(key);
    this.#ended.abort();
  }
}
