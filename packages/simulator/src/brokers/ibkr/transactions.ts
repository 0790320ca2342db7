import { type Account, DAY, jsonFields, type Kit, type Transaction } from "../../kit/index.js";
import { requireAccount } from "./accounts.js";
import type { Ibkr } from "./context.js";
import { badRequest } from "./errors.js";
import { timeDigits } from "./listings.js";

const TYPES = { buy: "Buy", sell: "Sell", dividend: "Dividend Payment" } as const;

function transactionRow(kit: Kit, account: Account, transaction: Transaction): object {
  const { id, time, type, instrument, quantity, price, amount } = transaction;
  // What a margin account gets for shares that were lent out.
  const isInLieu = kit.isRealistic && type === "dividend" && account.type === "margin" && Number(id) % 2 === 0;
  const [weekday, day, month, year] = new Date(time).toUTCString().split(/,? /);
  const trade = type === "dividend" ? {} : { pr: price, qty: type === "sell" ? -quantity : quantity };
  return {
    date: `${weekday} ${month} ${day} 00:00:00 EST ${year}`,
    rawDate: timeDigits(time).slice(0, 8),
    cur: instrument.currency,
    fxRate: kit.market.rate(instrument.currency, account.currency),
    ...trade,
    acctid: account.id,
    amt: amount,
    conid: instrument.id,
    type: isInLieu ? "Payment In Lieu" : TYPES[type],
    desc: instrument.name,
  };
}

export function addTransactionRoutes({ kit, api }: Ibkr): void {
  api.read("POST /pa/transactions", ({ body, time }) => {
    const { acctIds, conids, currency = "USD", days = 90 } = jsonFields(body);
    if (!Array.isArray(acctIds) || acctIds.length === 0) throw badRequest("acctIds is missing");
    if (!Array.isArray(conids) || conids.length === 0) throw badRequest("conids is missing");
    if (!Number.isInteger(Number(days)) || Number(days) < 1) throw badRequest("days is not a number of days");
    const wanted = new Set(conids.map(Number));
    const from = time - Number(days) * DAY;
    const transactions = acctIds.flatMap((id) => {
      const account = requireAccount(kit, id);
      const found = account.transactions.filter((row) => row.time >= from && wanted.has(row.instrument.id));
      return found.reverse().map((row) => transactionRow(kit, account, row));
    });
    return {
      id: "getTransactions",
      currency,
      from,
      to: time,
      nd: Number(days),
      rpnl: { data: [], amt: "0" },
      transactions,
    };
  });
}
