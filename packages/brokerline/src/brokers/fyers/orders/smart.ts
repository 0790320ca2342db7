import { BrokerError } from "../../../core/errors.js";
import type { Order } from "../../../model/order.js";
import { checkOrderId } from "../../../orders/check.js";
import { enforceGuards } from "../../../orders/guards.js";
import type { OrderVenue, VenueCall } from "../../../orders/venue.js";
import { type List, list } from "../../../paging/list.js";
import { pages, rowsOf } from "../../../paging/pages.js";
import type { Schemas } from "../api.js";
import type { Parts } from "../parts.js";
import { fromEpoch } from "../values.js";
import { toOrder } from "./mapping.js";
import { type Send, type SmartExtra, toSend } from "./strategies.js";
import { RULES, TYPE_CODES } from "./ticket.js";
import { instrumentFor, toReceipt } from "./venue.js";

type Row = Schemas["SmartOrder"];

const FLOW_ID = { orderId: /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i };

function fromRow(accountId: string, raw: Row): Order<Row> {
  const { limitPrice: limit, stopPrice: stop } = raw;
  const type = stop ? (limit ? "stop_limit" : "stop") : limit ? "limit" : "market";
  return toOrder(accountId, raw, {
    id: raw.flowId,
    side: raw.side,
    type: TYPE_CODES[type],
    status: raw.status,
    limit,
    stop,
    // A recurring purchase by amount has no quantity.
    quantity: raw.qty ?? 0,
    filled: raw.filledQty,
    createdAt: fromEpoch(raw.createdTime),
    updatedAt: fromEpoch(raw.updatedTime),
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

async function findSmartOrder(parts: Parts, flowId: string, call: VenueCall): Promise<Order<Row> | undefined> {
  return (await smartOrders(parts, call).all()).find(({ id }) => id === flowId);
}

export function smartVenue(parts: Parts): OrderVenue<SmartExtra, Send, Row> {
  return {
    ...FLOW_ID,
    types: RULES.types,
    timesInForce: ["day"],
    keepsTimeInForce: () => true,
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
    find: (flowId, call) => findSmartOrder(parts, flowId, call),
  };
}

/** It may have been entered elsewhere, so the guards see it before the market does. */
async function guardResumption(parts: Parts, flowId: string, call: VenueCall): Promise<void> {
  const paused = await findSmartOrder(parts, flowId, call);
  if (!paused) throw new BrokerError("not_found", `There is no smart order ${flowId} to resume`);
  const { side = "buy", quantity } = paused;
  if (quantity === "0")
    throw new BrokerError("order_blocked", `Guards cannot check ${flowId}, which names no quantity`);
  await enforceGuards(parts.guards, { side, quantity }, await instrumentFor(parts, paused, call));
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
  if (operation === "resumeSmartOrder" && parts.guards) await guardResumption(parts, flowId, call);
  return parts.transport.call(operation, { body: { flowId }, signal: call.signal });
}
