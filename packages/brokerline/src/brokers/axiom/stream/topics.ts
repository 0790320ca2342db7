import { checkText } from "../../../core/arguments.js";
import { type Decimal, toDecimal } from "../../../model/decimal.js";
import type { QuoteEvent, RecordEvent } from "../../../model/events.js";
import type { InstrumentRef, Quote } from "../../../model/market.js";
import type { StreamHub, Subscription } from "../../../stream/index.js";
import { checkAddress } from "../address.js";
import { pairsOf } from "../market/quotes.js";
import { type Schemas, unreadable } from "../parts.js";
import { type Frame, quoteTopic, type Room, roomTopic, tradesTopic } from "./rooms.js";
import { type AxiomTrade, toTrade } from "./trades.js";

type Records<Type extends string, Data> = Subscription<RecordEvent<Type, Data>>;

export interface AxiomTopics {
  /** Each pair's latest trade as a quote, starting with the last one before the subscription. */
  quotes(symbols: readonly InstrumentRef[]): Subscription<QuoteEvent>;
  /** The trades of these pairs, with a gap event where some could not be read. */
  trades(symbols: readonly InstrumentRef[]): Records<"trade", AxiomTrade>;
  walletTrades(wallet: string): Records<"walletTrade", Schemas["WalletTrade"]>;
  newPairs(): Records<"newPair", Schemas["NewPair"]>;
  /** In USD. */
  solPrice(): Records<"solPrice", Decimal>;
  lighthouse(): Records<"lighthouse", Schemas["Lighthouse"]>;
  /** Any room's content as it comes, such as `b-<pair>`. A room that the client does not know may just stay silent. */
  room(name: string): Records<"room", unknown>;
}

function toPrice(content: unknown): Decimal {
  const price = toDecimal(content);
  if (!price) throw unreadable("openSocket", "a price");
  return price;
}

export function axiomTopics(hub: StreamHub<Room, Frame>): AxiomTopics {
  function records<Type extends string, Data>(
    type: Type,
    rooms: () => string[],
    read: (content: unknown) => Data = (content) => content as Data,
  ): Records<Type, Data> {
    return hub.subscription({
      topics: async () => rooms().map(roomTopic),
      delivery: "every",
      toEvent: (content, frame) => ({ type, data: read(content), frame }),
    });
  }

  return {
    quotes: (symbols) =>
      hub.subscription<Quote, QuoteEvent>({
        topics: async () => pairsOf(symbols).map(quoteTopic),
        delivery: "latest",
        toEvent: (quote, frame) => ({ type: "quote", quote, frame }),
      }),
    trades: (symbols) =>
      hub.subscription({
        topics: async () => pairsOf(symbols).map(tradesTopic),
        delivery: "every",
        toEvent: (row: Schemas["TradeRow"], frame, { params: { pair = "" } }) => ({
          type: "trade",
          data: toTrade(pair, row),
          frame,
        }),
      }),
    walletTrades: (wallet) => records("walletTrade", () => [`v:${checkAddress("wallet", wallet)}`]),
    newPairs: () => records("newPair", () => ["new_pairs"]),
    solPrice: () => records("solPrice", () => ["sol_price"], toPrice),
    lighthouse: () => records("lighthouse", () => ["lighthouse"]),
    room: (name) => records("room", () => [checkText("The room", name)]),
  };
}
