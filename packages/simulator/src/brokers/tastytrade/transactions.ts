import type { Account, Kit, LedgerEntry, Router } from "../../kit/index.js";
import { isoDate } from "../../kit/internal.js";
import { namesOf } from "./market/listings.js";
import { actionOf } from "./orders/rows.js";
import { accountIn, money, page, windowOf, withEffect } from "./wire.js";

const [CASH, DELIVERY] = ["Money Movement", "Receive Deliver"];
const WORDS: Partial<Record<LedgerEntry["kind"], readonly [type: string, subType: string]>> = {
  dividend: [CASH, "Dividend"],
  withholding: [CASH, "Dividend"],
  fee: [CASH, "Fee"],
  tax: [CASH, "Fee"],
  deposit: [CASH, "Deposit"],
  withdrawal: [CASH, "Withdrawal"],
  transfer: [CASH, "Transfer"],
  split: [DELIVERY, "Forward Split"],
  corporate_action: [DELIVERY, "Special Dividend"],
  exercise: [DELIVERY, "Exercise"],
  assignment: [DELIVERY, "Assignment"],
  expiry: [DELIVERY, "Expiration"],
};

function actionIn(kit: Kit, { kind, instrument, quantity, orderId }: LedgerEntry): string | undefined {
  if (!instrument || quantity === 0) return undefined;
  const side = quantity < 0 ? "sell" : "buy";
  if (instrument.kind === "future") return actionOf({ side });
  const order = kit.orders.get(orderId);
  const intent = (order?.legs?.find((leg) => leg.instrument === instrument) ?? order)?.intent;
  return actionOf({
    side,
    intent: intent ?? (side === "sell" || (instrument.option && kind !== "trade") ? "close" : "open"),
  });
}

function wordsOf({ kind, amount, relatedId }: LedgerEntry, action = ""): readonly [string, string] {
  if (kind === "trade") return [relatedId ? DELIVERY : "Trade", action];
  if (kind === "interest") return [CASH, amount < 0 ? "Debit Interest" : "Credit Interest"];
  return WORDS[kind] ?? [CASH, "Mark to Market"];
}

function transactionRow(kit: Kit, account: Account, entry: LedgerEntry): object {
  const { id, kind, time, instrument, quantity, price, amount, orderId } = entry;
  const action = actionIn(kit, entry);
  const [[type, subType], fee] = [wordsOf(entry, action), kind === "trade" ? entry.fee : 0];
  return {
    id: Number(id),
    "account-number": account.id,
    "transaction-type": type,
    "transaction-sub-type": subType,
    description: entry.description,
    "executed-at": new Date(time).toISOString(),
    "transaction-date": isoDate(time),
    currency: entry.currency,
    ...(instrument && namesOf(instrument)),
    ...(action && { action, quantity: money(Math.abs(quantity)) }),
    ...(kind === "trade" && {
      price: money(price),
      ...withEffect("commission", -fee),
      ...withEffect("clearing-fees", 0),
    }),
    ...withEffect("value", amount + fee),
    ...withEffect("net-value", amount),
    "order-id": orderId && Number(orderId),
    "exec-id": entry.executionId,
    "is-estimated-fee": true,
  };
}

export function addTransactionRoutes(kit: Kit, api: Router): void {
  api.read("GET /accounts/{account}/transactions", (request) => {
    const [account, isInWindow] = [accountIn(kit, request), windowOf(request)];
    const entries = account.ledger.filter(({ time }) => isInWindow(time));
    return page(request, entries, { usual: 250, most: 2000 }, (entry) => transactionRow(kit, account, entry));
  });
}
