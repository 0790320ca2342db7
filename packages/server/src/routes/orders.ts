import type { OrderRequest } from "brokerline";
import { z } from "zod";
import {
  cancellationSchema,
  orderChangesSchema,
  orderPreviewSchema,
  orderRequestSchema,
  orderSchema,
} from "../model/order.js";
import { rangeOf, rangeParameters } from "./range.js";
import { type Route, verbRoute } from "./route.js";

/** The facade checks that an order has exactly the prices that its type needs. */
const asOrder = (body: z.output<typeof orderRequestSchema>): OrderRequest<unknown> => body as OrderRequest<unknown>;

export const orderRoutes: readonly Route[] = [
  verbRoute({
    verb: "orders",
    method: "GET",
    path: "/v1/accounts/{accountId}/orders",
    summary: "List orders: those of a range, or else the working ones and today's",
    query: { ...rangeParameters, status: z.enum(["open", "all"]).default("all") },
    reply: z.array(orderSchema),
    run: (broker, { accountId, query, signal }) =>
      broker.orders(accountId, { ...rangeOf(query), status: query.status, signal }).all(),
  }),
  verbRoute({
    verb: "previewOrder",
    method: "POST",
    path: "/v1/accounts/{accountId}/order-previews",
    summary: "Ask what an order would cost, without placing it",
    body: orderRequestSchema,
    reply: orderPreviewSchema,
    run: (broker, { accountId, body, signal }) => broker.previewOrder(accountId, asOrder(body), { signal }),
  }),
  verbRoute({
    verb: "placeOrder",
    kind: "write",
    method: "POST",
    path: "/v1/accounts/{accountId}/orders",
    summary: "Place an order",
    body: orderRequestSchema,
    status: 201,
    reply: orderSchema,
    run: (broker, { accountId, body, idempotencyKey }) =>
      broker.placeOrder(accountId, asOrder(body), { idempotencyKey }),
  }),
  verbRoute({
    verb: "modifyOrder",
    kind: "write",
    method: "PATCH",
    path: "/v1/accounts/{accountId}/orders/{orderId}",
    summary: "Change an order, which gives it a new id at some brokers",
    body: orderChangesSchema,
    reply: orderSchema,
    run: (broker, { accountId, orderId, body, idempotencyKey }) =>
      broker.modifyOrder(accountId, orderId, body, { idempotencyKey }),
  }),
  verbRoute({
    verb: "cancelOrder",
    kind: "write",
    method: "DELETE",
    path: "/v1/accounts/{accountId}/orders/{orderId}",
    summary: "Ask for an order to be cancelled",
    reply: cancellationSchema,
    run: (broker, { accountId, orderId, idempotencyKey }) => broker.cancelOrder(accountId, orderId, { idempotencyKey }),
  }),
];
