import type { Instrument, Kit, Quote } from "../../kit/index.js";
import { changedFields, isRecord, randomHex, round } from "../../kit/internal.js";
import type { Command, Feed, FeedService } from "./feed.js";
import { byTradable } from "./listings.js";
import { NEWS_SOURCE, type Newsroom } from "./reference.js";

/** Nordnet does not publish its thresholds. Past the first, commands are dropped; past the second, the socket. */
const COMMANDS_A_SECOND = { heeded: 500, borne: 1000 };

function price(quote: Quote): object {
  const { bid, ask, last, open, high, low, time } = quote;
  const volumes = { bid_volume: quote.bidSize, ask_volume: quote.askSize, last_volume: quote.lastSize };
  const day = { open, high, low, close: quote.previousClose, turnover_volume: quote.volume };
  return { bid, ask, last, ...volumes, ...day, tick_timestamp: time, trade_timestamp: time };
}

function depth({ bid, ask, bidSize, askSize, time }: Quote): object {
  const levels = [1, 2, 3, 4, 5].map((level) => ({
    [`bid${level}`]: round(bid - (level - 1) / 100),
    [`bid_volume${level}`]: bidSize * level,
    [`bid_orders${level}`]: level,
    [`ask${level}`]: round(ask + (level - 1) / 100),
    [`ask_volume${level}`]: askSize * level,
    [`ask_orders${level}`]: level,
  }));
  return Object.assign({ tick_timestamp: time }, ...levels);
}

const TICKS = new Map<unknown, (quote: Quote) => object>([
  ["price", price],
  ["depth", depth],
  [
    "trade",
    ({ last, lastSize, volume, time }) => ({
      price: last,
      volume: lastSize,
      trade_id: String(volume),
      trade_timestamp: time,
    }),
  ],
  ["trading_status", () => ({ status: "C" })],
  [
    "indicator",
    ({ last, high, low, previousClose, time }) => ({ last, high, low, close: previousClose, tick_timestamp: time }),
  ],
]);

function instrumentOf(kit: Kit, { t, m, i }: Command): Instrument | undefined {
  if (t !== "indicator") return typeof m === "number" ? byTradable(kit, m, i) : undefined;
  const index = kit.market.bySymbol(i);
  return m === "SSE" && index?.kind === "index" ? index : undefined;
}

/** Sends one whole tick, then changes. Returns the function that stops it, or nothing for an unknown topic. */
function startTicks(kit: Kit, { send }: Feed, args: Command): (() => void) | undefined {
  const [fieldsOf, instrument] = [TICKS.get(args.t), instrumentOf(kit, args)];
  if (!fieldsOf || !instrument) return undefined;
  let sent = {};
  const push = (quote: Quote): void => {
    const fields = fieldsOf(quote);
    const changes = changedFields(sent, fields);
    sent = fields;
    if (Object.keys(changes).length > 0) send(String(args.t), { i: args.i, m: args.m, ...changes });
  };
  push(kit.market.quote(instrument));
  return kit.market.watch(instrument, push);
}

export function publicFeed(kit: Kit, newsroom: Newsroom): FeedService {
  const start = (feed: Feed, args: Command): (() => void) | undefined =>
    args.t === "news" && args.s === NEWS_SOURCE
      ? newsroom.published.add((flash) => feed.send("news", flash))
      : startTicks(kit, feed, args);

  return (feed) => {
    const { connection } = feed;
    const id = randomHex();
    const isPast = (threshold: keyof typeof COMMANDS_A_SECOND): boolean =>
      kit.limiter.take({ key: `${id} ${threshold}`, limit: COMMANDS_A_SECOND[threshold], seconds: 1 }) > 0;
    return (command) => {
      const args = isRecord(command.args) ? command.args : {};
      const key = (args.t === "news" ? [args.t, args.s] : [args.t, args.m, args.i]).join(":");
      if (isPast("borne")) connection.close();
      else if (isPast("heeded")) feed.send("err", { msg: "Too many commands" });
      else if (command.cmd === "unsubscribe") connection.unsubscribe(key);
      else {
        const stop = command.cmd === "subscribe" ? start(feed, args) : undefined;
        if (stop) connection.subscribe(key, stop);
        else feed.send("err", { msg: "There is no such command or topic", cmd: command });
      }
    };
  };
}
