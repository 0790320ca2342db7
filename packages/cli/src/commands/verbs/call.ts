import {
  accountSchema,
  balanceSchema,
  bracketResultSchema,
  cancellationResultSchema,
  cancellationSchema,
  candleSchema,
  depthSchema,
  fillSchema,
  inputs,
  instrumentSchema,
  ocoResultSchema,
  optionChainSchema,
  orderPreviewSchema,
  orderSchema,
  positionSchema,
  quoteSchema,
  transactionSchema,
  type Verb,
} from "brokerline/model";
import { spell, type VerbValues } from "brokerline/model/internal";
import { z } from "zod";
import * as views from "../../output/views.js";
import type { Connection } from "../connection.js";

const VIEWS = new Map<z.ZodType, views.View>([
  [accountSchema, views.ACCOUNTS],
  [balanceSchema, views.BALANCES],
  [positionSchema, views.POSITIONS],
  [orderSchema, views.ORDERS],
  [fillSchema, views.FILLS],
  [depthSchema, views.LEVELS],
  [bracketResultSchema, views.LEGS],
  [ocoResultSchema, views.LEGS],
  [cancellationResultSchema, views.CANCELLATION_RESULTS],
  [transactionSchema, views.TRANSACTIONS],
  [instrumentSchema, views.INSTRUMENTS],
  [quoteSchema, views.QUOTES],
  [candleSchema, views.CANDLES],
  [optionChainSchema, views.CONTRACTS],
  [orderPreviewSchema, views.PREVIEW],
  [cancellationSchema, views.CANCELLATIONS],
]);

/** A result with no view of its own shows each field of its schema. */
export function viewOf({ name, output }: Verb): views.View {
  const row = output instanceof z.ZodArray ? output.element : output;
  const fields = Object.keys(row.shape).filter((field) => field !== "raw");
  return VIEWS.get(row) ?? views.view<VerbValues>(spell(name, " "), fields);
}

/** Adds the account to the values of a verb that takes one. */
export async function withAccount(verb: Verb, values: VerbValues, connection: Connection): Promise<VerbValues> {
  return verb.arguments.includes(inputs.accountId) ? { ...values, accountId: await connection.account() } : values;
}
