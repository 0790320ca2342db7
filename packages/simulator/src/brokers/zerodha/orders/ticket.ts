import type { Instrument, Kit, Ticket } from "../../../kit/index.js";
import { isDerivative, namesOf, tradable } from "../listings.js";
import { demand, type Fields } from "../wire.js";

export const ORDER_TYPES = { market: "MARKET", limit: "LIMIT", stop: "SL-M", stop_limit: "SL" } as const;

export function demandProduct(instrument: Instrument, product: unknown): string {
  const allowed: unknown[] = isDerivative(instrument) ? ["NRML", "MIS"] : ["CNC", "MIS", "MTF"];
  demand(allowed.includes(product), "The product is not allowed for this instrument");
  return String(product);
}

export function demandPrice({ market }: Kit, instrument: Instrument, value: unknown): number {
  const tickSize = market.tickSizeOf(instrument);
  const ticks = Number(value) / tickSize;
  demand(ticks > 0, "The price is missing");
  demand(Math.abs(ticks - Math.round(ticks)) < 1e-6, `The price must be a multiple of the tick size, ${tickSize}`);
  return Number(value);
}

/** Reads an order's fields, which a form gives as text. */
export function readTicket(kit: Kit, fields: Fields, variety: string): Ticket {
  const { transaction_type: side, validity = "DAY", tag } = fields;
  const instrument = tradable(kit, fields);
  const type = (Object.keys(ORDER_TYPES) as Ticket["type"][]).find((each) => ORDER_TYPES[each] === fields.order_type);
  const [quantity, { lotSize = 1 }, protection] = [
    Number(fields.quantity),
    instrument,
    Number(fields.market_protection),
  ];
  demand(type && (side === "BUY" || side === "SELL"), "The order type or the side is unknown");
  demand(quantity > 0 && quantity % lotSize === 0, `The quantity must be a multiple of ${lotSize}`);
  demand(
    validity === "DAY" || validity === "IOC" || (validity === "TTL" && Number(fields.validity_ttl) >= 1),
    "The validity is not valid",
  );
  demand(validity !== "IOC" || namesOf(instrument).exchange !== "MCX", "MCX takes no IOC order over the API");
  demand(tag === undefined || /^[a-z\d]{1,20}$/i.test(String(tag)), "A tag is at most 20 letters and digits");
  const hasLimit = type.endsWith("limit");
  demand(
    hasLimit || protection === -1 || (protection > 0 && protection <= 100),
    "A market order needs market protection",
  );
  return {
    instrument,
    side: side === "BUY" ? "buy" : "sell",
    type,
    quantity,
    limitPrice: hasLimit ? demandPrice(kit, instrument, fields.price) : undefined,
    stopPrice: type.startsWith("stop") ? demandPrice(kit, instrument, fields.trigger_price) : undefined,
    timeInForce: validity,
    immediate: validity === "IOC",
    clientId: tag?.toString(),
    details: {
      variety,
      product: demandProduct(instrument, fields.product),
      disclosed: Number(fields.disclosed_quantity ?? 0),
      minutes: Number(fields.validity_ttl ?? 0),
      protection: hasLimit ? undefined : protection === -1 ? 2 : protection,
    },
  };
}

/** Shares for delivery cannot be sold short. */
export function shortfallOf({ account }: Kit, { instrument, side, quantity, details }: Ticket): string | undefined {
  const held = account.position(instrument)?.quantity ?? 0;
  return side === "sell" && details?.product === "CNC" && quantity > held
    ? `The holding is only ${Math.max(held, 0)}`
    : undefined;
}
