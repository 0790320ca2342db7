import { FIVE_LEVELS, toLevel } from "../../../client/depth.js";
import { checkText } from "../../../core/arguments.js";
import { BrokerError } from "../../../core/errors.js";
import type { DepthLevel, InstrumentRef } from "../../../model/market.js";
import { StreamHub, type Subscription, type Topic } from "../../../stream/index.js";
import type { Schemas } from "../api.js";
import { type Listing, tradableOf } from "../market/listing.js";
import { type Tick, toQuote } from "../market/quotes.js";
import type { Parts } from "../parts.js";
import { accountTopics } from "./account-topics.js";
import { type PublicParams, publicFeed, topicKey } from "./public-feed.js";
import type { NordnetTopics, TickEvent } from "./topic-types.js";

type TickType = "price" | "depth" | "trade" | "trading_status";

function topicOf(args: PublicParams["args"], listing?: Listing): Topic<PublicParams> {
  return { key: topicKey(args.t, args), params: { args, listing } };
}

function levelsOf(tick: Schemas["DepthTick"], side: "bid" | "ask"): DepthLevel[] {
  return FIVE_LEVELS.flatMap((n) =>
    toLevel(tick[`${side}${n}`], tick[`${side}_volume${n}`], tick[`${side}_orders${n}`]),
  );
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

  const ticks = <Type extends string, Data>(
    t: TickType,
    type: Type,
    symbols: readonly InstrumentRef[],
  ): Subscription<TickEvent<Type, Data>> =>
    perListing(t, symbols, ({ symbol }, data: Data, frame) => ({ type, symbol, data, frame }));

  return {
    quotes: (symbols) =>
      perListing("price", symbols, (listing, tick: Tick, frame) => ({
        type: "quote",
        quote: toQuote(listing, tick),
        frame,
      })),
    depth: (symbols) =>
      perListing("depth", symbols, ({ symbol }, raw: Schemas["DepthTick"], frame) => ({
        type: "depth",
        data: { symbol, bids: levelsOf(raw, "bid"), asks: levelsOf(raw, "ask"), raw },
        frame,
      })),
    trades: (symbols) => ticks("trade", "trade", symbols),
    tradingStatus: (symbols) => ticks("trading_status", "tradingStatus", symbols),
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
