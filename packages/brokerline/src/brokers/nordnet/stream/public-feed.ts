import { pause } from "../../../core/abort.js";
import { SECOND } from "../../../model/time.js";
import type { SocketConnection, StreamProtocol, TopicBatch } from "../../../stream/index.js";
import type { Schemas } from "../api.js";
import type { Listing } from "../market/listing.js";
import type { Parts } from "../parts.js";
import { type Frame, openFeed, type Refusal, SILENCE_MS } from "./feed.js";

/** Nordnet drops commands past an unpublished rate of some hundreds a second. */
const COMMANDS_A_SECOND = 200;
const MERGED = new Set(["price", "depth", "trading_status", "indicator"]);

export interface PublicParams {
  readonly args: Schemas["FeedTopic"];
  readonly listing?: Listing;
}

type PublicLink = SocketConnection<PublicParams, Frame>;

/** The same for a command's arguments and for the ticks that it brings. */
export function topicKey(type: unknown, { m, i, s, source_id }: Readonly<Record<string, unknown>>): string {
  return type === "news" ? `news ${s ?? source_id}` : `${type} ${m}:${i}`;
}

function refuse(link: PublicLink, { msg, cmd }: Refusal): void {
  if (cmd?.cmd === "subscribe" && cmd.args) link.refuse(topicKey(cmd.args.t, cmd.args), msg);
  // An error that names no command may mean that some were dropped, and only a new connection makes sure.
  else if (cmd?.cmd !== "unsubscribe") link.drop("disconnected", msg);
}

function router(link: PublicLink): (frame: Frame) => void {
  const lastTrades = new Map<string, object>();
  return (frame) => {
    const { type, data } = frame;
    if (MERGED.has(type)) link.merge(topicKey(type, data), data, frame);
    else if (type === "news") link.emit(topicKey(type, data), data, frame);
    else if (type === "err") refuse(link, data);
    else if (type === "trade") {
      // A trade leaves out unchanged fields too, but it is an event, which a late joiner must not get.
      const key = topicKey(type, data);
      const trade = { ...lastTrades.get(key), ...data };
      lastTrades.set(key, trade);
      link.emit(key, trade, frame);
    }
  };
}

export function publicFeed(parts: Parts): StreamProtocol<PublicParams, Frame> {
  const { context } = parts;
  return {
    name: "public feed",
    liveness: "heartbeats",
    silenceMs: SILENCE_MS,
    messageName: ({ type }) => type,
    async open(link) {
      let [sent, since] = [0, context.clock.now()];
      const command = async (cmd: string, topics: TopicBatch<PublicParams>): Promise<void> => {
        for (const { params } of topics) {
          if (sent === COMMANDS_A_SECOND) {
            if (context.clock.now() - since < SECOND) await pause(context, SECOND, link.signal);
            [sent, since] = [0, context.clock.now()];
          }
          sent++;
          link.send(JSON.stringify({ cmd, args: params.args }));
        }
      };
      // No wait for a sign of the log-in: none comes, and each subscription starts with a whole tick.
      return {
        ...(await openFeed(parts, link, "public_feed", router(link))),
        subscribe: (topics) => command("subscribe", topics),
        unsubscribe: (topics) => command("unsubscribe", topics),
      };
    },
  };
}
