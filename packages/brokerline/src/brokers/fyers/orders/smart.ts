import type { Decimal } from "../../../model/decimal.js";
import type { Order, OrderRequest } from "../../../model/order.js";
import { type CheckedOrder, checkOrderId, invalidOrder } from "../../../orders/check.js";
import { enforceGuards } from "../../../orders/guards.js";
import type { OrderVenue, VenueCall } from "../../../orders/venue.js";
import { type List, list } from "../../../paging/list.js";
import { pages, rowsOf } from "../../../paging/pages.js";
import type { Parts, Schemas } from "../parts.js";
import { fromEpoch, signOf, toEpoch } from "../values.js";
import { toOrder } from "./mapping.js";
import {
  optionalAmount,
  type Product,
  positiveAmount,
  productFor,
  RULES,
  TYPE_CODES,
  wholeQuantity,
} from "./ticket.js";
import { instrumentFor, toReceipt } from "./venue.js";

type Row = Schemas["SmartOrder"];
type Send = (signal: AbortSignal | undefined) => Promise<Schemas["Acknowledgement"]>;

type Strategy =
  /** For a limit or stop-limit order: what happens if it has not filled by `until`. */
  | { readonly kind: "limit"; readonly until: Date; readonly onExpiry: "cancel" | "market" }
  /** For a stop or stop-limit order: the stop follows the price in steps of `by`. */
  | { readonly kind: "trail"; readonly by: Decimal; readonly targetPrice?: Decimal | undefined }
  /** For a limit or market order: `stepQuantity` is entered each time that the price has moved by `stepPrice`. */
  | {
      readonly kind: "step";
      readonly initialQuantity?: Decimal | undefined;
      readonly stepQuantity: Decimal;
      readonly stepPrice: Decimal;
      /** Fyers' own number for which way the price must move. */
      readonly direction: number;
      readonly from: Date;
      readonly until: Date;
    };

interface SmartExtra {
  readonly strategy: Strategy;
  readonly product?: Product | undefined;
}

/** An order that Fyers works on its own servers. */
export type FyersSmartOrder = OrderRequest<SmartExtra> & { readonly extra: SmartExtra };

export const FLOW_ID = { orderId: /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i };

function epoch(name: string, time: unknown): number {
  if (time instanceof Date && time.getTime() > 0) return toEpoch(time);
  throw invalidOrder(`${name} must be a Date`);
}

function toSend({ transport }: Parts, order: CheckedOrder<SmartExtra>, symbol: string): Send {
  const { type, extra: { strategy, product } = {} as Partial<SmartExtra> } = order;
  const [limitPrice, stopPrice] = [
    optionalAmount("limitPrice", order.limitPrice),
    optionalAmount("stopPrice", order.stopPrice),
  ];
  const common = {
    symbol,
    side: signOf(order.side),
    qty: wholeQuantity(order.quantity),
    productType: productFor(symbol, product),
  };
  const orderType = limitPrice === undefined ? TYPE_CODES.market : TYPE_CODES.limit;
  if (strategy?.kind === "limit" && limitPrice) {
    if (strategy.onExpiry !== "cancel" && strategy.onExpiry !== "market")
      throw invalidOrder('onExpiry must be "cancel" or "market"');
    const deadline = {
      endTime: epoch("until", strategy.until),
      onExp: strategy.onExpiry === "cancel" ? 1 : 2,
    } as const;
    const body = { ...common, ...deadline, orderType: stopPrice ? 4 : 1, limitPrice, stopPrice } as const;
    return (signal) => transport.call("placeSmartLimit", { body, signal });
  }
  if (strategy?.kind === "trail" && stopPrice) {
    const trail = {
      jump_diff: positiveAmount("by", strategy.by),
      target_price: optionalAmount("targetPrice", strategy.targetPrice),
    };
    const body = { ...common, ...trail, orderType, limitPrice, stopPrice };
    return (signal) => transport.call("placeSmartTrail", { body, signal });
  }
  if (strategy?.kind !== "step" || stopPrice)
    throw invalidOrder(`extra.strategy must be of a kind that fits a ${type} order`);
  const { initialQuantity, stepQuantity, stepPrice, direction } = strategy;
  if (!Number.isInteger(direction)) throw invalidOrder("direction must be a whole number");
  const body = {
    ...{
      ...common,
      orderType,
      limitPrice,
      direction,
      startTime: epoch("from", strategy.from),
      endTime: epoch("until", strategy.until),
    },
    initQty: initialQuantity === undefined ? undefined : wholeQuantity(initialQuantity, "initialQuantity"),
    ...{ avgqty: wholeQuantity(stepQuantity, "stepQuantity"), avgdiff: positiveAmount("stepPrice", stepPrice) },
  };
  return (signal) => transport.call("placeSmartStep", { body, signal });
}

function fromRow(accountId: string, raw: Row): Order<Row> {
  const { limitPrice: limit, stopPrice: stop } = raw;
  const type = stop ? (limit ? "stop_limit" : "stop") : limit ? "limit" : "market";
  return toOrder(accountId, raw, {
    ...{ id: raw.flowId, symbol: raw.symbol, side: raw.side, type: TYPE_CODES[type], status: raw.status, limit, stop },
    // A recurring purchase by amount has no quantity.
    ...{ quantity: raw.qty ?? 0, filled: raw.filledQty },
    ...{ createdAt: fromEpoch(raw.createdTime), updatedAt: fromEpoch(raw.updatedTime) },
  });
}

export function smartOrders(parts: Parts, call: VenueCall): List<Order<Row>> {
  return list(() =>
    pages<Order<Row>>({
      what: "smart orders",
      key: ({ id }) => id,
      async read({ index }) {
        await parts.checkAccount(call);
        const page = await parts.transport.call("getSmartOrders", {
          query: { page_no: index + 1 },
          signal: call.signal,
        });
        return {
          rows: rowsOf(page.orderBook, "smart orders").map((row) => fromRow(call.accountId, row)),
          total: page.filterCount,
        };
      },
    }),
  );
}

export function smartVenue(parts: Parts): OrderVenue<SmartExtra, Send, Row> {
  return {
    ...FLOW_ID,
    types: RULES.types,
    timesInForce: ["day"],
    extraFields: ["strategy", "product"],
    async prepare(order, call) {
      const instrument = await instrumentFor(parts, order, call);
      const ticket = toSend(parts, order, instrument.symbol);
      // A strategy can carry an order past its limit, so it must also pass at the market's price.
      await enforceGuards(parts.guards, { side: order.side, quantity: order.quantity }, instrument);
      return { instrument, ticket };
    },
    place: async (send, { signal }) => toReceipt(await send(signal)),
    cancel: (flowId, call) => steerSmartOrder(parts, "cancelSmartOrder", flowId, call),
    recent: (_since, call) => smartOrders(parts, call).all(),
    find: async (flowId, call) => (await smartOrders(parts, call).all()).find(({ id }) => id === flowId),
  };
}

export async function steerSmartOrder(
  parts: Parts,
  operation: "pauseSmartOrder" | "resumeSmartOrder" | "cancelSmartOrder",
  flowId: string,
  call: VenueCall,
): Promise<Schemas["Acknowledgement"]> {
  parts.gate.assertOpen(operation);
  checkOrderId(flowId, FLOW_ID);
  await parts.checkAccount(call);
  return parts.transport.call(operation, { body: { flowId }, signal: call.signal });
}
