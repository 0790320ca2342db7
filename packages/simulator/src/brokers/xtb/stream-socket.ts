import { type Connection, type Instrument, type Kit, MINUTE, SECOND } from "../../kit/index.js";
import { balanceOf } from "./account.js";
import type { Dealer } from "./dealer.js";
import type { Logins } from "./logins.js";
import type { Newsroom } from "./news.js";
import { LEVELS, tickRecord } from "./prices.js";
import { type Fields, readCommands } from "./protocol.js";
import { profitOf, streamedTrade } from "./records.js";
import { timeText } from "./server-time.js";
import type { Trades } from "./trades.js";

export interface StreamParts {
  readonly kit: Kit;
  readonly logins: Logins;
  readonly trades: Trades;
  readonly dealer: Dealer;
  readonly news: Newsroom;
}

interface Listener {
  readonly schedule: Connection["schedule"];
  readonly request: Fields;
  send(command: string, data: object): void;
}

type Stop = () => void;

/** Sends now, and then every few seconds. */
function polled({ schedule }: Listener, send: () => void): Stop {
  send();
  return schedule.every(5 * SECOND, send);
}

function accountFeeds({ kit, trades, dealer, news }: StreamParts): Map<string, (listener: Listener) => Stop> {
  const sendProfits = ({ send }: Listener): void => {
    for (const trade of trades.positions) {
      const { order, order2, position } = trade;
      send("profit", { order, order2, position, profit: profitOf(kit, trade) });
    }
  };
  return new Map<string, (listener: Listener) => Stop>([
    [
      "KeepAlive",
      ({ schedule, send }) => schedule.every(3 * SECOND, () => send("keepAlive", { timestamp: kit.clock.now() })),
    ],
    ["Balance", (listener) => polled(listener, () => listener.send("balance", balanceOf(kit)))],
    ["Profits", (listener) => polled(listener, () => sendProfits(listener))],
    ["News", ({ send }) => news.published.add((item) => send("news", item))],
    ["Trades", ({ send }) => trades.changes.add((trade) => send("trade", streamedTrade(kit, trade)))],
    [
      "TradeStatus",
      ({ send }) =>
        dealer.statuses.add(({ bid: _bid, ask, ...state }) => send("tradeStatus", { ...state, price: ask })),
    ],
  ]);
}

function ticks({ kit: { market } }: StreamParts, instrument: Instrument, { schedule, request, send }: Listener): Stop {
  const levels = LEVELS.filter((level) => !(level > Number(request.maxLevel ?? Number.POSITIVE_INFINITY)));
  const quietMs = Number(request.minArrivalTime) || 200;
  let cancelQuiet: Stop | undefined;
  const push = (): void => {
    if (cancelQuiet) return;
    const quote = market.quote(instrument);
    for (const level of levels) send("tickPrices", { ...tickRecord(quote, level), quoteId: 2 });
    if (quietMs <= 1) return;
    cancelQuiet = schedule.after(quietMs, () => {
      cancelQuiet = undefined;
      if (market.quote(instrument) !== quote) push();
    });
  };
  const unwatch = market.watch(instrument, push);
  push();
  return () => {
    unwatch();
    cancelQuiet?.();
  };
}

/** Silent until the log-in has asked for the symbol's chart. */
function candles({ kit, logins }: StreamParts, instrument: Instrument, { schedule, request, send }: Listener): Stop {
  const { clock, market } = kit;
  return schedule.every(MINUTE, () => {
    if (!logins.hasCharted(request.streamSessionId, instrument.symbol)) return;
    const range = { from: 0, to: clock.now() - MINUTE, step: MINUTE, limit: 1 };
    for (const { time: ctm, volume: vol, ...prices } of market.candles(instrument, range)) {
      send("candle", { symbol: instrument.symbol, ctm, ctmString: timeText(ctm), ...prices, vol, quoteId: 2 });
    }
  });
}

/** Nothing is acknowledged: a bad session id, symbol or command is met with silence. */
export function streamSocket(parts: StreamParts): (connection: Connection) => void {
  const { kit, logins } = parts;
  const feeds = accountFeeds(parts);
  return (connection) =>
    readCommands(kit, connection, (request) => {
      const [, verb, name = ""] = /^(get|stop)(\w+)$/.exec(String(request.command)) ?? [];
      const symbolFeed = name === "TickPrices" ? ticks : name === "Candles" ? candles : undefined;
      const key = symbolFeed ? `get${name} ${request.symbol}` : `get${name}`;
      if (verb === "stop") connection.unsubscribe(key);
      if (verb !== "get" || !logins.isLive(request.streamSessionId)) return;

      const send: Listener["send"] = (command, data) => {
        if (logins.isLive(request.streamSessionId)) connection.send({ command, data }, command);
      };
      const listener = { schedule: connection.schedule, request, send };
      const instrument = kit.market.bySymbol(request.symbol);
      const stop = symbolFeed ? instrument && symbolFeed(parts, instrument, listener) : feeds.get(name)?.(listener);
      if (stop) connection.subscribe(key, stop);
    });
}
