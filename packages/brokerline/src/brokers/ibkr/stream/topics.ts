import type { messages } from "@brokerline/ibkr-api";
import { BrokerError } from "../../../core/errors.js";
import { toDecimal } from "../../../model/decimal.js";
import type { GapEvent, OrderEvent, RecordEvent } from "../../../model/events.js";
import { MINUTE, toDate } from "../../../model/time.js";
import type { StreamHub, Topic } from "../../../stream/index.js";
import { refinedSubscription } from "../../../stream/refine.js";
import type { Schemas } from "../api.js";
import { toTransaction } from "../execution-mapping.js";
import { baseCurrencyFor, type ExecutionRow, ownerOf } from "../executions.js";
import { toCandles } from "../market/candles.js";
import type { Listing } from "../market/instruments.js";
import { hasPrices, QUOTE_FIELDS, type QuoteRow, toQuote } from "../market/quote-fields.js";
import { withContract } from "../orders/contracts.js";
import { type OrderRow, toOrder } from "../orders/mapping.js";
import type { OrderParts } from "../orders/venue.js";
import type { Commands, Frame } from "./frames.js";
import type { IbkrTopics } from "./topic-types.js";

/** IBKR ends a quote subscription after 10 or 15 minutes, depending on which of its texts is right. */
const RENEW_QUOTES_MS = 9 * MINUTE;

const topicOf = (key: string, start: string, stop?: string): Topic<Commands> => ({
  key,
  params: { start: () => start, stop },
});

/** Commands are joined by plus signs and cannot be escaped. */
function word(name: string, value: string): string {
  if (/^[\w.-]{1,40}$/.test(value)) return value;
  throw new BrokerError("invalid_argument", `${name} may hold only letters, digits, dots and dashes`);
}

function recordEvent<Type extends string>(type: Type): <Data>(data: Data, frame: unknown) => RecordEvent<Type, Data> {
  return (data, frame) => ({ type, data, frame });
}

export function ibkrTopics(parts: OrderParts, hub: StreamHub<Commands, Frame>): IbkrTopics {
  const { context, instruments, definitions, snapshots, selection, muted } = parts;
  let accountCount = 0;
  const forAccount =
    (accountId: string, topic: () => Topic<Commands> | Promise<Topic<Commands>>) => async (signal: AbortSignal) => {
      accountCount = (await selection.checkAccount({ accountId, signal })).length;
      return [await topic()];
    };
  const accountFeed = (kind: "sd" | "ld", accountId: string): ReturnType<typeof forAccount> =>
    forAccount(accountId, () =>
      topicOf(`s${kind}+${accountId}`, `s${kind}+${accountId}+{}`, `u${kind}+${accountId}+{}`),
    );

  /** A partial row of an order that began before this connection can lack its account. */
  function orderEvent(accountId: string, row: OrderRow, frame: unknown): OrderEvent<OrderRow> | GapEvent | undefined {
    if (accountCount > 1 && (row.acct ?? row.account) === undefined) {
      return { type: "gap", reason: "unreadable", since: new Date(context.clock.now()) };
    }
    const order = toOrder(row, accountId);
    return order.accountId === accountId ? { type: "order", order, frame } : undefined;
  }

  function quoteTopic(listing: Listing, extraFields: readonly string[]): Topic<Commands & { listing: Listing }> {
    const key = `smd+${listing.id}`;
    const start = (fields: readonly string[]): string => `${key}+${JSON.stringify({ fields })}`;
    const params = { start, stop: `umd+${listing.id}+{}`, conid: listing.id, listing };
    return { key, params, fields: [...QUOTE_FIELDS, ...extraFields], renewMs: RENEW_QUOTES_MS };
  }

  return {
    quotes: (symbols, fields = []) =>
      hub.subscription({
        delivery: "latest",
        async topics(signal) {
          const listings = await instruments.resolveAll(symbols, signal);
          await snapshots.announce(listings, signal);
          return listings.map((listing) => quoteTopic(listing, fields));
        },
        toEvent(row: QuoteRow, frame, { params }) {
          const { listing } = params as Commands & { listing: Listing };
          return hasPrices(row) ? { type: "quote", quote: toQuote(listing, row), frame } : undefined;
        },
      }),
    history: (symbol, request) =>
      hub.subscription({
        delivery: "latest",
        async topics(signal) {
          const answeredOn = `smh+${(await instruments.resolve(symbol, signal)).id}`;
          const key = `${answeredOn}+${JSON.stringify({ source: "trades", ...request, format: "%o/%c/%h/%l/%v" })}`;
          return [{ key, group: key, params: { start: () => key, answeredOn } }];
        },
        toEvent: (body: messages["smh"], frame) => ({ type: "history", data: toCandles(body), frame }),
      }),
    depth: (accountId, symbol, exchange) =>
      hub.subscription({
        delivery: "latest",
        topics: forAccount(accountId, async () => {
          const key = `sbd+${accountId}+${(await instruments.resolve(symbol)).id}`;
          return topicOf(
            key,
            exchange === undefined ? key : `${key}+${word("An exchange", exchange)}`,
            `ubd+${accountId}`,
          );
        }),
        toEvent: recordEvent("depth")<messages["sbd"]["data"]>,
      }),
    summary: (accountId) =>
      hub.subscription({
        delivery: "latest",
        topics: accountFeed("sd", accountId),
        toEvent: recordEvent("summary")<messages["ssd"]["result"][number]>,
      }),
    ledger: (accountId) =>
      hub.subscription({
        delivery: "latest",
        topics: accountFeed("ld", accountId),
        toEvent: recordEvent("ledger")<messages["sld"]["result"][number]>,
      }),
    orders: (accountId) =>
      refinedSubscription(context, (signal) => ({
        source: hub.subscription({
          delivery: "every",
          topics: forAccount(accountId, () => {
            muted.accountIds.add(accountId);
            return topicOf("sor", "sor+{}", "uor+{}");
          }),
          toEvent: (row: OrderRow, frame) => orderEvent(accountId, row, frame),
        }),
        refine: async (event: OrderEvent<OrderRow>) => ({
          ...event,
          order: await withContract(definitions, event.order, signal),
        }),
      })),
    executions: (accountId) =>
      refinedSubscription(context, (signal) => ({
        source: hub.subscription({
          delivery: "every",
          topics: forAccount(accountId, () => topicOf("str", "str+{}", "utr")),
          toEvent: recordEvent("execution")<ExecutionRow>,
        }),
        async refine({ data: row, frame }: RecordEvent<"execution", ExecutionRow>) {
          if ((ownerOf(row) ?? accountId) !== accountId) return undefined;
          const time = toDate(row.trade_time_r) ?? new Date(context.clock.now());
          const [terms] = await definitions.terms([row.conid], signal);
          const baseCurrency = await baseCurrencyFor(parts, [row], { accountId, signal }).catch(() => undefined);
          const data = toTransaction({ raw: row, accountId, time, terms, baseCurrency });
          return { type: "execution", data, frame };
        },
      })),
    pnl: (accountId) =>
      hub.subscription({
        delivery: "latest",
        topics: forAccount(accountId, () => topicOf("spl", "spl+{}", "upl+{}")),
        toEvent({ key, ...raw }: Schemas["ProfitAndLoss"] & { key: string }, frame) {
          const [dayPnl, unrealizedPnl, equity] = [raw.dpl, raw.upl, raw.nl].map(toDecimal);
          return key.startsWith(`${accountId}.`)
            ? { type: "pnl", accountId, dayPnl, unrealizedPnl, equity, raw, frame }
            : undefined;
        },
      }),
    // These two come unasked.
    notifications: () =>
      hub.subscription({
        delivery: "every",
        topics: [topicOf("ntf", "")],
        toEvent: recordEvent("notification")<messages["ntf"]["args"][number]>,
      }),
    bulletins: () =>
      hub.subscription({
        delivery: "every",
        topics: [topicOf("blt", "")],
        toEvent: recordEvent("bulletin")<messages["blt"]["args"][number]>,
      }),
  };
}
