import { randomUUID } from "node:crypto";
import type { Instrument, Kit, Ticket } from "../../../kit/index.js";
import { round } from "../../../kit/internal.js";
import { listed, lotOf } from "../listings.js";
import { demand, type Fields, USER_ID } from "../wire.js";

/** By Fyers' number, less one. */
export const ORDER_TYPES = ["limit", "market", "stop", "stop_limit"] as const;

export const queueId = (): string => randomUUID();

export function demandProduct(product: unknown): string {
  demand(typeof product === "string" && /^(CNC|INTRADAY|MARGIN|MTF)$/.test(product), "The product is not valid");
  return product;
}

export function demandQuantity(instrument: Instrument, qty: unknown): number {
  demand(typeof qty === "number" && qty > 0 && qty % lotOf(instrument) === 0, "The quantity must be whole lots");
  return qty;
}

/** The type and the prices that it uses. The others must be 0. */
export function readPricing(body: Fields): Pick<Ticket, "type" | "limitPrice" | "stopPrice"> {
  const type = ORDER_TYPES[Number(body.type) - 1];
  demand(type, "The order type is not valid");
  const price = (value: unknown, isUsed: boolean): number | undefined => {
    demand(typeof value === "number" && (isUsed ? value > 0 : value === 0), "A price does not fit the order type");
    demand(round(value) === value, "A price is not a multiple of the tick size");
    return value || undefined;
  };
  const limitPrice = price(body.limitPrice, type.endsWith("limit"));
  return { type, limitPrice, stopPrice: price(body.stopPrice, type.startsWith("stop")) };
}

export function readTicket(kit: Kit, body: Fields): Ticket {
  const { side, validity, orderTag, offlineOrder, disclosedQty, stopLoss, takeProfit } = body;
  const instrument = listed(kit, body.symbol);
  demand(instrument.kind !== "index", "An index cannot be traded");
  demand(side === 1 || side === -1, "The side is not valid");
  demand(validity === "DAY" || validity === "IOC", "The validity is not valid");
  demand(offlineOrder !== true, "An AMO order is not supported through the API");
  const isTag = typeof orderTag === "string" && /^[a-z\d]{1,30}$/i.test(orderTag);
  demand(orderTag === undefined || (isTag && orderTag !== USER_ID && orderTag !== "Untagged"), "The tag is not valid");
  return {
    instrument,
    side: side === 1 ? "buy" : "sell",
    quantity: demandQuantity(instrument, body.qty),
    ...readPricing(body),
    timeInForce: validity,
    immediate: validity === "IOC",
    clientId: orderTag,
    details: { productType: demandProduct(body.productType), disclosedQty, stopLoss, takeProfit, id_fyers: queueId() },
  };
}
