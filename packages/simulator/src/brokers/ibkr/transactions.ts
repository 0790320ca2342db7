import { DAY, jsonFields, type Transaction } from "../../kit/index.js";
import { checkAccount, type Ibkr } from "./context.js";
import { badRequest } from "./errors.js";
import { timeDigits } from "./listings.js";
import { ACCOUNT_ID } from "./session.js";

const TYPES = { buy: "Buy", sell: "Sell", dividend: "Dividend Payment" } as const;

function transactionRow({ time, type, instrument, quantity, price, amount }: Transaction): object {
  const [weekday, day, month, year] = new Date(time).toUTCString().split(/,? /);
  const trade = type === "dividend" ? {} : { pr: price, qty: type === "sell" ? -quantity : quantity };
  return {
    date: `${weekday} ${month} ${day} 00:00:00 EST ${year}`,
    rawDate: timeDigits(time).slice(0, 8),
    cur: instrument.currency,
    fxRate: 1,
    ...trade,
    acctid: ACCOUNT_ID,
    amt: amount,
    conid: instrument.id,
    type: TYPES[type],
    desc: instrument.name,
  };
}

export function addTransactionRoutes({ kit, api }: Ibkr): void {
  api.read("POST /pa/transactions", ({ body, time }) => {
    const { acctIds, conids, currency = "USD", days = 90 } = jsonFields(body);
    if (!Array.isArray(acctIds) || acctIds.length === 0) throw badRequest("acctIds is missing");
    if (!Array.isArray(conids) || conids.length === 0) throw badRequest("conids is missing");
    if (!Number.isInteger(Number(days)) || Number(days) < 1) throw badRequest("days is not a number of days");
    acctIds.forEach(checkAccount);
    const wanted = new Set(conids.map(Number));
    const from = time - Number(days) * DAY;
    const found = kit.account.transactions.filter((row) => row.time >= from && wanted.has(row.instrument.id));
    const transactions = found.reverse().map(transactionRow);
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
