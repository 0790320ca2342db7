import type { BrokerError } from "../core/errors.js";
import type { Endpoint } from "./channel/channel.js";
import type { Replies } from "./replies.js";

/** One thing that can be subscribed to upstream. `Params` is whatever the server needs in order to ask for it. */
export interface Topic<Params> {
  /** Equal keys share one upstream subscription, and frames are routed by it. */
  readonly key: string;
  readonly params: Params;
  /** Topics of different groups (a service, a channel) are never subscribed to in one call. */
  readonly group?: string | undefined;
  /** The fields that this subscriber needs. */
  readonly fields?: readonly string[] | undefined;
  /** For a subscription that the server ends by itself: how often to subscribe again. */
  readonly renewMs?: number | undefined;
}

export interface UpstreamTopic<Params> extends Topic<Params> {
  /** The union over subscribers. It only grows while the topic stays subscribed, so that no merged field goes stale. */
  readonly fields: readonly string[];
  /** Already subscribed on this connection: this is a renewal, or `fields` has grown. */
  readonly again: boolean;
}

/** Never empty, and all of one `group`. */
export type TopicBatch<Params> = readonly [UpstreamTopic<Params>, ...UpstreamTopic<Params>[]];

/** Tells apart the records of one topic, such as the orders of an account. Left out where a topic has one record. */
export type RecordId = string | number | bigint;

/**
 * What a broker writes for one kind of socket. The kit does the rest.
 *
 * A connection goes: `open`, the socket connects, `handshake`, `subscribe`. An error from any of them ends it. If the
 * error is `retryable` the kit reconnects; if not, every subscriber's iteration throws it.
 */
export interface StreamProtocol<Params, Frame> {
  /** For logs and errors, such as `"order feed"`. */
  readonly name: string;
  /**
   * `"heartbeats"`: the server sends frames by itself, or in answer to the handler's own pings.
   * `"ping"`: it does not, so the kit sends WebSocket pings while the socket is quiet, and a pong counts.
   */
  readonly liveness: "heartbeats" | "ping";
  /** So long without a sign of life is a stall. 30 s unless given; allow for about three heartbeats. */
  readonly silenceMs?: number;
  /** The most topics in one call of `subscribe` or `unsubscribe`. */
  readonly batchSize?: number;
  /** Whether the server keeps one selection of fields for each topic (the default) or for a whole group. */
  readonly fieldsPer?: "topic" | "group";
  /** A frame's name under the description's `x-messages`, so that a sample of frames is checked for drift. */
  messageName?(frame: Frame): string | undefined;
  /** Runs before each connection: get a live session here, and keep per-connection state in the closure. */
  open(connection: SocketConnection<Params, Frame>): Promise<SocketHandler<Params, Frame>>;
}

/** The broker's side of one connection. */
export interface SocketHandler<Params, Frame> {
  readonly endpoint: Endpoint;
  /** Turns bytes into a frame, or into `undefined` to ignore them. If it throws, they are logged and skipped. */
  decode(data: Buffer, binary: boolean): Frame | undefined;
  /** Routes a frame through the connection, during the handshake too. If it throws, the frame is logged and skipped. */
  receive(frame: Frame): void;
  /** Logs in, and resolves when the server will take subscriptions. It starts before any frame, and has 15 s. */
  handshake?(): void | Promise<void>;
  /**
   * May await an acknowledgement; calls never overlap. Throw `stream_refused` if the server says no: the kit tries the
   * batch's subscribers one by one, and ends only those refused. Left out where there is no subscribing.
   */
  subscribe?(topics: TopicBatch<Params>): void | Promise<void>;
  /** Also called, and then not awaited, just before the kit closes the socket. */
  unsubscribe?(topics: TopicBatch<Params>): void | Promise<void>;
  /** Sends what is due, such as a log-out, when the kit closes a healthy connection. */
  beforeClose?(): void;
  /** Reads a meaning into a lost socket: return a `stream_evicted` or `session_expired` error, or nothing. */
  explainLoss?(error: BrokerError): BrokerError | undefined;
  /** The same for a socket that could not be opened. `error.status` is that of a refused upgrade. */
  explainRefusal?(error: BrokerError): BrokerError | undefined;
  /** The connection ended with `session_expired` (401 or 403 at the upgrade too). Discard its token before `open`. */
  expired?(): void | Promise<void>;
}

/** The kit's side of one connection. Once that has ended, nothing here has any effect. */
export interface SocketConnection<Params, Frame> {
  /** Aborts when the connection ends. */
  readonly signal: AbortSignal;
  /** For acknowledgements: `request` or `expect` where you wait, `settle` in `receive`. */
  readonly replies: Replies<Frame>;
  send(frame: string | Uint8Array): void;
  /** Sends a WebSocket ping. */
  ping(): void;
  /** Repeats a keepalive. If it fails in passing, that is logged; `session_expired` or worse ends the connection. */
  every(ms: number, task: () => unknown): void;
  /**
   * For a server that takes its topics when connecting: call this in `open` for those wanted now. When another is
   * wanted later, the kit reconnects.
   */
  fixTopics(): readonly Topic<Params>[];

  /**
   * Lays changed fields over the record so far, and delivers the result. Frames for unknown keys are ignored.
   * Give numbered fields their names first: V8 copies an object with integer keys ten times as slowly.
   */
  merge(key: string, changes: object, frame: unknown, id?: RecordId): void;
  /** Delivers a whole record, which must not be changed afterwards. As with `merge`, a late joiner gets the last. */
  replace(key: string, record: unknown, frame: unknown, id?: RecordId): void;
  /** Delivers something that happened, such as a trade. It is never conflated, and not kept for late joiners. */
  emit(key: string, data: unknown, frame: unknown): void;
  /** The record so far, for a merge of your own followed by `replace`. */
  recordOf(key: string, id?: RecordId): unknown;
  /** Drops a record that will not change again. A topic keeps its 10,000 most recently changed. */
  forget(key: string, id: RecordId): void;

  /** Ends this topic's subscribers with `stream_refused`, for a refusal that comes in a frame of its own. */
  refuse(key: string, brokerMessage?: string, brokerCode?: string): void;
  /** Ends the connection, and reconnects unless `why` is an error that is not `retryable`. */
  drop(why: "disconnected" | "session_expired" | "evicted" | BrokerError, brokerMessage?: string): void;
}
