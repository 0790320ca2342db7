import { checkAccountId, unknownAccount } from "../../../core/arguments.js";
import type { Transaction } from "../../../model/account.js";
import type { OrderEvent, QuoteEvent, RecordEvent } from "../../../model/events.js";
import type { InstrumentRef } from "../../../model/market.js";
import type { Order } from "../../../model/order.js";
import { StreamHub, type Subscription, type Topic } from "../../../stream/index.js";
import type { Schemas } from "../api.js";
import { fromExecution } from "../executions.js";
import type { Instruments, Listing } from "../market/instruments.js";
import { toQuote } from "../market/quotes.js";
import type { OrderRow } from "../orders/mapping.js";
import type { Parts } from "../parts.js";
import { accounts } from "../portfolio.js";
import { type Feed, questradeProtocol } from "./protocol.js";

export interface QuestradeTopics {
  /** Adding a symbol reconnects the socket, which gives the other quote streams a gap. */
  quotes(symbols: readonly InstrumentRef[]): Subscription<QuoteEvent<Schemas["Quote"]>>;
  orders(accountId: string): Subscription<OrderEvent<OrderRow>>;
  executions(accountId: string): Subscription<RecordEvent<"execution", Transaction<Schemas["Execution"]>>>;
}

function quoteFeed({ transport }: Parts): Feed<Listing> {
  return {
    name: "quote stream",
    requestPort(link) {
      const ids = link.fixTopics().map(({ key }) => Number(key));
      return transport.call("getQuotes", { query: { ids, stream: true, mode: "WebSocket" }, signal: link.signal });
    },
    route(frame, link) {
      for (const row of frame.quotes ?? []) link.replace(String(row.symbolId), row, frame);
    },
  };
}

/** One socket carries all accounts. */
function notificationFeed({ transport }: Parts): Feed<undefined> {
  return {
    name: "order stream",
    requestPort: ({ signal }) => transport.call("getNotificationPort", { query: { mode: "WebSocket" }, signal }),
    route(frame, link) {
      for (const kind of ["orders", "executions"] as const) {
        for (const row of frame[kind] ?? []) link.emit(`${kind} ${frame.accountNumber}`, row, frame);
      }
    },
  };
}

export function questradeTopics(parts: Parts, instruments: Instruments): QuestradeTopics {
  const prices = new StreamHub(parts, questradeProtocol(parts, quoteFeed(parts)));
  const notifications = new StreamHub(parts, questradeProtocol(parts, notificationFeed(parts)));

  async function accountTopic(kind: string, accountId: string, signal: AbortSignal): Promise<Topic<undefined>[]> {
    checkAccountId(accountId);
    if (!(await accounts(parts, { signal })).some(({ id }) => id === accountId)) throw unknownAccount(accountId);
    return [{ key: `${kind} ${accountId}`, params: undefined }];
  }

  return {
    quotes: (symbols) =>
      prices.subscription({
        delivery: "latest",
        topics: async (signal) =>
          (await instruments.resolveAll(symbols, signal)).map((params) => ({ key: params.id, params })),
        toEvent: (row: Schemas["Quote"], frame, { params }) => ({
          type: "quote",
          quote: toQuote(row, params.currency),
          frame,
        }),
      }),
    orders: (accountId) =>
      notifications.subscription({
        delivery: "every",
        topics: (signal) => accountTopic("orders", accountId, signal),
        toEvent: (row: OrderRow, frame) => ({
          type: "order",
          order: parts.orderReader.read(accountId, [row])[0] as Order<OrderRow>,
          frame,
        }),
      }),
    executions: (accountId) =>
      notifications.subscription({
        delivery: "every",
        topics: (signal) => accountTopic("executions", accountId, signal),
        toEvent: (row: Schemas["Execution"], frame) => ({
          type: "execution",
          data: fromExecution(accountId, row),
          frame,
        }),
      }),
  };
}
