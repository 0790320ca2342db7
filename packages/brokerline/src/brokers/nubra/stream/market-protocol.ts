import { BrokerError } from "../../../core/errors.js";
import type { SocketConnection, StreamProtocol, TopicBatch } from "../../../stream/index.js";
import { nameKey } from "../instruments/master.js";
import type { Channel, NubraFeedOptions } from "../options.js";
import type { Parts } from "../parts.js";
import type { Frame, Message } from "./frames.js";
import { openSocket } from "./socket.js";

export interface Feed {
  readonly channel: Channel;
  /** What stands for it in a command's JSON. */
  readonly item: string | number | object;
  /** The command's words after the JSON. */
  readonly suffix: string;
  /** Whatever a frame may call it by; see `alias`. */
  readonly aliases: readonly string[];
}

const WEIGHTS: Readonly<Record<Channel, number>> = { index: 1, index_bucket: 2, orderbook: 5, greeks: 1, option: 20 };
const BUDGET = 50_000;

export const alias = (channel: Channel, ...parts: unknown[]): string => `${channel} ${parts.join(" ")}`;

function wordsFor(topics: TopicBatch<Feed>): string {
  const { channel, suffix } = topics[0].params;
  const items = topics.map(({ params }) => params.item);
  const list = channel === "option" ? items : { [channel.startsWith("index") ? "indexes" : "instruments"]: items };
  // A command is split at its spaces, so one inside a name is escaped.
  return `${channel} ${JSON.stringify(list).replaceAll(" ", "\\u0020")} ${suffix}`.trim();
}

function settingsFor({ depth, intervals = {}, postMarket }: NubraFeedOptions = {}): string[] {
  const paces = Object.entries(intervals).filter(([, pace]) => pace !== undefined);
  return [
    ...(depth === undefined ? [] : [`orderbook_depth ${depth}`]),
    ...paces.map(([channel, pace]) => `socket_interval ${channel} ${pace}`),
    ...(postMarket ? ["post_market true"] : []),
  ];
}

/** A message's items, each with the alias that it goes by. */
function itemsOf(message: Message): [alias: string, item: object][] {
  const { type, data } = message;
  switch (type) {
    case "BatchWebSocketIndexMessage":
      return [...data.indexes, ...data.instruments].map((item) => [
        alias("index", nameKey(item.indexname), item.exchange),
        item,
      ]);
    case "BatchWebSocketIndexBucketMessage":
      return [...data.indexes, ...data.instruments].map((item) => [
        alias("index_bucket", item.interval, nameKey(item.indexname), item.exchange),
        item,
      ]);
    case "BatchWebSocketOrderbookMessage":
    case "BatchWebSocketGreeksMessage": {
      const channel = type === "BatchWebSocketGreeksMessage" ? "greeks" : "orderbook";
      return data.instruments.map((item) => [
        item.ref_id ? alias(channel, item.ref_id) : alias(channel, "inst", item.inst_id),
        item,
      ]);
    }
    case "WebSocketMsgOptionChainUpdate":
      return [[alias("option", data.expiry, nameKey(data.asset), data.exchange), data]];
    default:
      return [];
  }
}

function deliverer(link: SocketConnection<Feed, Frame>): (key: string, item: object, message: Message) => void {
  const forming = new Map<string, string>();
  return (key, item, message) => {
    if (message.type === "WebSocketMsgOptionChainUpdate") return link.emit(key, item, message.data);
    if (!("bucket_timestamp" in item)) return link.replace(key, item, message.data);
    // Each candle is a record of its own, so that a slow reader still gets the last state of each.
    const [start, earlier] = [String(item.bucket_timestamp), forming.get(key)];
    if (earlier !== undefined && earlier !== start) link.forget(key, earlier);
    forming.set(key, start);
    link.replace(key, item, message.data, start);
  };
}

export function marketProtocol(parts: Parts): StreamProtocol<Feed, Frame> {
  return {
    name: "market socket",
    liveness: "ping",
    silenceMs: 45_000,
    batchSize: 500,
    async open(link) {
      const weights = new Map<string, number>();
      const keysByAlias = new Map<string, Set<string>>();
      const deliver = deliverer(link);
      const { wire, command, renew } = await openSocket(parts, link, {
        option: "streamUrl",
        announced: (urls) => urls.market_ws_url,
        receive(message, heard) {
          for (const [name, item] of itemsOf(message)) {
            const [key, rival] = keysByAlias.get(name) ?? [];
            // A price that could be either of two instruments' is worse than none.
            if (key === undefined || rival !== undefined) continue;
            heard(key);
            deliver(key, item, message);
          }
        },
      });
      return {
        ...wire,
        handshake() {
          for (const setting of settingsFor(parts.settings.feed)) command("batch_subscribe", setting);
        },
        async subscribe(topics) {
          const added = topics.filter(({ key }) => !weights.has(key)).length * WEIGHTS[topics[0].params.channel];
          if ([...weights.values()].reduce((sum, weight) => sum + weight, added) > BUDGET) {
            throw new BrokerError("stream_refused", `A session's subscriptions may weigh ${BUDGET} together`, {
              nextStep: "Subscribe to less: a quote or depth weighs 5, a price 1 and an option chain 20.",
            });
          }
          await renew();
          for (const { key, params } of topics) {
            weights.set(key, WEIGHTS[params.channel]);
            for (const name of params.aliases)
              keysByAlias.set(name, (keysByAlias.get(name) ?? new Set<string>()).add(key));
          }
          command(
            "batch_subscribe",
            wordsFor(topics),
            topics.map(({ key }) => key),
          );
        },
        unsubscribe(topics) {
          for (const { key, params } of topics) {
            weights.delete(key);
            for (const name of params.aliases) keysByAlias.get(name)?.delete(key);
          }
          command("batch_unsubscribe", wordsFor(topics));
        },
      };
    },
  };
}
