import { compare, type Decimal, unlessZero } from "../../../model/decimal.js";
import type { Order, OrderStatus, TimeInForce, Trail } from "../../../model/order.js";
import { toDate } from "../../../model/time.js";
import type { Schemas } from "../api.js";
import { symbolOf } from "../market/names.js";
import { shown } from "../market/quote-fields.js";
import { assetClassOf } from "../market/terms.js";
import { comboOf } from "./combo.js";

export type OrderRow = Schemas["LiveOrder"];

const STATUSES: Readonly<Record<string, OrderStatus>> = {
  // A healthy order starts as Inactive, and one that awaits an answer stays so.
  Inactive: "pending",
  PendingSubmit: "pending",
  ApiPending: "pending",
  WarnState: "pending",
  PreSubmitted: "open",
  Submitted: "open",
  Filled: "filled",
  PendingCancel: "cancelling",
  PreCancelled: "cancelling",
  Cancelled: "cancelled",
  ApiCancelled: "cancelled",
  Failed: "rejected",
  Rejected: "rejected",
};

/** A rejected order stays Inactive, and only its second status tells: in a word in the book, and else by FIX's code. */
const REJECTED = ["Rejected", "8"];

/** Reads and writes use different words. */
const TYPES: Readonly<Record<string, Order["type"]>> = {
  MKT: "market",
  MARKET: "market",
  LMT: "limit",
  LIMIT: "limit",
  STP: "stop",
  STOP: "stop",
  STPLMT: "stop_limit",
  STOPLIMIT: "stop_limit",
  TRAIL: "trailing_stop",
  TRAILINGSTOP: "trailing_stop",
};
const ON_CLOSE: typeof TYPES = { MOC: "market", MARKETONCLOSE: "market", LOC: "limit", LIMITONCLOSE: "limit" };
const TIMES_IN_FORCE: Readonly<Record<string, TimeInForce>> = {
  DAY: "day",
  CLOSE: "day",
  OPG: "day",
  GTC: "gtc",
  IOC: "ioc",
};

export function statusOf(status: string | undefined, filled?: Decimal): OrderStatus {
  const mapped = STATUSES[status ?? ""] ?? "unknown";
  return mapped === "open" && filled && compare(filled, "0") > 0 ? "partially_filled" : mapped;
}

function trailOf({ auxPrice }: OrderRow): Trail | undefined {
  const distance = shown(String(auxPrice).replace(/%$/, ""));
  if (distance === undefined) return undefined;
  return String(auxPrice).endsWith("%") ? { percent: distance } : { amount: distance };
}

type Pricing = Pick<Order, "type" | "limitPrice" | "stopPrice" | "trail" | "auction">;

/** `auxPrice` is a stop's trigger, and a trailing stop's distance. */
function pricingOf(raw: OrderRow): Pricing {
  const word = (raw.origOrderType ?? raw.orderType ?? "").toUpperCase().replace(/[^A-Z]/g, "");
  const type = TYPES[word] ?? ON_CLOSE[word] ?? "other";
  if (type === "trailing_stop") return { type, stopPrice: shown(raw.stop_price), trail: trailOf(raw) };
  const stop = shown(raw.stop_price) ?? shown(raw.auxPrice) ?? (type === "stop" ? shown(raw.price) : undefined);
  return {
    type,
    limitPrice: type === "market" || type === "stop" ? undefined : shown(raw.price),
    stopPrice: type === "market" || type === "limit" ? undefined : stop,
    auction: ON_CLOSE[word] ? "close" : raw.timeInForce === "OPG" ? "open" : undefined,
  };
}

/** Beside a size in cash, IBKR can count what has filled in cash too, so only none and all are certain. */
function sizeOf(raw: OrderRow): Pick<Order, "quantity" | "amount" | "filledQuantity"> {
  const [amount, total, filled] = [unlessZero(raw.totalCashSize), shown(raw.totalSize), shown(raw.filledQuantity)];
  if (amount === undefined) {
    const quantity = total ?? shown((raw.filledQuantity ?? 0) + (raw.remainingQuantity ?? 0)) ?? "0";
    return { quantity, filledQuantity: filled };
  }
  return {
    quantity: total ?? "0",
    amount,
    filledQuantity: raw.status === "Filled" ? total : filled === "0" ? filled : undefined,
  };
}

/** A bracket's exits cancel each other, so their entry's id names their group. */
export function linksOf(parentId: string | undefined, groupId?: string): Pick<Order, "parentId" | "groupId"> {
  return { parentId, groupId: parentId ?? groupId };
}

/** `accountId` stands in where the row names no account. */
export function toOrder(raw: OrderRow, accountId: string): Order<OrderRow> {
  const { conid, secType: securityType, ticker, order_ccp_status: secondStatus = "" } = raw;
  const side = raw.side === undefined ? undefined : raw.side.startsWith("B") ? "buy" : "sell";
  const terms = { side, ...pricingOf(raw), ...sizeOf(raw) } as const;
  return {
    id: String(raw.orderId),
    accountId: raw.acct ?? raw.account ?? accountId,
    clientOrderId: raw.order_ref,
    symbol: symbolOf({ conid, securityType, ticker, description: [raw.description1, raw.description2] }),
    instrumentId: conid?.toString(),
    assetClass: securityType === undefined ? undefined : assetClassOf(securityType),
    multiplier: securityType === "STK" ? "1" : undefined,
    currency: raw.cashCcy,
    ...terms,
    ...comboOf(raw.conidex, terms),
    status: REJECTED.includes(secondStatus) ? "rejected" : statusOf(raw.status, shown(raw.filledQuantity)),
    averageFillPrice: shown(raw.avgPrice),
    timeInForce: TIMES_IN_FORCE[raw.timeInForce ?? ""],
    extendedHours: raw.outsideRTH,
    ...linksOf(raw.parentId ? String(raw.parentId) : undefined, raw.ocaGroupId || undefined),
    statusMessage: raw.order_cancellation_by_system_reason,
    updatedAt: toDate(raw.lastExecutionTime_r),
    raw,
  };
}

/** The status of one order has most of the same facts as a row of the book, under other names. */
export function asRow(status: Schemas["OrderStatus"]): OrderRow {
  const { trailing_amount: trail, trailing_amount_unit: unit } = status;
  const isTrailKnown = trail !== undefined && (unit === "%" || unit === "amt");
  return {
    ...(status as object),
    orderId: status.order_id,
    acct: status.account,
    ticker: status.symbol,
    secType: status.sec_type,
    description1: status.contract_description_1,
    description2: status.contract_description_2,
    orderType: status.order_type,
    status: status.order_status,
    timeInForce: status.tif,
    outsideRTH: status.outside_rth,
    cashCcy: status.currency,
    ocaGroupId: status.oca_group_id,
    price: status.limit_price,
    auxPrice: isTrailKnown ? `${String(trail).replace(/%$/, "")}${unit === "%" ? unit : ""}` : undefined,
    avgPrice: status.average_price,
    totalSize: Number(status.total_size),
    filledQuantity: Number(status.cum_fill),
  };
}

export function isChild({ child_order_type: type }: Pick<Schemas["OrderStatus"], "child_order_type">): boolean {
  return type === "A" || type === "B";
}
