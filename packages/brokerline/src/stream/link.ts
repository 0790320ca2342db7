import type { Context } from "../core/context.js";
import { BrokerError, isBrokerError, messageOf } from "../core/errors.js";
import { type Channel, quoted } from "./channel/channel.js";
import type { SocketConnection, StreamProtocol } from "./protocol.js";
import type { TopicTable } from "./topic-table.js";
import { repeat } from "./watchdog.js";

const DROPS = {
  disconnected: ["unavailable", "was ended by the broker"],
  session_expired: ["session_expired", "lost its session"],
  evicted: ["stream_evicted", "was replaced by another connection"],
} as const;

export interface LinkParts<Params, Frame> {
  readonly context: Context;
  readonly protocol: StreamProtocol<Params, Frame>;
  readonly table: TopicTable<Params>;
}

/** What a link needs of the connection that it speaks for. */
interface Linked<Params, Frame> extends Pick<SocketConnection<Params, Frame>, "signal" | "replies" | "fixTopics"> {
  readonly channel: Channel | undefined;
  readonly isOver: boolean;
  fail(cause: unknown): void;
}

export function createLink<Params, Frame>(
  connection: Linked<Params, Frame>,
  { context, protocol, table }: LinkParts<Params, Frame>,
): SocketConnection<Params, Frame> {
  const { broker, clock, logger } = context;
  const keepAlive = async (task: () => unknown): Promise<void> => {
    try {
      await task();
    } catch (error) {
      const passing = isBrokerError(error) && error.retryable && error.code !== "session_expired";
      if (passing) logger.warn(`A keepalive of the ${protocol.name} failed`, { error: messageOf(error) });
      else connection.fail(error);
    }
  };
  return {
    signal: connection.signal,
    replies: connection.replies,
    send: (frame) => connection.channel?.send(frame),
    ping: () => void connection.channel?.ping(),
    every: (ms, task) => repeat(clock, ms, connection.signal, () => void keepAlive(task)),
    fixTopics: () => connection.fixTopics(),
    merge(key, changes, frame, id) {
      if (!connection.isOver) table.update(key, changes, frame, id, true);
    },
    replace(key, record, frame, id) {
      if (!connection.isOver) table.update(key, record, frame, id, false);
    },
    emit(key, data, frame) {
      if (!connection.isOver) table.emit(key, data, frame);
    },
    recordOf: (key, id) => table.recordOf(key, id),
    forget(key, id) {
      if (!connection.isOver) table.forget(key, id);
    },
    refuse(key, text, brokerCode) {
      if (connection.isOver) return;
      const brokerMessage = quoted(context, text);
      const message = `The ${protocol.name} refused ${quoted(context, key)}${brokerMessage ? `: ${brokerMessage}` : ""}`;
      const error = new BrokerError("stream_refused", message, { broker, brokerCode, brokerMessage });
      for (const subscriber of table.subscribersOf(key)) subscriber.fail(error);
    },
    drop(why, text) {
      if (typeof why !== "string") return connection.fail(why);
      const [code, what] = DROPS[why];
      const facts = { broker, brokerMessage: quoted(context, text) };
      connection.fail(new BrokerError(code, `The ${protocol.name} ${what}`, facts));
    },
  };
}
