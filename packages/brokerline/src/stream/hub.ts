import type { Context } from "../core/context.js";
import { type BrokerError, isBrokerError } from "../core/errors.js";
import type { TlsPolicy } from "../http/tls.js";
import { Connection, type ConnectionParts } from "./connection.js";
import type { MessageValidation } from "./frame-check.js";
import type { SocketHandler, StreamProtocol } from "./protocol.js";
import { type Ending, ReconnectPolicy } from "./reconnect-policy.js";
import { iterate, type Subscriber, type SubscriptionSpec } from "./subscriber.js";
import { defineSubscription, type Subscription } from "./subscription.js";
import { TopicTable } from "./topic-table.js";

/** What a hub takes from its client. A `Foundation` fits. */
export interface StreamHost {
  readonly context: Context;
  readonly validation?: MessageValidation | undefined;
  readonly tls?: TlsPolicy | undefined;
  readonly allowInsecure?: boolean | undefined;
}

/** Keeps one upstream connection alive for as long as anyone listens, and shares it among them. */
export class StreamHub<Params, Frame> {
  readonly #parts: ConnectionParts<Params, Frame>;
  readonly #table = new TopicTable<Params>((error, subscriber) => this.#skip(error, [subscriber]));
  #connection: Connection<Params, Frame> | undefined;
  #running: Promise<void> | undefined;
  #policy = new ReconnectPolicy();
  /** The wait before the next attempt, while there is one. */
  #pause: { readonly after: Ending; readonly cut: AbortController } | undefined;
  #expired: SocketHandler<Params, Frame> | undefined;
  #skipped = 0;

  constructor({ context, validation, tls, allowInsecure }: StreamHost, protocol: StreamProtocol<Params, Frame>) {
    const onUnreadable = (error: unknown): void => this.#skip(error, this.#table.subscribers);
    this.#parts = {
      context,
      protocol,
      validation,
      endpointDefaults: { tls, allowInsecure },
      table: this.#table,
      onUnreadable,
    };
    context.onClose(() => this.#running);
  }

  /** The value that a topic function returns. Nothing happens until a stream of it is read. */
  subscription<Data, Event>(spec: SubscriptionSpec<Params, Data, Event>): Subscription<Event> {
    const { context } = this.#parts;
    return defineSubscription(context, (signal, onLive) =>
      iterate(context, spec, (joiner) => this.#join(joiner), signal, onLive),
    );
  }

  #join(subscriber: Subscriber<Params>): () => void {
    this.#table.add(subscriber);
    if (this.#pause) this.#interrupt(subscriber, this.#pause.after);
    this.#connection?.sync([subscriber]);
    this.#running ??= this.#run();
    return () => this.#leave(subscriber);
  }

  #leave(subscriber: Subscriber<Params>): void {
    this.#table.remove(subscriber);
    if (this.#table.subscribers.size > 0) {
      this.#connection?.sync([]);
      return;
    }
    this.#connection?.close();
    this.#pause?.cut.abort();
    this.#pause = undefined;
    this.#policy = new ReconnectPolicy();
  }

  async #run(): Promise<void> {
    while (this.#table.subscribers.size > 0) {
      const connection = new Connection(this.#parts);
      this.#connection = connection;
      connection.start(this.#expired);
      this.#expired = undefined;
      const ending = await connection.ended;
      this.#connection = undefined;
      this.#table.forgetAll();
      if (ending.reason === "session_expired") this.#expired = connection.wire;
      for (const subscriber of this.#table.subscribers) this.#interrupt(subscriber, ending);
      // The old socket goes first: to a broker that allows one, an overlap is a rival.
      await Promise.all([connection.gone, ending.error && this.#recover(ending.error, ending, connection)]);
    }
    this.#running = undefined;
  }

  #interrupt({ reader, spec, wasLive }: Subscriber<Params>, { aliveAt, error, reason }: Ending): void {
    // One that only wants the latest state has missed nothing before it first had any.
    const mayHaveMissed = wasLive || (error && spec.delivery === "every");
    if (mayHaveMissed) reader.interrupt({ type: "gap", reason, since: new Date(aliveAt) });
  }

  async #recover(error: BrokerError, ending: Ending, connection: Connection<Params, Frame>): Promise<void> {
    const { context, protocol } = this.#parts;
    if (this.#table.subscribers.size === 0) return;
    const verdict = this.#policy.judge(error, ending, context.clock.now());
    if (typeof verdict !== "number") return this.#giveUp(verdict, connection);
    const fields = { code: error.code, error: error.message, waitMs: verdict };
    context.logger.warn(`The ${protocol.name} is down, and will reconnect`, fields);
    const cut = new AbortController();
    this.#pause = { after: ending, cut };
    await context.clock.sleep(verdict, cut.signal).catch(() => {});
    this.#pause = undefined;
  }

  #giveUp(error: BrokerError, connection: Connection<Params, Frame>): void {
    const all = [...this.#table.subscribers];
    const newcomers = all.filter(({ wasLive }) => !wasLive);
    // Where connecting is subscribing, a newcomer's bad topic must not end the streams that worked without it.
    const isTheirFault = connection.hasFixedTopics && isBrokerError(error, "stream_refused", "rejected", "not_found");
    for (const subscriber of isTheirFault && newcomers.length > 0 ? newcomers : all) subscriber.fail(error);
  }

  #skip(error: unknown, affected: Iterable<Subscriber<Params>>): void {
    const { context, protocol } = this.#parts;
    const skipped = ++this.#skipped;
    // Logged ever more rarely, and without a parser's message, which quotes the frame and so perhaps part of a token.
    if (Number.isInteger(Math.log2(skipped))) {
      const why = error instanceof SyntaxError ? error.name : String(error);
      context.logger.warn(`Skipped a frame of the ${protocol.name}`, { error: why, skipped });
    }
    for (const { reader, spec } of affected) {
      if (spec.delivery !== "every") continue;
      reader.gap({ type: "gap", reason: "unreadable", since: new Date(context.clock.now()) });
    }
  }
}
