import { StreamHub, type Subscription } from "../../../stream/index.js";
import { refinedSubscription } from "../../../stream/refine.js";
import type { Schemas } from "../api.js";
import type { Listing } from "../market/listing.js";
import { toOrder } from "../orders/mapping.js";
import type { Parts } from "../parts.js";
import { toFill, toTransaction } from "../transactions.js";
import { accountKey, privateFeed } from "./private-feed.js";
import type { NordnetTopics } from "./topic-types.js";

interface Tradable {
  tradable: Schemas["TradableId"];
}

export function accountTopics(parts: Parts): Pick<NordnetTopics, "orders" | "executions"> {
  const { context, access, listings } = parts;
  const hub = new StreamHub(parts, privateFeed(parts));

  function named<Row extends Tradable, Event extends object>(
    type: "order" | "trade",
    accountId: string,
    toEvent: (row: Row, listing: Listing | undefined, frame: unknown) => Event,
  ): Subscription<Event> {
    const rows = hub.subscription({
      topics: async (signal) => [{ key: accountKey(type, await access.account(accountId, signal)), params: undefined }],
      delivery: "every",
      toEvent: (row: Row, frame) => ({ type, row, frame }),
    });
    return refinedSubscription<{ type: string; row: Row; frame: unknown }, Event>(context, (signal) => ({
      source: rows,
      refine: async ({ row, frame }) => toEvent(row, (await listings.join([row], signal))[0]?.[1], frame),
    }));
  }

  return {
    orders: (accountId) =>
      named("order", accountId, (row: Schemas["Order"], listing, frame) => ({
        type: "order",
        order: toOrder(row, listing),
        frame,
      })),
    executions: (accountId) =>
      named("trade", accountId, (row: Schemas["Trade"], listing, frame) => ({
        type: "execution",
        data: toTransaction(toFill(row, listing)),
        frame,
      })),
  };
}
