import type { Decimal } from "../model/decimal.js";
import type { OrderRequest, OrderStatus } from "../model/order.js";
import { invalidOrder } from "./check.js";

/** An entry with exits that start to work once it fills. At least one exit is needed. */
export interface Bracket<Extra = never> {
  readonly entry: OrderRequest<Extra>;
  /** The limit price of the exit at a gain. */
  readonly takeProfit?: Decimal | undefined;
  /** The stop price of the exit at a loss. */
  readonly stopLoss?: Decimal | undefined;
}

export interface BracketLeg {
  role: "entry" | "exit";
  /** Absent from a leg that failed before it had one. */
  id?: string | undefined;
  status: OrderStatus;
  message?: string | undefined;
  raw: unknown;
}

export interface BracketResult {
  /** False when the broker took some legs and not others: the entry may then be working without its protection. */
  complete: boolean;
  /** The entry first. */
  legs: BracketLeg[];
}

export function exitsOf<Extra>({ entry, takeProfit, stopLoss }: Bracket<Extra>): OrderRequest<Extra>[] {
  const { type: _type, limitPrice: _limit, stopPrice: _stop, clientOrderId: _id, ...shared } = entry;
  // An immediate-or-cancel exit would protect nothing.
  const exit = {
    ...shared,
    side: entry.side === "buy" ? "sell" : "buy",
    timeInForce: entry.timeInForce === "gtc" ? "gtc" : "day",
  } as const;
  const exits: OrderRequest<Extra>[] = [];
  if (takeProfit !== undefined) exits.push({ ...exit, type: "limit", limitPrice: takeProfit });
  if (stopLoss !== undefined) exits.push({ ...exit, type: "stop", stopPrice: stopLoss });
  if (exits.length === 0) throw invalidOrder("a bracket needs takeProfit, stopLoss or both");
  return exits;
}
