import { isBrokerError, messageOf } from "../../../core/errors.js";
import { StreamHub, type Subscription } from "../../../stream/index.js";
import { refinedSubscription } from "../../../stream/refine.js";
import { listingId } from "../market/listing.js";
import { toOrder } from "../orders/mapping.js";
import type { Parts, Schemas } from "../parts.js";
import { toFill } from "../transactions.js";
import { accountKey, privateFeed } from "./private-feed.js";
import type { NordnetTopics } from "./topic-types.js";

export function accountTopics(parts: Parts): Pick<NordnetTopics, "orders" | "executions"> {
  const { context, access, listings } = parts;
  const hub = new StreamHub(parts, privateFeed(parts));

  /** Frames name no symbol. If it cannot be looked up, the event is still delivered, under the listing's id. */
  async function symbolOf(id: string, signal: AbortSignal): Promise<string> {
    try {
      return (await listings.symbols([id], signal))(id);
    } catch (error) {
      if (!isBrokerError(error, "aborted"))
        context.logger.warn("A symbol was not found", { id, error: messageOf(error) });
      return id;
    }
  }

  function named<Row extends { tradable: Schemas["TradableId"] }, Event extends object>(
    type: "order" | "trade",
    accountId: string,
    toEvent: (row: Row, symbol: string, frame: unknown) => Event,
  ): Subscription<Event> {
    const rows = hub.subscription({
      topics: async (signal) => [{ key: accountKey(type, await access.account(accountId, signal)), params: undefined }],
      delivery: "every",
      toEvent: (row: Row, frame) => ({ type, row, frame }),
    });
    return refinedSubscription<{ type: string; row: Row; frame: unknown }, Event>(context, (signal) => ({
      source: rows,
      refine: async ({ row, frame }) => toEvent(row, await symbolOf(listingId(row.tradable), signal), frame),
    }));
  }

  return {
    orders: (accountId) =>
      named("order", accountId, (row: Schemas["Order"], symbol, frame) => ({
        type: "order",
        order: toOrder(row, symbol),
        frame,
      })),
    executions: (accountId) =>
      named("trade", accountId, (row: Schemas["Trade"], symbol, frame) => ({
        type: "execution",
        data: toFill(row, symbol),
        frame,
      })),
  };
}
