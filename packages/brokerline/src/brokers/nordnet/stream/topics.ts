import { checkText } from "../../../client/arguments.js";
import { BrokerError } from "../../../core/errors.js";
import type { InstrumentRef } from "../../../model/market.js";
import { StreamHub, type Subscription, type Topic } from "../../../stream/index.js";
import { type Listing, tradableOf } from "../market/listing.js";
import { type Tick, toQuote } from "../market/quotes.js";
import type { Parts, Schemas } from "../parts.js";
import { accountTopics } from "./account-topics.js";
import { type PublicParams, publicFeed, topicKey } from "./public-feed.js";
import type { NordnetTopics, TickEvent } from "./topic-types.js";

type TickType = "price" | "depth" | "trade" | "trading_status";

function topicOf(args: PublicParams["args"], listing?: Listing): Topic<PublicParams> {
  return { key: topicKey(args.t, args), params: { args, listing } };
}

function checkSource(sourceId: number): number {
  if (Number.isSafeInteger(sourceId)) return sourceId;
  throw new BrokerError("invalid_argument", "A news source's id must be a whole number");
}

export function nordnetTopics(parts: Parts): NordnetTopics {
  const hub = new StreamHub(parts, publicFeed(parts));

  const perListing = <Data, Event>(
    t: TickType,
    symbols: readonly InstrumentRef[],
    toEvent: (listing: Listing, data: Data, frame: unknown) => Event,
  ): Subscription<Event> =>
    hub.subscription<Data, Event>({
      async topics(signal) {
        const listings = await parts.listings.cache.resolveAll(symbols, signal);
        return listings.map((listing) => {
          const { market_id: m, identifier: i } = tradableOf(listing.id);
          return topicOf({ t, m, i }, listing);
        });
      },
      delivery: t === "trade" ? "every" : "latest",
      toEvent: (data, frame, { params }) => params.listing && toEvent(params.listing, data, frame),
    });

  const ticks = <Type extends TickType, Data>(
    type: Type,
    symbols: readonly InstrumentRef[],
  ): Subscription<TickEvent<Type, Data>> =>
    perListing(type, symbols, ({ symbol }, data: Data, frame) => ({ type, symbol, data, frame }));

  return {
    quotes: (symbols) =>
      perListing("price", symbols, (listing, tick: Tick, frame) => ({
        type: "quote",
        quote: toQuote(listing, tick),
        frame,
      })),
    depth: (symbols) => ticks("depth", symbols),
    trades: (symbols) => ticks("trade", symbols),
    tradingStatus: (symbols) => ticks("trading_status", symbols),
    indicator: (source, identifier) =>
      hub.subscription({
        topics: async () => [
          topicOf({ t: "indicator", m: checkText("A source", source), i: checkText("An identifier", identifier) }),
        ],
        delivery: "latest",
        toEvent: (data: Schemas["IndicatorTick"], frame) => ({ type: "indicator", data, frame }),
      }),
    news: (sourceId) =>
      hub.subscription({
        topics: async () => [topicOf({ t: "news", s: checkSource(sourceId) })],
        delivery: "every",
        toEvent: (data: Schemas["NewsTick"], frame) => ({ type: "news", data, frame }),
      }),
    ...accountTopics(parts),
  };
}
