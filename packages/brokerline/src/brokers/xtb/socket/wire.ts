import { raceAbort, throwIfAborted } from "../../../core/abort.js";
import type { Context } from "../../../core/context.js";
import { BrokerError, isBrokerError } from "../../../core/errors.js";
import { type Exchange, tooLarge, type Wire, type WireReply, type WireRequest } from "../../../http/wire.js";
import { type Endpoint, openChannel } from "../../../stream/index.js";
import { commandOf } from "./command.js";
import { CommandSocket } from "./command-socket.js";

/** Names the socket whose log-in a request is made under. It goes no further than the wire. */
export const SOCKET_HEADER = "x-socket";

/**
 * Carries the description's operations as commands. Only a log-in opens a socket. A command whose socket has ended
 * fails unsent with `session_expired`, on which the transport logs in again.
 */
export class SocketWire implements Wire {
  readonly #context: Context;
  readonly #endpoint: Endpoint;
  readonly #sockets = new Map<string, CommandSocket>();

  constructor(context: Context, endpoint: Endpoint) {
    this.#context = context;
    this.#endpoint = endpoint;
  }

  /** The socket of that name, while it takes commands. */
  socket(name: string): CommandSocket | undefined {
    const socket = this.#sockets.get(name);
    return socket?.ended.aborted ? undefined : socket;
  }

  send(request: WireRequest): Exchange {
    const command = commandOf(request);
    const name = request.headers[SOCKET_HEADER] ?? "";
    const cancelled = new AbortController();
    let used: CommandSocket | undefined;

    const exchange = async (): Promise<WireReply> => {
      const mayOpen = command.command === "login" && !this.#sockets.has(name);
      const socket = mayOpen ? await this.#open(name, request.maxReplyBytes, cancelled.signal) : this.socket(name);
      throwIfAborted(cancelled.signal);
      if (!socket) throw new BrokerError("session_expired", "the socket of this log-in has closed");
      used = socket;
      return socket.during(raceAbort(socket.ask(command), cancelled.signal));
    };
    return {
      reply: exchange().catch((error: unknown) => {
        throw isBrokerError(error, "reply_too_large") ? tooLarge(request) : error;
      }),
      mayHaveArrived: () => used !== undefined,
      cancel(reason) {
        cancelled.abort(reason);
        // A socket that has died in silence would swallow every later command too.
        if (isBrokerError(reason, "timeout")) used?.fail(reason);
      },
    };
  }

  /** Retires every socket but the one named. */
  keepOnly(name: string): void {
    for (const [other, socket] of this.#sockets) if (other !== name) socket.retire();
  }

  async close(): Promise<void> {
    await Promise.all([...this.#sockets.values()].map((socket) => socket.close()));
  }

  async #open(name: string, maxFrameBytes: number, signal: AbortSignal): Promise<CommandSocket> {
    const channel = await openChannel(this.#context, { ...this.#endpoint, maxFrameBytes }, signal);
    for (const [other, socket] of this.#sockets) if (socket.isGone) this.#sockets.delete(other);
    const socket = new CommandSocket(this.#context, channel);
    this.#sockets.set(name, socket);
    return socket;
  }
}
