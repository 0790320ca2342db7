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
  /** For a write: the method of `broker.describe` that takes its arguments and options, and tells a person what it would do. */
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
  order: {
    effect: "read",
    summary: "Get one order",
    schemas: ({ inputs, orderSchema }) => ({ arguments: [inputs.accountId, inputs.orderId], output: orderSchema }),
  },
  waitForOrder: {
    effect: "read",
    summary: "Wait until an order, or the one that replaces it, can no longer fill",
    schemas: ({ inputs, orderSchema }) => ({
      arguments: [inputs.accountId, inputs.orderId],
      options: [inputs.timeoutMs],
      output: orderSchema,
    }),
  },
  fills: {
    effect: "read",
    summary: "List an account's executions, oldest first, by default of the last 30 days",
    schemas: ({ inputs, input, fillSchema }) => ({
      arguments: [inputs.accountId],
      options: [
        inputs.from,
        inputs.to,
        input("orderId", inputs.orderId.schema.optional().describe("Keeps the fills of this order.")),
      ],
      output: fillSchema.array(),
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
  instrument: {
    effect: "read",
    summary: "Get an instrument's terms, such as its multiplier, tick and lot",
    schemas: ({ inputs, instrumentSchema }) => ({ arguments: [inputs.symbol], output: instrumentSchema }),
  },
  quotes: {
    effect: "read",
    summary: "Get a quote for each symbol",
    schemas: ({ inputs, quoteSchema }) => ({ arguments: [inputs.symbols], output: quoteSchema.array() }),
  },
  depth: {
    effect: "read",
    summary: "Get the order book of an instrument, best prices first",
    schemas: ({ inputs, depthSchema }) => ({ arguments: [inputs.symbol], output: depthSchema }),
  },
  marketClock: {
    effect: "read",
    summary: "Tell whether a market is open, and when it next opens and closes",
    schemas: ({ input, z, marketClockSchema }) => ({
      arguments: [],
      options: [
        input("exchange", z.string().min(1).optional().describe("Default: the broker's main market for shares.")),
      ],
      output: marketClockSchema,
    }),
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
  previewBracket: {
    effect: "read",
    summary: "Ask what a bracket would cost, without placing it",
    schemas: ({ inputs, orderPreviewSchema }) => ({
      arguments: [inputs.accountId, inputs.bracket],
      output: orderPreviewSchema,
    }),
  },
  placeBracket: {
    effect: "write",
    summary: "Place an order with a take-profit, a stop-loss or both",
    describe: "bracket",
    preview: "previewBracket",
    schemas: ({ inputs, bracketResultSchema }) => ({
      arguments: [inputs.accountId, inputs.bracket],
      output: bracketResultSchema,
    }),
  },
  previewOco: {
    effect: "read",
    summary: "Ask what a one-cancels-other pair would cost, without placing it",
    schemas: ({ inputs, orderPreviewSchema }) => ({
      arguments: [inputs.accountId, inputs.orders],
      output: orderPreviewSchema,
    }),
  },
  placeOco: {
    effect: "write",
    summary: "Place two orders, of which only one can fill",
    describe: "oco",
    preview: "previewOco",
    schemas: ({ inputs, ocoResultSchema }) => ({
      arguments: [inputs.accountId, inputs.orders],
      output: ocoResultSchema,
    }),
  },
  previewSpread: {
    effect: "read",
    summary: "Ask what a spread would cost, without placing it",
    schemas: ({ inputs, orderPreviewSchema }) => ({
      arguments: [inputs.accountId, inputs.spread],
      output: orderPreviewSchema,
    }),
  },
  placeSpread: {
    effect: "write",
    summary: "Place several contracts as one order, at one net price",
    describe: "spread",
    preview: "previewSpread",
    schemas: ({ inputs, orderSchema }) => ({ arguments: [inputs.accountId, inputs.spread], output: orderSchema }),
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
  cancelAllOrders: {
    effect: "cancel",
    summary: "Ask for every working order of an account to be cancelled",
    describe: "allCancellations",
    schemas: ({ inputs, cancellationResultSchema }) => ({
      arguments: [inputs.accountId],
      output: cancellationResultSchema.array(),
    }),
  },
  closePosition: {
    effect: "write",
    summary: "Close a position, or part of it",
    describe: "closing",
    schemas: ({ inputs, input, z, decimal, orderSchema }) => ({
      arguments: [inputs.accountId, inputs.position],
      options: [
        input("quantity", decimal.optional().describe("How much to close, above zero. Default: all of it.")),
        inputs.limitPrice,
        input(
          "cancelOrders",
          z.boolean().optional().describe("First cancel the working orders that would close it too."),
        ),
      ],
      output: orderSchema,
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
