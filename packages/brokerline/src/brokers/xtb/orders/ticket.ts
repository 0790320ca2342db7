import { compare, type Decimal, isDecimal, toNumber } from "../../../model/decimal.js";
import type { Order } from "../../../model/order.js";
import { type CheckedOrder, invalidOrder, type OrderRules } from "../../../orders/check.js";
import type { Schemas, Trade } from "../api.js";
import { definition } from "../definition.js";
import type { SymbolRecord } from "../market/symbols.js";
import { positionId } from "../trades.js";
import { endOfDay, lastSecondOf } from "./mapping.js";

export type Ticket = Schemas["TradeTicket"];

/** Prices at which the server closes a position. `"0"` removes one. */
export interface XtbStops {
  readonly stopLoss?: Decimal | undefined;
  readonly takeProfit?: Decimal | undefined;
  /** Makes the stop loss trail: xAPI's `offset`. */
  readonly trailingOffset?: number | undefined;
}

export interface XtbOrderExtra extends XtbStops {
  /** The moment at which a pending order lapses, where `goodTill` is too coarse. It overrides `timeInForce`. */
  readonly expiresAt?: Date | undefined;
}

export const TRANSACTION = { open: 0, close: 2, modify: 3, delete: 4 } as const;
export const STOP_FIELDS: readonly string[] = ["stopLoss", "takeProfit", "trailingOffset"];

export const RULES: OrderRules = {
  types: definition.capabilities.orderTypes,
  timesInForce: definition.capabilities.timesInForce,
  kinds: definition.capabilities.orderKinds,
  keepsTimeInForce: () => true,
  // 0 stands for "no order" in a ticket.
  orderId: /^[1-9]\d{0,18}$/,
  clientIds: { pattern: /^[\x20-\x7e]{1,100}$/, unique: false },
  extraFields: [...STOP_FIELDS, "expiresAt"],
};

const BUY_COMMANDS: Readonly<Record<string, number>> = { market: 0, limit: 2, stop: 4 };

function stopPrice(name: string, value: Decimal | undefined): number | undefined {
  if (value === undefined) return undefined;
  if (!isDecimal(value) || compare(value, "0") < 0)
    throw invalidOrder(`${name} must be a decimal string, and not negative`);
  return toNumber(value);
}

/** What is not given stays as in `kept`: a ticket that left a stop out would remove it. */
export function stopsOf(stops: XtbStops | undefined, kept: Trade | undefined): Pick<Ticket, "sl" | "tp" | "offset"> {
  const offset = stops?.trailingOffset ?? kept?.offset ?? 0;
  if (!Number.isSafeInteger(offset) || offset < 0) throw invalidOrder("trailingOffset must be a whole number");
  return {
    sl: stopPrice("stopLoss", stops?.stopLoss) ?? kept?.sl ?? 0,
    tp: stopPrice("takeProfit", stops?.takeProfit) ?? kept?.tp ?? 0,
    offset,
  };
}

function expirationOf(order: CheckedOrder<XtbOrderExtra>, now: number, kept: Trade | undefined): number {
  const expiresAt = order.extra?.expiresAt;
  // A change that names no new day keeps the order's own expiry, or takes `expiresAt` in its place.
  const goodTill = kept ? undefined : order.goodTill;
  if (goodTill !== undefined) {
    if (expiresAt !== undefined) throw invalidOrder("give either goodTill or expiresAt");
    if (order.type === "market") throw invalidOrder("a market order takes no goodTill");
    if (lastSecondOf(goodTill) <= now) throw invalidOrder(`goodTill has passed: ${goodTill}`);
    return lastSecondOf(goodTill);
  }
  if (kept && order.goodTill !== undefined && expiresAt === undefined) return lastSecondOf(order.goodTill);
  if (expiresAt !== undefined) {
    if (order.type === "market") throw invalidOrder("a market order takes no expiresAt");
    if (!(expiresAt instanceof Date && expiresAt.getTime() > now))
      throw invalidOrder("expiresAt must be a Date to come");
    return expiresAt.getTime();
  }
  if (order.type === "market" || order.timeInForce === "gtc") return 0;
  return kept?.expiration || endOfDay(now);
}

/** A ticket about a trade that exists. The server wants its terms again, even to delete it. */
export function ticketFor(trade: Trade, type: Ticket["type"]): Ticket {
  const { symbol, volume, open_price: price = 1, customComment } = trade;
  const terms = { symbol: symbol ?? "", volume, price, customComment: customComment ?? undefined };
  return { ...terms, cmd: trade.cmd as Ticket["cmd"], type, order: BigInt(positionId(trade)) };
}

export function toTicket(
  order: CheckedOrder<XtbOrderExtra>,
  listing: SymbolRecord,
  now: number,
  replacing: Order<Trade> | undefined,
  setsTimeInForce = false,
): Ticket {
  if (replacing && replacing.type !== order.type) throw invalidOrder("a change cannot alter the type at this broker");
  const named = order.limitPrice ?? order.stopPrice;
  const cmd = ((BUY_COMMANDS[order.type] ?? 0) + Number(order.side === "sell")) as Ticket["cmd"];
  const opening = { cmd, type: TRANSACTION.open, order: 0, symbol: listing.symbol, customComment: order.clientOrderId };
  return {
    ...(replacing ? ticketFor(replacing.raw, TRANSACTION.modify) : opening),
    ...stopsOf(order.extra, replacing?.raw),
    volume: toNumber(order.quantity),
    // A market order needs a price too, though any will do.
    price: named === undefined ? (order.side === "buy" ? listing.ask : listing.bid) || 1 : toNumber(named),
    expiration: expirationOf(order, now, setsTimeInForce ? undefined : replacing?.raw),
  };
}
