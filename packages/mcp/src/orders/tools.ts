import {
  cancellationSchema,
  orderChangesSchema,
  orderPreviewSchema,
  orderRequestSchema,
  orderSchema,
} from "@brokerline/server/model";
import { type Broker, BrokerError, type CallOptions, type Order, type OrderRequest } from "brokerline";
import { z } from "zod";
import { accountId, name, type Tool } from "../tools/tool.js";
import { outcomeSchema } from "./outcomes.js";
import { refuseAnswers, withQuestions } from "./questions.js";
import { type OrderParts, twoSteps } from "./two-steps.js";

const orderId = name.describe("An id from list_orders.");
const current = orderSchema.describe("The order as it is now.");

const UNCHECKED = "This broker has no preview, so the order is checked only when it is sent.";
const BY_ID = "instrumentId decides what is traded, whatever symbol says.";

async function findOpen(
  broker: Broker,
  terms: { accountId: string; orderId: string },
  options: CallOptions,
): Promise<{ current: Order }> {
  for await (const order of broker.orders?.(terms.accountId, { ...options, status: "open" }) ?? []) {
    if (order.id === terms.orderId) return { current: order };
  }
  throw new BrokerError("not_found", `Account ${terms.accountId} has no open order ${terms.orderId}`);
}

function placing(parts: OrderParts): Tool[] {
  const { broker } = parts;
  const { placeOrder, previewOrder } = broker;
  if (!placeOrder) return [];
  // The schema is flat; the facade checks the prices against the type.
  return twoSteps(parts, {
    names: ["preview_order", "place_order"],
    noun: "a new order",
    terms: z.strictObject({ accountId, order: orderRequestSchema }),
    facts: { estimate: orderPreviewSchema.optional(), note: z.string().optional() },
    result: orderSchema,
    async preview({ accountId, order }, options) {
      refuseAnswers(order);
      const note = [!previewOrder && UNCHECKED, order.instrumentId !== undefined && BY_ID].filter(Boolean).join(" ");
      return { estimate: await previewOrder?.(accountId, order as OrderRequest, options), note: note || undefined };
    },
    send: ({ accountId, order }, call) => placeOrder(accountId, withQuestions(broker, order, call) as OrderRequest),
  });
}

function changing(parts: OrderParts): Tool[] {
  const { broker } = parts;
  const { modifyOrder } = broker;
  if (!modifyOrder) return [];
  const changes = orderChangesSchema.refine((given) => Object.keys(given).length > 0, "Expected at least one change");
  return twoSteps(parts, {
    names: ["preview_modify_order", "modify_order"],
    noun: "a change of an order",
    terms: z.strictObject({ accountId, orderId, changes }),
    facts: { current },
    result: orderSchema.describe("Some brokers give a changed order a new id."),
    preview(terms, options) {
      refuseAnswers(terms.changes);
      return findOpen(broker, terms, options);
    },
    send: (terms, call) => modifyOrder(terms.accountId, terms.orderId, withQuestions(broker, terms.changes, call)),
  });
}

function cancelling(parts: OrderParts): Tool[] {
  const { cancelOrder } = parts.broker;
  if (!cancelOrder) return [];
  return twoSteps(parts, {
    names: ["preview_cancel_order", "cancel_order"],
    noun: "a cancellation of an order",
    terms: z.strictObject({ accountId, orderId }),
    facts: { current },
    result: cancellationSchema.describe("The broker took the request. The order can still fill first."),
    preview: (terms, options) => findOpen(parts.broker, terms, options),
    send: (terms) => cancelOrder(terms.accountId, terms.orderId),
  });
}

export function orderTools(parts: OrderParts): Tool[] {
  const tools = [...placing(parts), ...changing(parts), ...cancelling(parts)];
  if (tools.length === 0) return [];
  const outcomes = parts.pager.tool({
    name: "list_order_outcomes",
    title: "List what was sent",
    description:
      "What became of each order, change and cancellation since this server started, newest first. Use it after a " +
      "call that was cancelled or timed out.",
    input: {},
    item: outcomeSchema,
    read: () => parts.outcomes.newestFirst(),
  });
  return [...tools, outcomes];
}
