import { BrokerError } from "../../../core/errors.js";
import type { Topic } from "../../../stream/index.js";
import { isIndex, type Quotable } from "../instruments/catalog.js";
import { namesOf } from "../instruments/indexes.js";
import { nameKey } from "../instruments/master.js";
import type { ChainTarget } from "../market/option-chain.js";
import { compactDay } from "../units.js";
import { alias, type Feed } from "./market-protocol.js";

/** Each interval's number in the protobuf enum. */
const INTERVALS = {
  "5s": 17,
  "1m": 3,
  "2m": 4,
  "3m": 5,
  "5m": 6,
  "10m": 7,
  "15m": 8,
  "30m": 9,
  "1h": 10,
  "2h": 11,
  "4h": 12,
  "1d": 13,
  "1w": 14,
  "1mo": 15,
};
export type LiveInterval = keyof typeof INTERVALS;

/** A topic that remembers what it is of, for making events. */
export type FeedTopic<Subject> = Topic<Feed> & { readonly subject: Subject };

function topic<Subject>(subject: Subject, id: string, feed: Feed): FeedTopic<Subject> {
  const group = `${feed.channel} ${feed.suffix}`.trim();
  return { key: `${group} ${id}`, group, params: feed, subject };
}

/** An index can come back under any of its names, and a frame may leave out the exchange. */
function spellings(listing: Quotable): [name: string, exchange: string][] {
  const names = isIndex(listing) ? namesOf(listing) : [nameKey(listing.symbol)];
  return names.flatMap((name): [string, string][] => [
    [name, listing.exchange],
    [name, ""],
  ]);
}

export function priceFeed(listing: Quotable): FeedTopic<Quotable> {
  const aliases = spellings(listing).map((spelling) => alias("index", ...spelling));
  return topic(listing, listing.symbol, { channel: "index", item: listing.symbol, suffix: listing.exchange, aliases });
}

export function candleFeed(listing: Quotable, interval: LiveInterval): FeedTopic<Quotable> {
  if (!Object.hasOwn(INTERVALS, interval)) {
    throw new BrokerError("invalid_argument", `The interval must be one of ${Object.keys(INTERVALS).join(", ")}`);
  }
  const aliases = spellings(listing).map((spelling) => alias("index_bucket", INTERVALS[interval], ...spelling));
  const suffix = `${interval === "1mo" ? "1mt" : interval} ${listing.exchange}`;
  return topic(listing, listing.symbol, { channel: "index_bucket", item: listing.symbol, suffix, aliases });
}

export function refIdFeed(channel: "orderbook" | "greeks", listing: Quotable): FeedTopic<Quotable> {
  if (isIndex(listing) || (channel === "greeks" && listing.assetClass !== "option")) {
    throw new BrokerError("invalid_argument", `${listing.symbol} has no ${channel === "greeks" ? "greeks" : "depth"}`);
  }
  const { ref_id, token } = listing.raw;
  // Where `ref_id` is missing, `inst_id` is the exchange's token by the documentation, and the `ref_id` by other reports.
  const aliases = [alias(channel, ref_id), alias(channel, "inst", token), alias(channel, "inst", ref_id)];
  return topic(listing, listing.id, { channel, item: ref_id, suffix: "", aliases });
}

export function chainFeed(target: ChainTarget): FeedTopic<ChainTarget> {
  const item = { exchange: target.exchange, asset: target.asset, expiry: compactDay(target.expiry) };
  const aliases = [item.exchange, ""].map((exchange) => alias("option", item.expiry, item.asset, exchange));
  return topic(target, Object.values(item).join(" "), { channel: "option", item, suffix: "", aliases });
}
