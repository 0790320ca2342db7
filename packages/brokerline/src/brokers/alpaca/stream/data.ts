import {
  BrokerError,
  isBrokerError,
  MINUTE,
  type SocketConnection,
  type StreamProtocol,
  type Topic,
} from "../../../kit/index.js";
import type { Login } from "../auth.js";
import { FEED_HELP } from "../errors.js";
import { type Market, snapshots } from "../market/quotes.js";
import type { SymbolKind } from "../symbols.js";
import type { Schemas, Snapshot } from "../types.js";
import { JSON_CODEC, messagePackCodec } from "./codec.js";

type Price = Schemas[`Stream${"Quote" | "Trade" | "Bar" | "Notice"}`];
type Item = Price | Schemas[`Stream${"Success" | "Error" | "Subscription"}`];
type Frame = readonly Item[];
type Connection = SocketConnection<string, Frame>;
export type TopicName = "quotes" | "trades" | "bars";

/** For so long after our own connection was lost, Alpaca may still count it. */
const LINGERS_MS = 3 * MINUTE;
const ANSWER = "answer";
const PARTS = new Map(Object.entries({ q: "latestQuote", t: "latestTrade", d: "dailyBar" }));

const isError = (item: Item | undefined): item is Schemas["StreamError"] => item?.T === "error";
const keyOf = (name: TopicName, symbol: string): string => `${name} ${symbol}`;
export const topicOf = (name: TopicName, symbol: string): Topic<string> => ({
  key: keyOf(name, symbol),
  params: symbol,
  group: name,
});

function channelsOf(name: string | undefined, kind: SymbolKind): string[] {
  if (name === "quotes") return kind === "option" ? ["quotes", "trades"] : ["quotes", "trades", "dailyBars"];
  return name === "bars" ? ["bars", "updatedBars"] : ["trades"];
}

function errorOf({ code, msg: brokerMessage }: Schemas["StreamError"], mayBeOurs: boolean): BrokerError {
  const facts = { broker: "alpaca", brokerCode: String(code), brokerMessage };
  const refused = (message: string, nextStep?: string, retryable?: boolean): BrokerError =>
    new BrokerError("stream_refused", message, { ...facts, nextStep, retryable });
  if (code === 401 || code === 402)
    return new BrokerError("session_expired", "Alpaca's data feed refused the credentials", facts);
  if (code === 405)
    return refused(
      "That is more symbols than the data plan streams at once",
      "The free plan streams 30 shares. Ask for fewer, or take the paid plan.",
    );
  if (code === 406)
    return refused(
      "Another connection has this data feed, and Alpaca allows one",
      "Close the other program's stream, or share one through `brokerline serve`.",
      mayBeOurs,
    );
  if (code === 409) return refused("The data plan does not have this feed", FEED_HELP);
  if (code === 404 || code === 407 || code >= 500)
    return new BrokerError("unavailable", `Alpaca's data feed failed with code ${code}`, facts);
  return refused(`Alpaca's data feed refused the request with code ${code}`);
}

/** The socket never sends the previous close, so a stream that outlasts a day takes it from the bar that has ended. */
function endedDay(record: Snapshot | undefined, { T, t = "" }: Price): object | undefined {
  const prevDailyBar = record?.dailyBar;
  return T === "d" && prevDailyBar && Date.parse(t) > Date.parse(prevDailyBar.t) ? { prevDailyBar } : undefined;
}

function route(connection: Connection, item: Price): void {
  const { T: type, S: symbol } = item;
  const [key, part] = [keyOf("quotes", symbol), PARTS.get(type)];
  if (part)
    connection.merge(key, { ...endedDay(connection.recordOf(key) as Snapshot | undefined, item), [part]: item }, item);
  if (type === "t") connection.emit(keyOf("trades", symbol), item, item);
  else if (type === "b" || type === "u") connection.emit(keyOf("bars", symbol), item, item);
}

/** Alpaca sends nothing until a price changes. What has come over the socket meanwhile is newer, and stays. */
async function startFromSnapshots(market: Market, connection: Connection, symbols: string[]): Promise<void> {
  const found = await snapshots(market, symbols, connection.signal).catch((error: unknown) => {
    if (!isBrokerError(error, "aborted", "closed"))
      market.kit.logger.warn("A stream of quotes starts without a snapshot", { error: String(error) });
  });
  for (const [symbol, snapshot] of found ?? []) {
    const key = keyOf("quotes", symbol);
    connection.replace(key, { ...snapshot, ...(connection.recordOf(key) as object | undefined) }, snapshot);
  }
}

export function dataProtocol(
  market: Market,
  login: Login,
  kind: SymbolKind,
  isPacked: boolean,
): StreamProtocol<string, Frame> {
  const { kit, feeds } = market;
  const operation = ({ stock: "openStockSocket", option: "openOptionSocket", crypto: "openCryptoSocket" } as const)[
    kind
  ];
  let lostAt = Number.NEGATIVE_INFINITY;
  const toError = (item: Schemas["StreamError"]): BrokerError => errorOf(item, kit.clock.now() - lostAt < LINGERS_MS);

  return {
    name: `${kind} data feed`,
    liveness: "ping",
    messageName: () => "data",
    async open(connection) {
      const session = await login.current(connection.signal);
      const codec = isPacked ? await messagePackCodec() : JSON_CODEC;
      const held = new Set<string>();

      /** Requests have no ids, and are answered in turn. */
      async function ask(request?: object): Promise<void> {
        const reply = connection.replies.expect(ANSWER);
        if (request) connection.send(codec.encode(request));
        const [item] = await reply;
        if (isError(item)) throw toError(item);
      }

      return {
        endpoint: { url: kit.urlOf(operation).replace("{feed}", feeds[kind]), headers: codec.headers },
        decode: (data) => codec.decode(data) as Frame,
        receive(frame) {
          for (const item of frame) {
            if ("S" in item) route(connection, item);
            else if (!connection.replies.settle(ANSWER, [item]) && isError(item)) connection.drop(toError(item));
          }
        },
        async handshake() {
          await ask();
          const given = login.credentialsOf(session);
          const [key, secret] = "token" in given ? ["oauth", given.token] : [given.keyId, given.secretKey];
          await ask({ action: "auth", key, secret });
          connection.signal.addEventListener("abort", () => {
            lostAt = kit.clock.now();
          });
        },
        async subscribe(topics) {
          const [{ group }, symbols] = [topics[0], topics.map(({ params }) => params)];
          await ask({
            action: "subscribe",
            ...Object.fromEntries(channelsOf(group, kind).map((channel) => [channel, symbols])),
          });
          for (const { key } of topics) held.add(key);
          if (group === "quotes") void startFromSnapshots(market, connection, symbols);
        },
        async unsubscribe(topics) {
          const symbols = topics.filter(({ key }) => held.delete(key)).map(({ params }) => params);
          // Quotes and trades share the channel of trades.
          const isShared = (symbol: string): boolean =>
            held.has(keyOf("quotes", symbol)) || held.has(keyOf("trades", symbol));
          const channels = channelsOf(topics[0].group, kind)
            .map((channel) => [channel, symbols.filter((symbol) => channel !== "trades" || !isShared(symbol))] as const)
            .filter(([, unwanted]) => unwanted.length > 0);
          if (channels.length > 0) await ask({ action: "unsubscribe", ...Object.fromEntries(channels) });
        },
        expired: () => login.invalidate(session),
      };
    },
  };
}
