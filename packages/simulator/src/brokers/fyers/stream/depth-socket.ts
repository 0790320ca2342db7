import type { Connection, Instrument, Quote } from "../../../kit/index.js";
import { protobuf } from "../../../kit/internal.js";
import type { Fyers } from "../context.js";
import { tokenOf } from "../listings.js";
import { type Level, levels } from "../market/quotes.js";
import { seconds } from "../time.js";
import { fieldsOf, ok, Refusal } from "../wire.js";
import { onCommand } from "./order-socket.js";
import { paise } from "./records.js";

const [LEVELS, DEPTH_MESSAGE, MOST_CONNECTIONS, SYMBOLS_A_CONNECTION] = [50, 6, 3, 5];
const MOST_SYMBOLS = { standard: 1, prime: 15 };
const KEY = "depth50 ";

const wrapped = (value: number): Buffer => protobuf([value]);
const listOf = (value: unknown): string[] => (Array.isArray(value) ? value.map(String) : []);

/** Only the levels that differ, and of those only the fields that do. */
function side(now: Level[], before: Level[] | undefined): Buffer[] {
  return now.flatMap((level, num) => {
    const changed = (name: keyof Level, value: number): Buffer | undefined =>
      before?.[num]?.[name] === level[name] ? undefined : wrapped(value);
    const fields = [changed("price", paise(level.price)), changed("volume", level.volume), changed("ord", level.ord)];
    return fields.some(Boolean) ? protobuf([...fields, wrapped(num)]) : [];
  });
}

function depthMessage(quote: Quote, before: Quote | undefined, sequence: number): Buffer {
  const { symbol } = quote.instrument;
  const [asks, bids] = (["ask", "bid"] as const).map((name) =>
    side(levels(quote, name, LEVELS), before && levels(before, name, LEVELS)),
  );
  const depth = protobuf([wrapped(100 * quote.bidSize), wrapped(100 * quote.askSize), asks, bids]);
  const time = wrapped(seconds(quote.time));
  const feed = protobuf({
    5: depth,
    6: time,
    7: time,
    8: tokenOf(quote.instrument),
    9: sequence,
    10: !before,
    11: symbol,
  });
  return protobuf([DEPTH_MESSAGE, protobuf([symbol, feed]), !before]);
}

function serve({ kit, plan }: Fyers, connection: Connection): void {
  const resumed = new Set<string>();
  const feeds = new Map<string, (quote?: Quote) => void>();

  function follow(instrument: Instrument, channel: string): void {
    let [sent, sequence]: [Quote | undefined, number] = [undefined, 0];
    const push = (quote = kit.market.quote(instrument)): void => {
      if (!resumed.has(channel) || quote === sent) return;
      connection.sendRaw(depthMessage(quote, sent, ++sequence));
      sent = quote;
    };
    const stop = kit.market.watch(instrument, push);
    connection.subscribe(KEY + instrument.symbol, () => feeds.delete(instrument.symbol) && stop());
    feeds.set(instrument.symbol, push);
    push();
  }

  function subscribe(symbol: string, channel: string): void {
    const instrument = kit.market.bySymbol(symbol);
    const held = kit.streams.subscriptions.filter((key) => key.startsWith(KEY)).length;
    const isFull = feeds.size >= SYMBOLS_A_CONNECTION || (kit.limiter.enforced && held >= MOST_SYMBOLS[plan]);
    const refuse = (msg: string): void => connection.sendRaw(protobuf({ 4: msg, 5: true }));
    if (instrument?.exchange !== "NSE" || instrument.kind === "index") refuse(`No depth is served for ${symbol}`);
    else if (isFull && !feeds.has(symbol)) refuse("Too many symbols");
    else follow(instrument, channel);
  }

  onCommand(connection, ({ type, data }) => {
    const { subs, symbols, channel, resumeChannels, pauseChannels } = fieldsOf(data);
    for (const symbol of type === 1 ? listOf(symbols) : []) {
      if (subs === 1) subscribe(symbol, String(channel));
      else connection.unsubscribe(KEY + symbol);
    }
    for (const name of listOf(pauseChannels)) resumed.delete(name);
    for (const name of listOf(resumeChannels)) resumed.add(name);
    for (const push of feeds.values()) push();
  });
}

export function addDepthSocket(fyers: Fyers): void {
  const { kit, auth } = fyers;
  const open = new Set<Connection>();
  kit.routes.read(
    "GET /indus/home/tbtws",
    (request) => auth.admit(request) && ok({ data: { socket_url: `${kit.socketUrl}/versova` } }),
  );
  kit.routes.websocket("/versova", (request) => {
    auth.admit(request, 403);
    if ([...open].filter(({ stalled }) => !stalled).length >= MOST_CONNECTIONS)
      throw new Refusal(-429, "Too many connections", 429);
    return (connection) => {
      open.add(connection);
      connection.onClose(() => open.delete(connection));
      serve(fyers, connection);
    };
  });
}
