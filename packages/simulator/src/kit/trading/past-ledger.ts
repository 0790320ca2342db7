import type { TransactionKind } from "brokerline";
import type { Random } from "../random.js";
import { DAY, HOUR, isoDate, MINUTE, wholeSeconds } from "../time/units.js";
import { type Account, tradePosting } from "./account.js";
import { type Instrument, multiplierOf, round } from "./instrument.js";
import type { LedgerEntry, Posting } from "./ledger.js";
import type { Market } from "./market.js";
import { strikeNear } from "./options.js";

/** One thing that happened to an account, which can take several entries. */
interface Occasion {
  readonly market: Market;
  readonly account: Account;
  readonly stock: Instrument;
  readonly time: number;
  /** A sum of money of about this size. */
  about(size: number): number;
  record(posting: Posting): LedgerEntry;
}

type Writer = (occasion: Occasion) => unknown;

const DAYS_BETWEEN = 120;

function cash(kind: TransactionKind, size: number, description: string): Writer {
  return ({ record, about }) => record({ kind, amount: about(size), description });
}

/** An option is opened a day before it ends. Unless it expires, the shares then change hands at the strike. */
function optionEnd(kind: "exercise" | "assignment" | "expiry"): Writer {
  return ({ market, stock, time, record }) => {
    const right = kind === "assignment" ? "put" : "call";
    const strike = strikeNear(stock.price * (kind === "exercise" ? 0.95 : 1.05));
    const instrument = market.listOption({ underlying: stock, right, strike, expiry: isoDate(time) });
    const held = (kind === "assignment" ? -1 : 1) * (instrument.lotSize ?? 1);
    record(tradePosting(instrument, held, round(stock.price / 100, 1), time - DAY));
    const { id } = record({ kind, instrument, quantity: -held });
    const shares = Math.abs(held) * multiplierOf(instrument);
    if (kind !== "expiry") record({ ...tradePosting(stock, shares, strike, time, 0), relatedId: id });
  };
}

const WRITERS: Record<TransactionKind, Writer> = {
  trade: ({ record, stock, time }) => record(tradePosting(stock, 10, stock.price, time)),
  dividend: ({ record, about, stock }) => record({ kind: "dividend", instrument: stock, amount: about(30) }),
  withholding: ({ record, about, stock: instrument }) => {
    const { id, amount } = record({ kind: "dividend", instrument, amount: about(60) });
    record({ kind: "withholding", instrument, amount: -round(amount * 0.15), relatedId: id });
  },
  currency_trade: ({ market, account, about, record }) => {
    const other = market.currencies.find((currency) => currency !== account.currency);
    if (!other) return;
    const [kind, paid] = ["currency_trade", about(2000)] as const;
    const { id } = record({ kind, amount: -paid });
    record({ kind, currency: other, amount: round(paid * market.rate(account.currency, other)), relatedId: id });
  },
  interest: cash("interest", 12, "Interest on cash"),
  fee: cash("fee", -10, "Market data fee"),
  tax: cash("tax", -4, "Transaction tax"),
  deposit: cash("deposit", 5000, "Deposit from a bank account"),
  withdrawal: cash("withdrawal", -1500, "Withdrawal to a bank account"),
  transfer: cash("transfer", 700, "Transfer from another account"),
  other: cash("other", 3, "Adjustment"),
  split: ({ record, stock }) =>
    record({ kind: "split", instrument: stock, quantity: 10, description: `Split 2 for 1: ${stock.name}` }),
  corporate_action: ({ record, about, stock }) =>
    record({
      kind: "corporate_action",
      instrument: stock,
      amount: about(20),
      description: `Cash in lieu: ${stock.name}`,
    }),
  exercise: optionEnd("exercise"),
  assignment: optionEnd("assignment"),
  expiry: optionEnd("expiry"),
};

/** Gives an account each of `kinds` once in the last three days, and every four months before, for `days`. */
export function addPastEntries(
  market: Market,
  account: Account,
  random: Random,
  { kinds, now, days }: { kinds: readonly TransactionKind[]; now: number; days: number },
): void {
  const stocks = market.symbols.map((symbol) => market.require(symbol));
  const about = (size: number): number => round(size * (0.5 + random.next()));
  for (const kind of kinds) {
    let age = random.integer(2, 46) * HOUR + random.integer(0, 59) * MINUTE;
    for (; age + DAY < days * DAY; age += random.integer(DAYS_BETWEEN - 20, DAYS_BETWEEN + 20) * DAY) {
      const time = wholeSeconds(now - age);
      const record = (posting: Posting): LedgerEntry => account.record({ time, ...posting });
      WRITERS[kind]({ market, account, stock: random.pick(stocks), time, about, record });
    }
  }
}
