import type { Position, Transaction } from "../model/account.js";
import type { Order } from "../model/order.js";
import { fillsAgainstExecutions, orderRows, transactionRanges, transactionRows } from "./history.js";
import { positionRows, positionsAgainstQuotes, totalsAgainstEquity, valuesAgainstPrices } from "./positions.js";
import type { Verdict } from "./report.js";
import type { Run } from "./run.js";

/** Longer than books and records are known to lag. */
const SECOND_LOOK_MS = 5000;

export interface AccountRows {
  readonly positions: readonly Position[];
  readonly orders: readonly Order[];
  readonly transactions: readonly Transaction[];
}

/** A fill between two reads sets them at odds, so a mismatch counts only when a second reading has it too. */
async function confirmed(run: Run, first: Verdict, again: () => Promise<Verdict>): Promise<Verdict> {
  if (first.outcome !== "mismatch") return first;
  await run.pause(SECOND_LOOK_MS);
  return again();
}

export async function checkAccount(run: Run, id: string): Promise<AccountRows> {
  const { broker, call, clock } = run;
  const read = {
    balances: () => broker.balances?.(id, call),
    positions: () => broker.positions?.(id, call).all(),
    orders: () => broker.orders?.(id, call).all(),
    transactions: () => broker.transactions?.(id, call).all(),
  };

  const balances = await run.read("balances", read.balances);
  const positions = await run.read("positions", read.positions);
  if (positions) {
    run.note("positions.rows", positionRows(positions));
    run.note("positions.value", valuesAgainstPrices(positions));
    if (balances) {
      const again = async (): Promise<Verdict> =>
        totalsAgainstEquity((await read.balances()) ?? [], (await read.positions()) ?? []);
      await run.check("positions.equity", () => confirmed(run, totalsAgainstEquity(balances, positions), again));
    }
    await run.check("positions.quotes", () => positionsAgainstQuotes(run, positions));
  }

  const orders = await run.read("orders", read.orders);
  if (orders) run.note("orders.rows", orderRows(orders));
  const transactions = await run.read("transactions", read.transactions);
  if (transactions) {
    run.note("transactions.rows", transactionRows(transactions, clock.now()));
    await run.check("transactions.ranges", () => transactionRanges(run, id, transactions));
  }
  if (orders && transactions) {
    const again = async (): Promise<Verdict> =>
      fillsAgainstExecutions((await read.orders()) ?? [], (await read.transactions()) ?? []);
    await run.check("orders.fills", () => confirmed(run, fillsAgainstExecutions(orders, transactions), again));
  }
  return { positions: positions ?? [], orders: orders ?? [], transactions: transactions ?? [] };
}
