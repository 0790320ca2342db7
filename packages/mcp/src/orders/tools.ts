import {
  cancellationSchema,
  orderChangesSchema,
  orderPreviewSchema,
  orderRequestSchema,
  orderSchema,
} from "@brokerline/server/model";
import { type Broker, BrokerError, type CallOptions, isBrokerError, type Order, type OrderRequest } from "brokerline";
import { z } from "zod";
import { accountId, name, type Tool } from "../tools/tool.js";
import { factsOf, orderFacts, whereFacts } from "./description.js";
import { outcomeSchema } from "./outcomes.js";
import { refuseAnswers, withQuestions } from "./questions.js";
import { type OrderParts, twoSteps } from "./two-steps.js";

const orderId = name.describe("An id from list_orders.");
const current = orderSchema.describe("The order as it is now.");

const UNCHECKED = "This broker has no preview, so it sees the order only when it is sent.";

async function findOpen(broker: Broker, accountId: string, orderId: string, options: CallOptions): Promise<Order> {
  for await (const order of broker.orders?.(accountId, { ...options, status: "open" }) ?? []) {
    if (order.id === orderId) return order;
  }
  throw new BrokerError("not_found", `Account ${accountId} has no open order ${orderId}`);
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
    facts: { ...orderFacts, estimate: orderPreviewSchema.optional(), note: z.string().optional() },
    result: orderSchema,
    async preview({ accountId, order }, options) {
      refuseAnswers(order);
      const approved = await broker.describe?.order(accountId, order as OrderRequest, options);
      const estimate = await previewOrder?.(accountId, order as OrderRequest, options);
      return { approved, facts: { ...factsOf(approved), estimate, note: previewOrder ? undefined : UNCHECKED } };
    },
    send: ({ accountId, order }, call, options) =>
      placeOrder(accountId, withQuestions(broker, order, call) as OrderRequest, options),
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
    facts: { current, ...orderFacts },
    result: orderSchema.describe("Some brokers give a changed order a new id."),
    async preview({ accountId, orderId, changes }, options) {
      refuseAnswers(changes);
      const approved = await broker.describe?.change(accountId, orderId, changes, options);
      const current = approved?.current ?? (await findOpen(broker, accountId, orderId, options));
      return { approved, facts: { current, ...factsOf(approved) } };
    },
    send: ({ accountId, orderId, changes }, call, options) =>
      modifyOrder(accountId, orderId, withQuestions(broker, changes, call), options),
  });
}

function cancelling(parts: OrderParts): Tool[] {
  const { broker } = parts;
  const { cancelOrder } = broker;
  if (!cancelOrder) return [];
  return twoSteps(parts, {
    names: ["preview_cancel_order", "cancel_order"],
    noun: "a cancellation of an order",
    terms: z.strictObject({ accountId, orderId }),
    facts: { current: current.optional(), ...whereFacts },
    result: cancellationSchema.describe("The broker took the request. The order can still fill first."),
    async preview({ accountId, orderId }, options) {
      const described = await broker.describe?.cancellation(accountId, orderId, options);
      const isOpen = described?.current !== undefined && described.warnings.length === 0;
      // A book that cannot be read stops no cancellation. One that shows no such open order does.
      const current = isOpen
        ? described.current
        : await findOpen(broker, accountId, orderId, options).catch((error: unknown) => {
            if (!described || isBrokerError(error, "not_found", "aborted")) throw error;
          });
      return { facts: { ...factsOf(described), current } };
    },
    send: ({ accountId, orderId }, _call, options) => cancelOrder(accountId, orderId, options),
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
