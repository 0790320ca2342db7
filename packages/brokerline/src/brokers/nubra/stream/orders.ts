import type { OrderEvent } from "../../../model/events.js";
import { StreamHub, type StreamProtocol, type Subscription } from "../../../stream/index.js";
import type { Schemas } from "../api.js";
import { type OrderRow, toOrder } from "../orders/mapping.js";
import type { Parts } from "../parts.js";
import type { Frame } from "./frames.js";
import { openSocket } from "./socket.js";

export type UpdateRow = Schemas["OrderUpdate"];

const KEY = "notifications";
const STATUSES = ["OPEN", "EXECUTED", "REJECTED", "GTE", "CANCELLED", "EXPIRED"];
const CONDITIONS = ["ABOVE", "BELOW", "AT_OR_ABOVE", "AT_OR_BELOW"];

/** Enums count from 1. */
const named = (names: readonly string[], number = 0): string | undefined => names[number - 1];
/** Prices and quantities are far below 2^53. A zero is not on the wire. */
const count = (value: number | bigint = 0): number => Number(value);

/** The unit is not documented, but only one of them puts a time in this century. */
function millisecondsOf(time: number | bigint | undefined): number | undefined {
  if (!time) return undefined;
  const digits = String(time);
  return Number(digits.length <= 10 ? `${digits}000` : digits.slice(0, 13));
}

/** An update in the terms of the order book, so that one mapping serves both. */
function asRow({ intent_order_response: update }: UpdateRow): OrderRow {
  const listing = (data: typeof update.refdata): OrderRow["refData"] => ({
    stockName: data?.stock_name,
    displayName: data?.display_name,
    exchange: data?.exchange,
    asset: data?.asset,
    derivativeType: data?.derivative_type,
  });
  const conditions = update.entry_config?.conditions?.map(({ kind, threshold }) => ({
    kind: named(CONDITIONS, kind?.ltp_condition_kind),
    threshold: count(threshold),
  }));
  const { intent_created_at, last_updated_at } = update.nubra_timestamps ?? {};
  return {
    intentOrderId: update.intent_order_id,
    status: named(STATUSES, update.order_status),
    intentOrderType: named(["REGULAR", "TRIGGER", "ICEBERG", "FLEXI"], update.intent_order_type),
    side: named(["BUY", "SELL"], update.order_side),
    priceType: named(["LIMIT", "MARKET"], update.price_type),
    validityType: named(["DAY", "IOC", "GTE", "GTE"], update.validity_type),
    refId: count(update.ref_id ?? update.refdata?.ref_id),
    refData: listing(update.refdata),
    legs: update.legs?.map((leg) => ({
      refId: count(leg.ref_id),
      unitQty: count(leg.unit_qty),
      refData: listing(leg.refdata),
    })),
    orderQty: count(update.order_qty),
    filledQty: count(update.filled_qty),
    orderPrice: count(update.order_price),
    entryPrice: count(update.entry_price),
    filledPrice: count(update.filled_price),
    entryConfig: { conditions },
    stratTags: update.strat_tags,
    rejectionMsg: update.rejection_msg,
    timestamps: { intentCreatedAt: millisecondsOf(intent_created_at), lastUpdatedAt: millisecondsOf(last_updated_at) },
  };
}

function orderProtocol(parts: Parts): StreamProtocol<undefined, Frame> {
  const { orderSocket } = parts.settings;
  const isSdk = orderSocket === "sdk";
  return {
    name: "order socket",
    liveness: "ping",
    silenceMs: 45_000,
    async open(link) {
      // The SDK's socket sends updates unasked.
      let mustAsk = !isSdk;
      const { wire, command } = await openSocket(parts, link, {
        option: "orderStreamUrl",
        announced(urls) {
          // On UAT the SDK's URL is empty.
          mustAsk ||= !urls.order_service_ws_url;
          return mustAsk ? urls.user_ws_url : urls.order_service_ws_url;
        },
        tokenInUrl: isSdk,
        receive({ type, data }, heard) {
          if (type !== "NubraToClientIntentUpdate") return;
          if (!data.intent_order_response?.intent_order_id) throw new Error("An order update names no order");
          heard(KEY);
          link.emit(KEY, data, data);
        },
      });
      return {
        ...wire,
        subscribe() {
          if (mustAsk) command("subscribe", "notifications notification", [KEY]);
        },
      };
    },
  };
}

export function orderTopic(parts: Parts): (accountId: string) => Subscription<OrderEvent<UpdateRow>> {
  const hub = new StreamHub(parts, orderProtocol(parts));
  return (accountId) =>
    hub.subscription({
      async topics(signal) {
        await parts.account.check(accountId, signal);
        return [{ key: KEY, params: undefined }];
      },
      delivery: "every",
      toEvent: (update: UpdateRow, frame) => ({
        type: "order",
        order: toOrder(parts.terms, accountId, asRow(update), update),
        frame,
      }),
    });
}
