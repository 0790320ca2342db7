// Types alone are imported here, so the names and summaries can be listed without loading zod.
import type { z } from "zod";
import type * as Schemas from "./schemas/index.js";

/** A `cancel` is a write that only takes orders back, so no limit or trouble of ours may hold it up. */
export type VerbEffect = "read" | "write" | "cancel" | "stream";

export interface VerbSchemas {
  /** The method's arguments before its options, in order. */
  readonly arguments: readonly [] | readonly [Schemas.VerbInput, ...Schemas.VerbInput[]];
  /** Its options, other than those that steer the call, such as `signal`. */
  readonly options?: readonly Schemas.VerbInput[];
  /** The result as JSON: an array for a list, and one event for a stream. */
  readonly output: z.ZodObject | z.ZodArray<z.ZodObject>;
}

export interface VerbEntry {
  readonly effect: VerbEffect;
  readonly summary: string;
  /** For a write: the method of `broker.describe` that takes its arguments, and tells a person what it would do. */
  readonly describe?: string;
  /** For a write: the read verb that takes its arguments, and asks the broker what it would cost. */
  readonly preview?: string;
  readonly schemas: (model: typeof Schemas) => VerbSchemas;
}

/** Each shared verb, once. The sidecar's routes, the MCP tools and the CLI's commands are made from it. */
export const verbTable = {
  accounts: {
    effect: "read",
    summary: "List the accounts of the log-in",
    schemas: ({ accountSchema }) => ({ arguments: [], output: accountSchema.array() }),
  },
  balances: {
    effect: "read",
    summary: "List an account's balances, one for each currency",
    schemas: ({ inputs, balanceSchema }) => ({ arguments: [inputs.accountId], output: balanceSchema.array() }),
  },
  positions: {
    effect: "read",
    summary: "List all of an account's positions",
    schemas: ({ inputs, positionSchema }) => ({ arguments: [inputs.accountId], output: positionSchema.array() }),
  },
  orders: {
    effect: "read",
    summary: "List orders: those of a range, or else the working ones and today's",
    schemas: ({ inputs, orderSchema }) => ({
      arguments: [inputs.accountId],
      options: [inputs.from, inputs.to, inputs.status],
      output: orderSchema.array(),
    }),
  },
  transactions: {
    effect: "read",
    summary: "List an account's transactions, by default of the last 30 days",
    schemas: ({ inputs, transactionSchema }) => ({
      arguments: [inputs.accountId],
      options: [inputs.from, inputs.to],
      output: transactionSchema.array(),
    }),
  },
  search: {
    effect: "read",
    summary: "Search for instruments",
    schemas: ({ inputs, instrumentSchema }) => ({ arguments: [inputs.query], output: instrumentSchema.array() }),
  },
  quotes: {
    effect: "read",
    summary: "Get a quote for each symbol",
    schemas: ({ inputs, quoteSchema }) => ({ arguments: [inputs.symbols], output: quoteSchema.array() }),
  },
  candles: {
    effect: "read",
    summary: "List candles, oldest first",
    schemas: ({ inputs, candleSchema }) => ({
      arguments: [inputs.symbol],
      options: [inputs.from, inputs.to, inputs.interval],
      output: candleSchema.array(),
    }),
  },
  optionChain: {
    effect: "read",
    summary: "Get the option contracts of one expiry",
    schemas: ({ inputs, optionChainSchema }) => ({
      arguments: [inputs.symbol],
      options: [inputs.expiry, inputs.strikes],
      output: optionChainSchema,
    }),
  },
  previewOrder: {
    effect: "read",
    summary: "Ask what an order would cost, without placing it",
    schemas: ({ inputs, orderPreviewSchema }) => ({
      arguments: [inputs.accountId, inputs.order],
      output: orderPreviewSchema,
    }),
  },
  placeOrder: {
    effect: "write",
    summary: "Place an order",
    describe: "order",
    preview: "previewOrder",
    schemas: ({ inputs, orderSchema }) => ({ arguments: [inputs.accountId, inputs.order], output: orderSchema }),
  },
  modifyOrder: {
    effect: "write",
    summary: "Change an order, which gives it a new id at some brokers",
    describe: "change",
    schemas: ({ inputs, orderSchema }) => ({
      arguments: [inputs.accountId, inputs.orderId, inputs.changes],
      output: orderSchema,
    }),
  },
  cancelOrder: {
    effect: "cancel",
    summary: "Ask for an order to be cancelled",
    describe: "cancellation",
    schemas: ({ inputs, cancellationSchema }) => ({
      arguments: [inputs.accountId, inputs.orderId],
      output: cancellationSchema,
    }),
  },
  streamQuotes: {
    effect: "stream",
    summary: "Follow quotes",
    schemas: ({ inputs, eventSchemas }) => ({ arguments: [inputs.symbols], output: eventSchemas.quote }),
  },
  streamOrders: {
    effect: "stream",
    summary: "Follow an account's order events",
    schemas: ({ inputs, eventSchemas }) => ({ arguments: [inputs.accountId], output: eventSchemas.order }),
  },
  streamPnl: {
    effect: "stream",
    summary: "Follow an account's profit and loss",
    schemas: ({ inputs, eventSchemas }) => ({ arguments: [inputs.accountId], output: eventSchemas.pnl }),
  },
} as const satisfies Record<string, VerbEntry>;
