import type { Bracket, BracketLeg, BracketResult } from "../model/groups.js";
import type { OrderRequest } from "../model/order.js";
import { invalidOrder } from "./check.js";

export type { Bracket, BracketLeg, BracketResult };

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
