import type { Account, Kit, Router, Transaction } from "../../kit/index.js";
import { commaList, round } from "../../kit/internal.js";
import { accountIn, refusal, traderInstrument, traderTime, windowOf } from "./wire.js";

const MOST_TRANSACTIONS = 3000;
const DOLLARS = { assetType: "CURRENCY", symbol: "CURRENCY_USD", description: "USD currency", instrumentId: 1 };
/** In the realistic scenario, one trade in this many was booked once before, and made void. */
const VOID_EVERY = 10;
const VOID_ID_OFFSET = 1_000_000_000;

const typeOf = ({ type }: Transaction): string => (type === "dividend" ? "DIVIDEND_OR_INTEREST" : "TRADE");

function transactionRow(kit: Kit, account: Account, transaction: Transaction): object {
  const { id, time, type, instrument, quantity, price, commission, amount, orderId } = transaction;
  const trade = [
    { instrument: DOLLARS, amount: commission, cost: -commission, feeType: "COMMISSION" },
    {
      instrument: traderInstrument(kit, instrument),
      amount: type === "sell" ? -quantity : quantity,
      cost: round(amount + commission),
      price,
    },
  ];
  const payer = kit.isRealistic
    ? { description: instrument.name.toUpperCase(), qualifiedDividend: true }
    : { description: `Cash dividend~${instrument.symbol}` };
  return {
    activityId: Number(id),
    time: traderTime(time),
    ...(type === "dividend" && payer),
    ...(orderId && { orderId: Number(orderId) }),
    accountNumber: account.id,
    type: typeOf(transaction),
    status: "VALID",
    subAccount: account.type.toUpperCase(),
    tradeDate: traderTime(time),
    netAmount: amount,
    transferItems: type === "dividend" ? [{ instrument: DOLLARS, amount, cost: 0, price: 0 }] : trade,
  };
}

export function addTransactionRoutes(kit: Kit, router: Router): void {
  const withVoid = (account: Account, transaction: Transaction): object[] => {
    const [row, id] = [transactionRow(kit, account, transaction), Number(transaction.id)];
    const wasVoided = kit.isRealistic && transaction.type !== "dividend" && id % VOID_EVERY === 0;
    return wasVoided ? [{ ...row, activityId: id + VOID_ID_OFFSET, status: "INVALID" }, row] : [row];
  };

  router.read("GET /accounts/{hash}/transactions", (request) => {
    const [account, isInWindow] = [accountIn(kit, request), windowOf(request, "startDate", "endDate")];
    const [types, symbol] = [commaList(request.query.get("types")), request.query.get("symbol")];
    if (types.length === 0) throw refusal(400, "types is required");
    return account.transactions
      .filter((each) => isInWindow(each.time) && types.includes(typeOf(each)))
      .filter(({ instrument }) => !symbol || instrument.symbol === symbol)
      .slice(-MOST_TRANSACTIONS)
      .flatMap((each) => withVoid(account, each))
      .slice(-MOST_TRANSACTIONS)
      .reverse();
  });
  router.read("GET /accounts/{hash}/transactions/{id}", (request) => {
    const account = accountIn(kit, request);
    const found = account.transactions.find(({ id }) => id === request.params.id);
    return found ? transactionRow(kit, account, found) : refusal(404, "There is no such transaction");
  });
}
