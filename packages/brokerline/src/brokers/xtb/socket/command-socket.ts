import { stringifyJson } from "@brokerline/runtime";
import type { Context } from "../../../core/context.js";
import { BrokerError } from "../../../core/errors.js";
import type { WireReply } from "../../../http/wire.js";
import { type Channel, Replies } from "../../../stream/index.js";
import { type Command, objectIn } from "./command.js";

const HEADERS = { "content-type": "application/json" };

/** One main socket. It pairs replies with commands by tag, and holds the process open only while a caller waits. */
export class CommandSocket {
  readonly #channel: Channel;
  readonly #replies: Replies<WireReply>;
  readonly #life = new AbortController();
  /** Includes the commands whose callers have given up. */
  readonly #unanswered = new Set<string>();
  #callers = 0;
  #isRetired = false;
  #gone: Promise<void> | undefined;

  constructor(context: Context, channel: Channel) {
    this.#channel = channel;
    this.#replies = new Replies(context);
    channel.holdProcess(false);
    channel.listen({ frame: (data) => this.#receive(data), lost: (error) => this.fail(error) });
  }

  /** Aborts, with the cause, when the socket takes no more commands. */
  get ended(): AbortSignal {
    return this.#life.signal;
  }

  get isGone(): boolean {
    return this.#gone !== undefined;
  }

  /** Sends at once. The time limit is the transport's. */
  ask(command: Command): Promise<WireReply> {
    return this.#replies.request((customTag) => {
      this.#unanswered.add(customTag);
      this.#channel.send(stringifyJson({ ...command, customTag }));
    }, Number.POSITIVE_INFINITY);
  }

  /** Keeps the socket and the process alive until `wait` ends. */
  async during<T>(wait: Promise<T>): Promise<T> {
    this.#callers++;
    this.#channel.holdProcess(true);
    try {
      return await wait;
    } finally {
      if (--this.#callers === 0) {
        this.#channel.holdProcess(false);
        if (this.#isRetired) void this.close();
      }
    }
  }

  /** Closes once every caller has its reply, which may be an order's. */
  retire(): void {
    this.#isRetired = true;
    this.#life.abort(new BrokerError("session_expired", "the log-in has ended"));
    if (this.#callers === 0) void this.close();
  }

  fail(error: BrokerError): void {
    this.#end(error);
    this.#gone ??= this.#channel.destroy();
  }

  close(): Promise<void> {
    this.#end(new BrokerError("closed", "the socket was closed"));
    this.#gone ??= this.#channel.close();
    return this.#gone;
  }

  #end(error: BrokerError): void {
    this.#life.abort(error);
    this.#replies.end(error);
  }

  #receive(data: Buffer): void {
    if (this.#unanswered.size === 0) return;
    const { status, customTag } = objectIn(data.toString()) ?? {};
    // A reply without a tag is certain to be a command's only when there is no other.
    const [only] = this.#unanswered.size === 1 ? this.#unanswered : [];
    const tag = customTag ?? only;
    if (typeof status !== "boolean" || typeof tag !== "string") {
      this.fail(new BrokerError("invalid_reply", "the server sent something that is not a reply to a command"));
    } else if (this.#unanswered.delete(tag)) {
      this.#replies.settle(tag, { status: status ? 200 : 400, headers: HEADERS, body: data });
    }
  }
}
