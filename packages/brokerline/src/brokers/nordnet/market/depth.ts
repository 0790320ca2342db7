import { BrokerError } from "../../../core/errors.js";
import type { Depth, InstrumentRef } from "../../../model/market.js";
import { readUntil } from "../../../stream/read-until.js";
import type { Schemas } from "../api.js";
import type { Parts } from "../parts.js";
import type { NordnetTopics } from "../stream/topic-types.js";
import { FEED_WAIT_MS } from "./quotes.js";

/** As with quotes, the first tick of a subscription is a whole one. */
export async function depth(
  { context, listings }: Parts,
  topics: NordnetTopics,
  ref: InstrumentRef,
  { timeoutMs = FEED_WAIT_MS, signal }: { timeoutMs: number | undefined; signal: AbortSignal | undefined },
): Promise<Depth<Schemas["DepthTick"]>> {
  const listing = await listings.cache.resolve(ref, signal);
  const found = await readUntil(context, topics.depth([listing]), { timeoutMs, signal }, ({ data }) => data);
  if (found) return found;
  throw new BrokerError("timeout", `Nordnet's public feed gave no depth for ${listing.symbol} in ${timeoutMs} ms`);
}
