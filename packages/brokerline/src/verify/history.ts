import { stringifyJson } from "@brokerline/runtime";
import type { Transaction } from "../model/account.js";
import type { Order } from "../model/order.js";
import { DAY } from "../model/time.js";
import { isNear, repeats, sum } from "./figures.js";
import { everyRow, held, mismatch, unchecked, type Verdict } from "./report.js";
import type { Run } from "./run.js";

const termsOf = ({ id, time, type, symbol, quantity, amount }: Transaction): string =>
  JSON.stringify([id, time, type, symbol, quantity, amount]);

export function orderRows(orders: readonly Order[]): Verdict {
  const isRepeat = repeats(orders, ({ id }) => id);
  const words = { claim: "Each order stands once, and its state fits its fills", none: "There are no orders today" };
  return everyRow(orders, words, ({ status, quantity, filledQuantity }, index) => {
    const name = `order ${index + 1}`;
    if (isRepeat[index]) return `The list repeats a row: ${name}`;
    if (status === "unknown") return `The status of ${name} is one that Brokerline does not know`;
    // An order for an amount of cash has no quantity of its own.
    if (filledQuantity === undefined || !Number(quantity)) return undefined;
    if (Number(filledQuantity) > Number(quantity)) return `More than the quantity of ${name} is filled`;
    const isShort = status === "filled" && Number(filledQuantity) < Number(quantity);
    return isShort ? `The status of ${name} is filled, but its filled quantity falls short` : undefined;
  });
}

export function transactionRows(transactions: readonly Transaction[], now: number): Verdict {
  const isRepeat = repeats(transactions, (row) => row.id && termsOf(row) + stringifyJson(row.raw));
  const words = {
    claim: "Each transaction stands once, has its currency, and moves cash the right way",
    none: "There are no recent transactions",
  };
  return everyRow(transactions, words, ({ type, time, quantity, price, amount, currency }, index) => {
    const name = `transaction ${index + 1}`;
    if (isRepeat[index]) return `The list repeats a row: ${name}`;
    if (time.getTime() > now + DAY) return `The time of ${name} is in the future`;
    if (amount !== undefined && !currency) return `The amount of ${name} has no currency`;
    const isBackwards =
      type === "trade" && Number(amount) && isNear(Number(amount), Number(quantity) * Number(price), 0.05);
    return isBackwards
      ? `The amount of ${name} has the wrong sign: a purchase must cost cash, and a sale bring it`
      : undefined;
  });
}

/** Only orders that were entered within the history are compared, since an older one may have filled in part before. */
export function fillsAgainstExecutions(orders: readonly Order[], transactions: readonly Transaction[]): Verdict {
  const since = transactions[0]?.time.getTime() ?? Infinity;
  const pairs = orders.flatMap((order, index) => {
    const trades = transactions.filter(({ type, orderId }) => type === "trade" && orderId === order.id);
    // A spread has executions of several symbols, in ratios that are not known here.
    const isComparable = order.filledQuantity !== undefined && new Set(trades.map(({ symbol }) => symbol)).size === 1;
    const executed = sum(trades.map(({ quantity }) => Math.abs(Number(quantity))));
    return isComparable && executed > 0 ? { order, index, executed } : [];
  });
  const words = {
    claim: "Filled quantities equal the sum of their executions",
    none: "No order of today has its executions in the history yet",
  };
  return everyRow(pairs, words, ({ order, index, executed }) => {
    const filled = Number(order.filledQuantity);
    if (isNear(executed, filled, 1e-9)) return undefined;
    if (executed < filled && (order.createdAt?.getTime() ?? Infinity) < since - DAY) return undefined;
    return `The executions of order ${index + 1} add up to ${executed < filled ? "less" : "more"} than its filled quantity`;
  });
}

/** Reads the later half again by itself. A broker that takes a range's edge differently loses or doubles rows there. */
export async function transactionRanges(run: Run, accountId: string, whole: readonly Transaction[]): Promise<Verdict> {
  const [from, to] = [whole[whole.length >> 1]?.time, whole.at(-1)?.time];
  if (!from || !to || from >= to) return unchecked("There are too few transactions");
  const part = (await run.broker.transactions?.(accountId, { ...run.call, from, to }).all()) ?? [];
  const expected = whole.filter(({ time }) => time >= from && time < to);
  const printOf = (rows: readonly Transaction[]): string => rows.map(termsOf).sort().join();
  if (printOf(part) === printOf(expected)) return held("Two overlapping ranges of transactions agree");
  const how = part.length === expected.length ? "other" : part.length < expected.length ? "fewer" : "more";
  return mismatch(`A shorter range gives ${how} transactions than a longer one has for the same days`);
}

/** `rows` has each account's orders and transactions. A transfer between two of them can rightly stand in both. */
export function accountsApart(
  rows: readonly { orders: readonly Order[]; transactions: readonly Transaction[] }[],
): Verdict {
  const prints = rows.map(({ orders, transactions }) => [
    ...new Set([
      ...orders.map(({ id }) => id),
      ...transactions.filter(({ id, type }) => id && type === "trade").map(termsOf),
    ]),
  ]);
  if (prints.filter((each) => each.length > 0).length < 2)
    return unchecked("Fewer than two accounts have orders or trades");
  const isShared = repeats(prints.flat(), (print) => print).includes(true);
  return isShared
    ? mismatch(
        "Two accounts show the same order or trade, so the broker answered for another account than was asked for",
      )
    : held("No order or trade shows in two accounts");
}
