import {
  type Instrument,
  type InstrumentRef,
  type Instruments,
  type Quote,
  type QuoteEvent,
  rowsOf,
  type Sessions,
  type Subscription,
  toDecimal,
  unknownSymbol,
} from "brokerline/kit";
import type { AcmeTradeKit, Schemas, Session } from "./types.js";

type Stock = Schemas["Stock"];
export type Stocks = Instruments<Instrument<Stock>>;

export interface AcmeTradeTopics {
  quotes(symbols: readonly InstrumentRef[]): Subscription<QuoteEvent>;
}

const toQuote = (raw: Stock): Quote<Stock> => ({
  symbol: raw.symbol,
  instrumentId: raw.symbol,
  last: toDecimal(raw.last),
  currency: "USD",
  raw,
});

export async function search(kit: AcmeTradeKit, text: string, signal?: AbortSignal): Promise<Instrument<Stock>[]> {
  const found = rowsOf(await kit.call("findStocks", { query: { text }, signal }), "stocks");
  return found.map((raw) => ({ id: raw.symbol, symbol: raw.symbol, assetClass: "stock", currency: "USD", raw }));
}

export const stocksOf = (kit: AcmeTradeKit): Stocks =>
  kit.instruments({
    bySymbol: (symbol) => search(kit, symbol),
    byId: async (id) => (await search(kit, id)).find((stock) => stock.id === id),
  });

export async function quote(kit: AcmeTradeKit, symbol: string, signal?: AbortSignal): Promise<Quote<Stock>> {
  const stock = (await search(kit, symbol, signal)).find(({ id }) => id === symbol);
  if (!stock) throw unknownSymbol(symbol);
  return toQuote(stock.raw);
}

export function topicsOf(kit: AcmeTradeKit, sessions: Sessions<Session>, stocks: Stocks): AcmeTradeTopics {
  const socket = kit.socket<string, Stock>({
    name: "price feed",
    liveness: "ping",
    messageName: () => "price",
    async open(connection) {
      const session = await sessions.current(connection.signal);
      const ask = (action: string, topics: readonly { key: string }[]): void =>
        connection.send(JSON.stringify({ action, symbols: topics.map(({ key }) => key) }));
      return {
        endpoint: { url: kit.urlOf("openStream"), headers: { authorization: `Bearer ${session.token}` } },
        decode: (data) => JSON.parse(data.toString()),
        receive: (frame) => connection.replace(frame.symbol, frame, frame),
        subscribe: (topics) => ask("subscribe", topics),
        unsubscribe: (topics) => ask("unsubscribe", topics),
        expired: () => sessions.invalidate(session),
      };
    },
  });
  return {
    quotes: (symbols) =>
      socket.subscription<Stock, QuoteEvent>({
        topics: async (signal) => (await stocks.resolveAll(symbols, signal)).map(({ id }) => ({ key: id, params: id })),
        delivery: "latest",
        toEvent: (stock, frame) => ({ type: "quote", quote: toQuote(stock), frame }),
      }),
  };
}
