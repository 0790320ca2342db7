import {
  BrokerError,
  type SocketConnection,
  type SocketHandler,
  type StreamProtocol,
  type Topic,
  trustedSocketUrl,
} from "../../../kit/index.js";
import { HEADERS } from "../hosts.js";
import type { TastytradeKit, TastytradeOptions } from "../types.js";
import { eventsIn, type FeedEvent, type FeedQuote, FIELDS, FLAGS, QUOTE_EVENTS } from "./events.js";

/** `symbol` is DXLink's own name for the instrument. */
export interface FeedParams {
  readonly symbol: string;
  /** tastytrade's name for it. */
  readonly listed: string;
  readonly kind: "quote" | "greeks" | "candles" | "history";
  readonly fromTime?: number;
}

export interface FeedFrame {
  readonly type: string;
  readonly channel: number;
  readonly state?: string;
  readonly error?: string;
  readonly message?: string;
  readonly eventFields?: typeof FIELDS;
  readonly data?: readonly unknown[];
}

export type QuoteRecord = FeedQuote & { readonly delayed: boolean };

export interface History {
  readonly events: readonly FeedEvent[];
  /** The server's limit ended it, and not the time that was asked for. */
  readonly isCut: boolean;
}

interface Channel {
  fields: typeof FIELDS;
  /** Candles have a channel for each topic, since a channel holds only one starting time for a symbol. */
  readonly key?: string;
  readonly history?: Map<unknown, FeedEvent> | undefined;
  end?: number;
}

type Connection = SocketConnection<FeedParams, FeedFrame>;

const SHARED = 1;
const TIMEOUT_SECONDS = 60;
const EVENTS = { quote: QUOTE_EVENTS, greeks: ["Greeks"], candles: ["Candle"], history: ["Candle"] } as const;

const entriesOf = (topics: readonly Topic<FeedParams>[]): object[] =>
  topics.flatMap(({ params: { kind, symbol, fromTime } }) => EVENTS[kind].map((type) => ({ type, symbol, fromTime })));

/** History comes newest first, between two flags. It is whole once no further change is pending. */
function addToHistory(channel: Channel, history: Map<unknown, FeedEvent>, event: FeedEvent): History | undefined {
  const flags = Number(event.eventFlags);
  if (flags & FLAGS.first) history.clear();
  history.set(event.time, event);
  channel.end = (flags & FLAGS.first ? 0 : (channel.end ?? 0)) | (flags & (FLAGS.last | FLAGS.cut));
  if (!channel.end || flags & FLAGS.pending) return undefined;
  return { events: [...history.values()], isCut: (channel.end & FLAGS.cut) !== 0 };
}

function handlerOf(
  connection: Connection,
  url: string,
  token: string,
  delayed: boolean,
): SocketHandler<FeedParams, FeedFrame> {
  const channels = new Map<number, Channel>();
  let [lastChannel, hasGreeted] = [SHARED, false];
  const send = (type: string, channel: number, rest?: object): void =>
    connection.send(JSON.stringify({ type, channel, ...rest }));

  async function openChannel(id: number, channel: Channel): Promise<void> {
    channels.set(id, channel);
    const opened = connection.replies.expect(`channel ${id}`);
    send("CHANNEL_REQUEST", id, { service: "FEED", parameters: { contract: "AUTO" } });
    const { type, error, message } = await opened;
    if (type === "ERROR") throw new BrokerError("stream_refused", `DXLink refused a channel: ${error}: ${message}`);
    send("FEED_SETUP", id, { acceptAggregationPeriod: 0.1, acceptDataFormat: "COMPACT", acceptEventFields: FIELDS });
  }

  function deliver(channel: Channel, frame: FeedFrame): void {
    for (const [type, event] of eventsIn(frame.data ?? [], channel.fields)) {
      const { key, history } = channel;
      if (key && history) {
        const whole = addToHistory(channel, history, event);
        if (whole) connection.replace(key, whole, frame);
      } else if (key) connection.replace(key, event, frame, String(event.time));
      else if (type === "Greeks") connection.replace(`greeks ${event.eventSymbol}`, event, frame);
      else connection.merge(`quote ${event.eventSymbol}`, { [type]: event, delayed }, frame);
    }
  }

  function readFailure(frame: FeedFrame, channel: Channel | undefined): void {
    const { error, message } = frame;
    // The token is the whole connection's, whichever channel tells of its end.
    if (error === "UNAUTHORIZED") connection.drop("session_expired", message);
    else if (connection.replies.settle(`channel ${frame.channel}`, { ...frame, type: "ERROR" })) return;
    else if (channel?.key) connection.refuse(channel.key, message, error);
    else if (error === "UNSUPPORTED_PROTOCOL" || error === "BAD_ACTION" || error === "INVALID_MESSAGE")
      connection.drop(new BrokerError("stream_refused", `DXLink refused a request: ${error}: ${message}`));
    else connection.drop("disconnected", message);
  }

  return {
    endpoint: { url, headers: HEADERS },
    decode: (data) => JSON.parse(data.toString()),
    async handshake() {
      const authorized = connection.replies.expect("authorized");
      const timeouts = { keepaliveTimeout: TIMEOUT_SECONDS, acceptKeepaliveTimeout: TIMEOUT_SECONDS };
      send("SETUP", 0, { version: "0.1-brokerline/1.0", ...timeouts });
      await authorized;
      connection.every((TIMEOUT_SECONDS * 1000) / 2, () => send("KEEPALIVE", 0));
      await openChannel(SHARED, { fields: FIELDS });
    },
    receive(frame) {
      const { type, state } = frame;
      const channel = channels.get(frame.channel);
      if (type === "FEED_DATA" && channel) deliver(channel, frame);
      else if (type === "FEED_CONFIG" && channel) channel.fields = { ...channel.fields, ...frame.eventFields };
      else if (type === "CHANNEL_OPENED") connection.replies.settle(`channel ${frame.channel}`, frame);
      else if ((type === "ERROR" || type === "CHANNEL_CLOSED") && (channel || !frame.channel))
        readFailure(frame, channel);
      else if (state === "AUTHORIZED") connection.replies.settle("authorized", frame);
      else if (state === "UNAUTHORIZED" && hasGreeted) connection.drop("session_expired");
      else if (state === "UNAUTHORIZED") {
        // The first one is the server's request for a token.
        hasGreeted = true;
        send("AUTH", 0, { token });
      }
    },
    async subscribe(topics) {
      const [{ key, params }] = topics;
      if (params.fromTime === undefined) return send("FEED_SUBSCRIPTION", SHARED, { add: entriesOf(topics) });
      // The client's channels are the odd ones.
      lastChannel += 2;
      await openChannel(lastChannel, {
        fields: FIELDS,
        key,
        history: params.kind === "history" ? new Map() : undefined,
      });
      send("FEED_SUBSCRIPTION", lastChannel, { add: entriesOf(topics) });
    },
    unsubscribe(topics) {
      const [id] = [...channels].find(([, { key }]) => key === topics[0].key) ?? [];
      if (id === undefined) return send("FEED_SUBSCRIPTION", SHARED, { remove: entriesOf(topics) });
      channels.delete(id);
      send("CHANNEL_CANCEL", id);
    },
  };
}

export const dxLink = (
  kit: TastytradeKit,
  { baseUrl, streamUrl }: TastytradeOptions,
): StreamProtocol<FeedParams, FeedFrame> => ({
  name: "DXLink",
  liveness: "heartbeats",
  silenceMs: (TIMEOUT_SECONDS + 15) * 1000,
  // A larger message closes the socket.
  batchSize: 200,
  messageName: ({ type }) => (type === "FEED_DATA" ? "feedData" : "feedControl"),
  async open(connection) {
    const reply = await kit.call("getQuoteToken", { signal: connection.signal });
    const { token, level, "dxlink-url": announced = "" } = reply?.data ?? {};
    if (!token) throw new BrokerError("invalid_reply", "The reply holds no token for DXLink");
    kit.redact(token);
    const announcer = { broker: "tastytrade", domains: ["dxfeed.com", "tastyworks.com"], baseUrl, option: "streamUrl" };
    const url = streamUrl ?? trustedSocketUrl(announced, announcer);
    return handlerOf(connection, url, token, level === "demo" || announced.endsWith("/delayed"));
  },
});
