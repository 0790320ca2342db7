import type { Decimal, TransactionKind } from "brokerline";
import { abs, add, dayIn, negate } from "brokerline/model/internal";
import { accountPath, commodityName, currencyName, inCents, quoted } from "./beancount-syntax.js";
import { type Entry, type Exported, signOf } from "./entries.js";

export interface BeancountOptions {
  readonly broker: string;
  /** Where the days are counted. */
  readonly timeZone: string;
  /** The text of the books that this will be added to. */
  readonly books: string;
}

/** The first and the last part of a name. The broker and the account go between them. */
type Account = `${"Assets" | "Equity" | "Income" | "Expenses"}:${string}`;
type Posting = readonly [account: Account, amount: string];

/** The other side of a row's cash, and of units that have no price. */
const COUNTERPARTS: Readonly<Record<TransactionKind, Account>> = {
  trade: "Income:Trading",
  exercise: "Income:Trading",
  assignment: "Income:Trading",
  expiry: "Income:Trading",
  currency_trade: "Equity:CurrencyTrades",
  dividend: "Income:Dividends",
  interest: "Income:Interest",
  withholding: "Expenses:Withholding",
  fee: "Expenses:Fees",
  tax: "Expenses:Taxes",
  deposit: "Equity:Transfers",
  withdrawal: "Equity:Transfers",
  transfer: "Equity:Transfers",
  split: "Equity:CorporateActions",
  corporate_action: "Equity:CorporateActions",
  other: "Equity:Unsorted",
};

/** Before any transaction, so that an earlier year can be added later. */
const OPENING_DAY = "1970-01-01";

function unitPostings(entry: Entry): Posting[] {
  const { row, gross, effect } = entry;
  if (!effect.units) return [];
  const { symbol, quantity } = effect.units;
  const name = commodityName(symbol);
  if (effect.is === "exchange" && row.currency) {
    const price = effect.unitPrice ? `@ ${inCents(effect.unitPrice)}` : `@@ ${inCents(abs(gross))}`;
    return [["Assets:Positions", `${quantity} ${name} ${price} ${currencyName(row.currency)}`]];
  }
  return [
    ["Assets:Positions", `${quantity} ${name}`],
    [
      effect.is === "movement" || effect.is === "unclear" ? counterpartOf(entry) : "Equity:Contracts",
      `${negate(quantity)} ${name}`,
    ],
  ];
}

function counterpartOf({ kind, gross, effect }: Entry): Account {
  if (effect.is === "unclear") return "Equity:Unsorted";
  return kind === "interest" && signOf(gross) < 0 ? "Expenses:Interest" : COUNTERPARTS[kind];
}

function cashPostings(entry: Entry): Posting[] {
  const { row, kind, amount, fee, tax, gross, effect } = entry;
  if (!row.currency) return [];
  const currency = currencyName(row.currency);
  const sums = new Map<Account, Decimal>();
  const post = (account: Account, value: Decimal): unknown => sums.set(account, add(sums.get(account) ?? "0", value));
  post("Assets:Cash", amount);
  post("Expenses:Fees", fee);
  post(kind === "withholding" || kind === "dividend" ? "Expenses:Withholding" : "Expenses:Taxes", tax);
  if (effect.is !== "exchange") post(counterpartOf(entry), negate(gross));
  return [...sums].filter(([, sum]) => sum !== "0").map(([account, sum]) => [account, `${inCents(sum)} ${currency}`]);
}

/** Everything that the postings do not say. */
function metadataLines({ row, kind, effect }: Entry): string[] {
  const { exchangeRate: rate } = row;
  return Object.entries({
    id: row.exportId,
    kind,
    time: row.time.toISOString(),
    symbol: row.symbol,
    isin: row.isin,
    quantity: effect.units ? undefined : row.quantity,
    price: effect.is === "exchange" && effect.unitPrice === row.price ? undefined : row.price,
    multiplier: row.multiplier === "1" ? undefined : row.multiplier,
    amount: row.currency || row.amount === "0" ? undefined : row.amount,
    fee: row.amount === undefined ? row.fee : undefined,
    tax: row.amount === undefined ? row.tax : undefined,
    rate: rate && `${rate.rate} ${rate.to} per ${rate.from}`,
    settlement: row.settlementDay,
    order: row.orderId,
    reference: row.id,
    review: effect.is === "unclear" ? `This row ${effect.reason}` : undefined,
  }).flatMap(([key, value]) => (value ? `  ${key}: ${quoted(value)}` : []));
}

function narrationOf({ row, kind, effect }: Entry): string {
  const words = kind === "trade" && effect.units ? (signOf(effect.units.quantity) > 0 ? "buy" : "sell") : kind;
  return row.description || [words.replace("_", " "), row.symbol].filter(Boolean).join(" ");
}

/**
 * Units are held at their price and not in lots, since a sale's lot may lie before the range, and a short has none. So
 * an entry depends on its row alone, and files of any ranges can be joined.
 */
export function toBeancount(entries: readonly Entry[], { broker, timeZone, books }: BeancountOptions): Exported {
  const used = new Set<string>();
  const blocks = entries.map((entry) => {
    const { row, effect } = entry;
    const path = accountPath(broker, row.accountId);
    const postings = [...unitPostings(entry), ...cashPostings(entry)].map(([account, amount]) => {
      const name = account.replace(":", `:${path}:`);
      used.add(name);
      return `  ${name.padEnd(path.length + 24)}  ${amount}`;
    });
    const heading = `${dayIn(row.time, timeZone)} ${effect.is === "unclear" ? "!" : "*"} ${quoted(narrationOf(entry))}`;
    return [heading, ...metadataLines(entry), ...postings].join("\n");
  });
  for (const [, name = ""] of books.matchAll(/^\d[\d/-]+[ \t]+open[ \t]+([^\s;]+)/gm)) used.delete(name);
  const openings = [...used].sort().map((name) => `${OPENING_DAY} open ${name}`);
  return {
    // A line end comes first, in case the books end without one.
    text: [openings.join("\n"), ...blocks].map((block) => block && `\n${block}\n`).join(""),
    omissions: entries.flatMap(({ row, effect }) =>
      effect.is === "unclear" ? { row, reason: `Flagged "!" for you to sort, since the row ${effect.reason}` } : [],
    ),
  };
}
