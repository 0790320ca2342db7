import { z } from "zod";
import { accountSchema, balanceSchema, positionSchema, transactionSchema } from "../model/account.js";
import { rangeOf, rangeParameters } from "./range.js";
import { type Route, verbRoute } from "./route.js";

export const accountRoutes: readonly Route[] = [
  verbRoute({
    verb: "accounts",
    method: "GET",
    path: "/v1/accounts",
    summary: "List the accounts of the log-in",
    reply: z.array(accountSchema),
    run: (broker, { signal }) => broker.accounts({ signal }),
  }),
  verbRoute({
    verb: "balances",
    method: "GET",
    path: "/v1/accounts/{accountId}/balances",
    summary: "List an account's balances, one for each currency",
    reply: z.array(balanceSchema),
    run: (broker, { accountId, signal }) => broker.balances(accountId, { signal }),
  }),
  verbRoute({
    verb: "positions",
    method: "GET",
    path: "/v1/accounts/{accountId}/positions",
    summary: "List all of an account's positions",
    reply: z.array(positionSchema),
    run: (broker, { accountId, signal }) => broker.positions(accountId, { signal }).all(),
  }),
  verbRoute({
    verb: "transactions",
    method: "GET",
    path: "/v1/accounts/{accountId}/transactions",
    summary: "List an account's transactions, by default of the last 30 days",
    query: rangeParameters,
    reply: z.array(transactionSchema),
    run: (broker, { accountId, query, signal }) => broker.transactions(accountId, { ...rangeOf(query), signal }).all(),
  }),
];
