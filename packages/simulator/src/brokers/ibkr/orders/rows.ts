import { type Instrument, isWorking, type Kit, type Order } from "../../../kit/index.js";
import { round } from "../../../kit/internal.js";
import { descriptionOf, securityType, tickerOf, timeDigits } from "../listings.js";
import { COMBO_CONIDS } from "./combo.js";

interface Contract {
  readonly conid: number | undefined;
  readonly secType: string;
  readonly names: readonly [string, string?];
}

const STATUSES = {
  held: "PreSubmitted",
  open: "Submitted",
  filled: "Filled",
  cancelled: "Cancelled",
  replaced: "Cancelled",
  rejected: "Inactive",
} as const;

/** Reads do not use the words that writes do. */
const TYPE_NAMES = { market: "Market", limit: "Limit", stop: "Stop", stop_limit: "Stop Limit" } as const;

const OTHER_TYPE_NAMES: Readonly<Record<string, string>> = {
  MIDPRICE: "Midprice",
  MOC: "MARKETONCLOSE",
  LOC: "LIMITONCLOSE",
  TRAIL: "TRAILING_STOP",
  TRAILLMT: "TRAILING_STOP_LIMIT",
};

/** Grains are priced in eighths of a cent. */
export function priceText({ exchange }: Instrument, value: number | undefined): string | undefined {
  if (value === undefined) return undefined;
  const bottom = exchange === "CBOT" && !Number.isInteger(value) && [2, 4, 8].find((each) => (value * each) % 1 === 0);
  if (bottom) return `${Math.floor(value)} ${(value % 1) * bottom}/${bottom}`;
  return round(value) === value ? value.toFixed(2) : String(value);
}

export const decimal = (value: number): string => (Number.isInteger(value) ? value.toFixed(1) : String(value));
export const sideLetter = ({ side }: Pick<Order, "side">): string => (side === "buy" ? "B" : "S");
const typeName = ({ type, details }: Order): string => OTHER_TYPE_NAMES[String(details?.orderType)] ?? TYPE_NAMES[type];
const typeCode = (order: Order): string => typeName(order).toUpperCase().replaceAll(" ", "_");
const conidex = ({ instrument, details }: Order): string => String(details?.conidex ?? instrument.id);
const remaining = (order: Order): number => (isWorking(order) ? round(order.quantity - order.filledQuantity, 8) : 0);

/** A combination is shown as one contract, on the side and at the price that it was sent with. */
function shownAs(kit: Kit, order: Order): Pick<Order, "side" | "limitPrice" | "averagePrice"> & Contract {
  const { instrument, legs, netPrice, averagePrice, details } = order;
  if (!legs)
    return { ...order, conid: instrument.id, secType: securityType(instrument), names: descriptionOf(kit, instrument) };
  const side = details?.comboSide === "sell" ? "sell" : "buy";
  const signed = (price: number): number => (side === "buy" ? price : -price);
  const prices = {
    limitPrice: netPrice === undefined ? undefined : signed(netPrice),
    averagePrice: signed(averagePrice),
  };
  return { side, ...prices, conid: COMBO_CONIDS[instrument.currency], secType: "BAG", names: [tickerOf(instrument)] };
}

const trailText = ({ trail }: Order): string | undefined =>
  trail && (trail.amount?.toFixed(2) ?? `${decimal(trail.percent ?? 0)}%`);

export function statusOf(order: Order): string {
  return STATUSES[order.status];
}

/** Such as `Buy 5 Limit 12.50 Adaptive, GTC`. Of an algorithm, IBKR shows no more than this. */
function inWords(order: Order, contract?: string): string {
  const { instrument, side, quantity, limitPrice, stopPrice, timeInForce, details } = order;
  const algorithm = details?.strategy ?? (details?.useAdaptive && "Adaptive");
  const price = priceText(instrument, limitPrice ?? stopPrice);
  const words = [side === "buy" ? "Buy" : "Sell", quantity, contract, typeName(order), price, algorithm];
  return `${words.filter(Boolean).join(" ")}, ${timeInForce === "DAY" ? "Day" : timeInForce}`;
}

export function liveOrderRow(kit: Kit, order: Order): Record<string, unknown> {
  const { conid, secType, names, side, limitPrice, averagePrice } = shownAs(kit, order);
  const [description1, description2] = names;
  const accountId = kit.accountOf(order).id;
  const { instrument, quantity, filledQuantity } = order;
  return {
    acct: accountId,
    account: accountId,
    orderId: Number(order.id),
    conid,
    conidex: conidex(order),
    ticker: tickerOf(instrument),
    description1,
    description2,
    orderDesc: inWords(order, description1),
    companyName: instrument.name,
    secType,
    listingExchange: instrument.exchange,
    cashCcy: instrument.currency,
    side: side.toUpperCase(),
    orderType: typeName(order),
    origOrderType: typeCode(order),
    price: priceText(instrument, limitPrice) ?? "",
    stop_price: priceText(instrument, order.stopPrice),
    auxPrice: trailText(order) ?? priceText(instrument, order.stopPrice),
    timeInForce: order.timeInForce === "DAY" ? "CLOSE" : order.timeInForce,
    outsideRTH: order.details?.outsideRTH,
    totalSize: quantity,
    totalCashSize: order.amount,
    filledQuantity,
    remainingQuantity: remaining(order),
    sizeAndFills: `${filledQuantity}/${quantity}`,
    avgPrice: filledQuantity > 0 ? priceText(instrument, averagePrice) : undefined,
    status: statusOf(order),
    // A rejected order stays Inactive, like one that has not been sent on yet.
    order_ccp_status: order.status === "rejected" ? "Rejected" : undefined,
    order_cancellation_by_system_reason: order.reason,
    order_ref: order.clientId,
    parentId: order.parentId === undefined ? undefined : Number(order.parentId),
    ocaGroupId: order.group,
    lastExecutionTime: timeDigits(order.updatedAt).slice(2),
    lastExecutionTime_r: order.updatedAt,
  };
}

export function orderStatusRow(kit: Kit, order: Order): object {
  const { conid, secType, names, side, limitPrice, averagePrice } = shownAs(kit, order);
  const [[first, second], { instrument, trail }] = [names, order];
  return {
    account: kit.accountOf(order).id,
    order_id: Number(order.id),
    conid,
    conidex: conidex(order),
    symbol: tickerOf(instrument),
    contract_description_1: first,
    contract_description_2: second,
    order_description: inWords(order),
    company_name: instrument.name,
    sec_type: secType,
    listing_exchange: instrument.exchange,
    currency: instrument.currency,
    side: sideLetter({ side }),
    order_type: typeCode(order),
    limit_price: priceText(instrument, limitPrice),
    stop_price: priceText(instrument, order.stopPrice),
    trailing_amount: trailText(order)?.replace("%", ""),
    trailing_amount_unit: trail && (trail.amount === undefined ? "%" : "amt"),
    oca_group_id: order.group,
    tif: order.timeInForce,
    outside_rth: order.details?.outsideRTH,
    all_or_none: order.details?.allOrNone,
    child_order_type: order.parentId === undefined ? "0" : "A",
    size: decimal(remaining(order)),
    total_size: decimal(order.quantity),
    cum_fill: decimal(order.filledQuantity),
    average_price: order.filledQuantity > 0 ? priceText(instrument, averagePrice) : undefined,
    order_status: statusOf(order),
    order_ccp_status: order.status === "rejected" ? "8" : "0",
    order_time: timeDigits(order.createdAt).slice(2),
    order_not_editable: !isWorking(order),
    cannot_cancel_order: !isWorking(order),
  };
}
