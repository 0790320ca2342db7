import { type Account, HOUR, type Kit, type LedgerEntry, multiplierOf, type Router } from "../../kit/index.js";
import { commaList, round } from "../../kit/internal.js";
import { easternLag } from "./market/calendar.js";
import { accountIn, refusal, traderInstrument, traderTime, windowOf } from "./wire.js";

const MOST_TRANSACTIONS = 3000;
const DOLLARS = { assetType: "CURRENCY", symbol: "CURRENCY_USD", description: "USD currency", instrumentId: 1 };
/** In the realistic scenario, one trade in this many was booked once before, and made void. */
const VOID_EVERY = 10;
const VOID_ID_OFFSET = 1_000_000_000;

/** Schwab's type for each kind, and the text that tells it from the others of that type. */
const WORDING: Readonly<Record<LedgerEntry["kind"], readonly [type: string, text?: string]>> = {
  trade: ["TRADE"],
  dividend: ["DIVIDEND_OR_INTEREST", "Cash dividend"],
  interest: ["DIVIDEND_OR_INTEREST", "Free Balance Interest Adjustment"],
  withholding: ["JOURNAL", "W-8 Withholding"],
  fee: ["JOURNAL", "Service Fee"],
  transfer: ["JOURNAL", "Internal Transfer"],
  corporate_action: ["JOURNAL", "Cash In Lieu"],
  tax: ["JOURNAL", "Adjustment"],
  currency_trade: ["JOURNAL", "Adjustment"],
  other: ["JOURNAL", "Adjustment"],
  deposit: ["ACH_RECEIPT", "ACH Credit Received"],
  withdrawal: ["WIRE_OUT", "Wire Outgoing"],
  split: ["RECEIVE_AND_DELIVER", "Stock Split"],
  exercise: ["RECEIVE_AND_DELIVER", "Removed due to Exercise"],
  assignment: ["RECEIVE_AND_DELIVER", "Removed due to Assignment"],
  expiry: ["RECEIVE_AND_DELIVER", "Removed due to Expiration"],
};

const typeOf = ({ kind }: LedgerEntry): string => WORDING[kind][0];

/** A row of cash names its security only in its text. */
function cashFields(kit: Kit, { kind, instrument, amount }: LedgerEntry): object {
  const transferItems = [{ instrument: DOLLARS, amount, cost: 0, price: 0 }];
  if (kind === "dividend" && instrument && kit.isRealistic)
    return { description: instrument.name.toUpperCase(), qualifiedDividend: true, transferItems };
  return { description: [WORDING[kind][1], instrument?.symbol].filter(Boolean).join("~"), transferItems };
}

function securityFields(kit: Kit, { kind, instrument, quantity, price, fee, amount }: LedgerEntry): object | undefined {
  const [type, text] = WORDING[kind];
  if (!instrument || (type !== "TRADE" && type !== "RECEIVE_AND_DELIVER")) return undefined;
  const size = instrument.option && { optionPremiumMultiplier: multiplierOf(instrument) };
  const shown = { ...traderInstrument(kit, instrument), ...size };
  const item = { instrument: shown, amount: quantity, cost: round(amount + fee), price };
  if (text) return { description: `${text} ${instrument.name.toUpperCase()}`, transferItems: [item] };
  return { transferItems: [{ instrument: DOLLARS, amount: fee, cost: 0 - fee, feeType: "COMMISSION" }, item] };
}

function transactionRow(kit: Kit, account: Account, entry: LedgerEntry): object {
  const { id, time, amount, orderId } = entry;
  const settled = Date.parse(entry.settlementDay);
  return {
    activityId: Number(id),
    time: traderTime(time),
    ...(orderId && { orderId: Number(orderId) }),
    accountNumber: account.id,
    type: typeOf(entry),
    status: "VALID",
    subAccount: account.type.toUpperCase(),
    tradeDate: traderTime(time),
    settlementDate: traderTime(settled + easternLag(settled) * HOUR),
    netAmount: amount,
    ...(securityFields(kit, entry) ?? cashFields(kit, entry)),
  };
}

export function addTransactionRoutes(kit: Kit, router: Router): void {
  const withVoid = (account: Account, entry: LedgerEntry): object[] => {
    const [row, id] = [transactionRow(kit, account, entry), Number(entry.id)];
    const wasVoided = kit.isRealistic && entry.kind === "trade" && id % VOID_EVERY === 0;
    return wasVoided ? [{ ...row, activityId: id + VOID_ID_OFFSET, status: "INVALID" }, row] : [row];
  };

  router.read("GET /accounts/{hash}/transactions", (request) => {
    const [account, isInWindow] = [accountIn(kit, request), windowOf(request, "startDate", "endDate")];
    const [types, symbol] = [commaList(request.query.get("types")), request.query.get("symbol")];
    if (types.length === 0) throw refusal(400, "types is required");
    return account.ledger
      .filter((each) => isInWindow(each.time) && types.includes(typeOf(each)))
      .filter(({ instrument }) => !symbol || instrument?.symbol === symbol)
      .slice(-MOST_TRANSACTIONS)
      .flatMap((each) => withVoid(account, each))
      .slice(-MOST_TRANSACTIONS)
      .reverse();
  });
  router.read("GET /accounts/{hash}/transactions/{id}", (request) => {
    const account = accountIn(kit, request);
    const found = account.ledger.find(({ id }) => id === request.params.id);
    return found ? transactionRow(kit, account, found) : refusal(404, "There is no such transaction");
  });
}
