import {
  accountSchema,
  balanceSchema,
  healthSchema,
  orderSchema,
  positionSchema,
  transactionSchema,
} from "@brokerline/server/model";
import type { Broker } from "brokerline";
import { z } from "zod";
import type { Pager } from "./pager.js";
import { accountId, range, type Tool, tool } from "./tool.js";

export function accountTools(broker: Broker, pager: Pager): Tool[] {
  const { accounts, balances, positions, orders, transactions } = broker;
  return [
    tool({
      name: "check_health",
      title: "Check the connection",
      description: "Names the broker, and tries each step from the network to the account. Use it when calls fail.",
      input: z.strictObject({}),
      output: healthSchema.extend({ broker: z.string() }),
      run: async (_input, { signal }) => ({ broker: broker.name, ...(await broker.health({ signal })) }),
    }),
    accounts &&
      pager.tool({
        name: "list_accounts",
        title: "List accounts",
        description: "The accounts of this log-in. Other tools take their ids.",
        input: {},
        item: accountSchema,
        read: (_input, options) => accounts(options),
      }),
    balances &&
      pager.tool({
        name: "list_balances",
        title: "List balances",
        description: "An account's cash, equity and buying power, once for each currency.",
        input: { accountId },
        item: balanceSchema,
        read: (input, options) => balances(input.accountId, options),
      }),
    positions &&
      pager.tool({
        name: "list_positions",
        title: "List positions",
        description: "What an account holds.",
        input: { accountId },
        item: positionSchema,
        read: (input, options) => positions(input.accountId, options),
      }),
    orders &&
      pager.tool({
        name: "list_orders",
        title: "List orders",
        description: "An account's orders. Without a range: every working order, and today's finished ones.",
        input: {
          accountId,
          status: z.enum(["open", "all"]).optional().describe("open keeps those that can still fill. Default: all."),
          ...range,
        },
        item: orderSchema,
        read: ({ accountId, ...filter }, options) => orders(accountId, { ...filter, ...options }),
      }),
    transactions &&
      pager.tool({
        name: "list_transactions",
        title: "List transactions",
        description: "An account's trades, dividends, interest, fees and transfers. Without a range: the last 30 days.",
        input: { accountId, ...range },
        item: transactionSchema,
        read: ({ accountId, ...filter }, options) => transactions(accountId, { ...filter, ...options }),
      }),
  ].filter((offered) => offered !== undefined);
}
