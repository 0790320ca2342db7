import { setMaxListeners } from "node:events";
import { asBrokerError, BrokerError, type BrokerErrorCode, messageOf } from "../core/errors.js";
import type { GapEvent } from "../model/events.js";
import type { Channel, ChannelListener, Endpoint } from "./channel/channel.js";
import { openChannel } from "./channel/open.js";
import { type MessageValidation, sampledCheck } from "./frame-check.js";
import { createLink, type LinkParts } from "./link.js";
import type { SocketHandler, Topic } from "./protocol.js";
import type { Ending } from "./reconnect-policy.js";
import { Replies } from "./replies.js";
import type { Subscriber } from "./subscriber.js";
import type { SharedTopic } from "./topic-table.js";
import { Upstream } from "./upstream.js";
import { Watchdog } from "./watchdog.js";

const HANDSHAKE_TIMEOUT_MS = 15_000;
const SILENCE_MS = 30_000;
const PONG_WAIT_MS = 2000;

const GAP_REASONS: Partial<Record<BrokerErrorCode, GapEvent["reason"]>> = {
  session_expired: "session_expired",
  stream_evicted: "evicted",
};

export interface ConnectionParts<Params, Frame> extends LinkParts<Params, Frame> {
  readonly validation: MessageValidation | undefined;
  readonly endpointDefaults: Omit<Endpoint, "url">;
  onUnreadable(error: unknown): void;
}

/** One attempt to connect, and the life of the socket if it succeeds. */
export class Connection<Params, Frame> {
  readonly replies: Replies<Frame>;
  readonly ended: Promise<Ending>;
  /** Once it has ended: resolves when the socket is gone. */
  gone: Promise<void> | undefined;
  isOver = false;
  channel: Channel | undefined;
  wire: SocketHandler<Params, Frame> | undefined;
  readonly #parts: ConnectionParts<Params, Frame>;
  readonly #life = new AbortController();
  readonly #pongs: Replies<void>;
  readonly #watchdog: Watchdog;
  #report: (ending: Ending) => void = () => {};
  #upstream: Upstream<Params, Frame> | undefined;
  #fixed: Set<SharedTopic<Params> | undefined> | undefined;
  #readyAt: number | undefined;
  #answered = false;

  constructor(parts: ConnectionParts<Params, Frame>) {
    this.#parts = parts;
    this.replies = new Replies(parts.context);
    this.#pongs = new Replies(parts.context);
    this.#watchdog = new Watchdog(parts.context.clock);
    this.ended = new Promise((resolve) => {
      this.#report = resolve;
    });
    setMaxListeners(0, this.signal);
  }

  get signal(): AbortSignal {
    return this.#life.signal;
  }

  get hasFixedTopics(): boolean {
    return this.#fixed !== undefined;
  }

  /** Connects, after letting the connection before it discard a session that has expired. */
  start(expired: SocketHandler<Params, Frame> | undefined): void {
    this.#connect(expired).catch((error: unknown) => this.fail(error));
  }

  fixTopics(): Topic<Params>[] {
    const wanted = [...this.#parts.table.topics.values()];
    this.#fixed = new Set(wanted);
    return wanted.map(({ topic }) => topic);
  }

  /** Follows a change in the table. Until the connection is ready, there is nothing to do. */
  sync(newcomers: readonly Subscriber<Params>[]): void {
    if (!this.#upstream || this.isOver) return;
    const isCovered = ({ key }: Topic<Params>): boolean => this.#fixed?.has(this.#parts.table.topics.get(key)) ?? true;
    if (newcomers.every(({ topics }) => topics.every(isCovered))) this.#upstream.sync(newcomers);
    else this.close();
  }

  close(): void {
    if (this.isOver) return;
    try {
      this.#upstream?.unsubscribeAll();
      if (this.#upstream) this.wire?.beforeClose?.();
    } catch (error) {
      this.#parts.context.logger.debug("A stream's goodbye failed", { error: messageOf(error) });
    }
    this.#end(undefined, "disconnected");
  }

  fail(cause: unknown): void {
    const error = asBrokerError(cause, this.#parts.context.broker);
    this.#end(error, GAP_REASONS[error.code] ?? "disconnected");
  }

  #end(error: BrokerError | undefined, reason: GapEvent["reason"]): void {
    if (this.isOver) return;
    this.isOver = true;
    const why = error ?? new BrokerError("aborted", "The connection was closed");
    this.#life.abort(why);
    this.replies.end(why);
    this.#pongs.end(why);
    this.gone = error ? this.channel?.destroy() : this.channel?.close();
    const { aliveAt } = this.#watchdog;
    const accepted = this.#readyAt !== undefined && this.#answered;
    this.#report({ error, reason, aliveAt, accepted, healthyMs: aliveAt - (this.#readyAt ?? aliveAt) });
  }

  async #connect(expired: SocketHandler<Params, Frame> | undefined): Promise<void> {
    const { context, endpointDefaults, protocol, validation } = this.#parts;
    await expired?.expired?.();
    if (protocol.messageName) await validation?.ready();
    if (this.isOver) return;
    const wire = await protocol.open(createLink(this, this.#parts));
    this.wire = wire;
    this.channel = await openChannel(context, { ...endpointDefaults, ...wire.endpoint }, this.signal).catch(
      (error: unknown) => {
        throw wire.explainRefusal?.(asBrokerError(error, context.broker)) ?? error;
      },
    );
    if (this.isOver) return this.channel.destroy();
    this.channel.listen(this.#listener(wire));
    const cancelTimeout = context.clock.timer(HANDSHAKE_TIMEOUT_MS, () => {
      this.fail(this.#timeout(`was not ready in ${HANDSHAKE_TIMEOUT_MS} ms`));
    });
    this.signal.addEventListener("abort", cancelTimeout);
    await wire.handshake?.();
    cancelTimeout();
    if (!this.isOver) this.#becomeReady(wire);
  }

  #becomeReady(wire: SocketHandler<Params, Frame>): void {
    const { context, protocol, table } = this.#parts;
    const { liveness, silenceMs = SILENCE_MS } = protocol;
    this.#readyAt = context.clock.now();
    this.#watchdog.watch(silenceMs, this.signal, {
      quiet: () => liveness === "ping" && this.channel?.ping(),
      stalled: () => this.#end(this.#timeout(`was silent for ${silenceMs} ms`), "stalled"),
    });
    this.#upstream = new Upstream({
      ...this.#parts,
      wire,
      signal: this.signal,
      flush: async () => {
        if (this.channel?.ping()) await this.#pongs.expect("pong", PONG_WAIT_MS).catch(() => {});
      },
      fail: (error) => this.fail(error),
    });
    this.sync([...table.subscribers]);
  }

  #listener(wire: SocketHandler<Params, Frame>): ChannelListener {
    const { protocol, validation } = this.#parts;
    const check = validation && protocol.messageName && sampledCheck(validation, protocol.messageName);
    return {
      frame: (data, binary) => {
        this.#watchdog.heard = true;
        try {
          const frame = wire.decode(data, binary);
          if (frame === undefined) return;
          check?.(frame);
          wire.receive(frame);
          this.#answered = true;
        } catch (error) {
          this.#parts.onUnreadable(error);
        }
      },
      pong: () => {
        // Where heartbeats are due, a pong proves only that a proxy is there.
        if (protocol.liveness === "ping") this.#watchdog.heard = true;
        this.#answered = true;
        this.#pongs.settle("pong");
      },
      lost: (error) => this.fail(wire.explainLoss?.(error) ?? error),
    };
  }

  #timeout(what: string): BrokerError {
    return new BrokerError("timeout", `The ${this.#parts.protocol.name} ${what}`, {
      broker: this.#parts.context.broker,
    });
  }
}
