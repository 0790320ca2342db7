import { type Connection, MINUTE, type Quote, SECOND } from "../../../kit/index.js";
import type { Nubra } from "../context.js";
import { CHANNELS, type Channel, type Feed } from "./channels.js";
import { frame, serveCommands } from "./socket.js";

const BUDGET = 50_000;

function serve(nubra: Nubra, connection: Connection): void {
  const { market } = nubra.kit;
  const pauses = new Map<string, number>();
  let [depth, weight, isStatic] = [20, 0, false];

  function start(name: string, channel: Channel, feed: Feed): void {
    let sentAt = Number.NEGATIVE_INFINITY;
    const send = (quote: Quote): void => {
      if (Math.abs(quote.time - sentAt) < (pauses.get(name) ?? 0)) return;
      sentAt = quote.time;
      connection.sendRaw(frame(name, `nubrafrontend.${channel.type}`, feed.message(quote, depth)));
    };
    const stop = isStatic ? undefined : market.watch(feed.instrument, send);
    weight += channel.weight;
    connection.subscribe(`${name} ${feed.name}`, () => {
      stop?.();
      weight -= channel.weight;
    });
    send(market.quote(feed.instrument));
  }

  function change(setting: string, [value = "", interval = ""]: string[]): string | undefined {
    const [, count, unit] = /^(1|5|10|30)([sm])$/.exec(interval) ?? [];
    if (setting === "post_market") isStatic = value.toLowerCase() === "true";
    else if (setting === "orderbook_depth" && /^([1-9]|1\d|20)$/.test(value)) depth = Number(value);
    else if (setting === "socket_interval" && count)
      pauses.set(value, Number(count) * (unit === "s" ? SECOND : MINUTE));
    else return "Invalid command";
    return undefined;
  }

  serveCommands(nubra, connection, (verb, [name = "", ...words]) => {
    if (verb !== "batch_subscribe" && verb !== "batch_unsubscribe") return "Invalid command";
    const channel = CHANNELS.get(name);
    if (!channel) return change(name, words);
    const feeds = channel.feeds(nubra, words);
    if (!feeds.every((feed) => feed !== undefined)) return "Invalid instrument";
    if (verb === "batch_unsubscribe") for (const feed of feeds) connection.unsubscribe(`${name} ${feed.name}`);
    else if (weight + feeds.length * channel.weight > BUDGET) return "Subscription limit exceeded";
    else for (const feed of feeds) start(name, channel, feed);
    return undefined;
  });
}

export function addMarketSocket(nubra: Nubra): void {
  nubra.kit.routes.websocket("/apibatch/ws", () => (connection) => serve(nubra, connection));
}
