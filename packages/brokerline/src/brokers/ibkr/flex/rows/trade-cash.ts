import { add, type Decimal, multiply, negate, subtract } from "../../../../model/decimal.js";
import type { Named } from "./instrument.js";
import type { Row } from "./row.js";

/** These are settled day by day. Their proceeds are notional, and never move. */
export const isSettledDaily = (row: Row): boolean =>
  /^(FUT|CFD|FXCFD|FSFOP|FSOPT)$/.test(row.text("assetCategory") ?? "");

export interface Traded {
  readonly row: Row;
  readonly instrument: Named;
  /** Negative for a sale. */
  readonly quantity: Decimal;
  readonly price: Decimal;
}

export interface TradeCash {
  /** The change of cash in the trade's currency, with the charges in that currency. */
  readonly amount: Decimal;
  readonly commission: Decimal | undefined;
  readonly commissionCurrency: string;
  readonly tax: Decimal | undefined;
}

/** IBKR writes a charge as a negative amount. */
const costOf = (amount: Decimal | undefined): Decimal | undefined =>
  amount && (amount === "0" ? amount : amount.startsWith("-") ? amount.slice(1) : `-${amount}`);

function multiplierOf({ row, instrument: { multiplier, assetClass, right } }: Traded): Decimal {
  if (multiplier) return multiplier;
  if (assetClass === "option" || assetClass === "future" || right) row.missing("Multiplier");
  if (!assetClass)
    row.warn("Proceeds", "Each trade's amount is taken as quantity times price, which is wrong for derivatives.");
  return "1";
}

function proceedsOf(trade: Traded): Decimal {
  const { row, quantity, price } = trade;
  return (
    row.decimal("proceeds") ??
    negate(
      row.decimal("tradeMoney") ?? row.decimal("amount") ?? multiply(multiply(quantity, price), multiplierOf(trade)),
    )
  );
}

/** The gain from a trade's price to that day's close, which is what it settles in cash. */
export function firstDayGain(trade: Traded): Decimal | undefined {
  const { row, quantity, price } = trade;
  const [gain, close] = [row.decimal("mtmPnl"), row.decimal("closePrice")];
  return gain ?? (close && multiply(multiply(subtract(close, price), quantity), multiplierOf(trade)));
}

export function cashOf(trade: Traded): TradeCash {
  const { row, instrument } = trade;
  const commission = costOf(row.decimal("ibCommission") ?? row.decimal("commission"));
  const commissionCurrency =
    row.currencyIn("ibCommissionCurrency") ?? row.currencyIn("commissionCurrency") ?? instrument.currency;
  const taxed = costOf(row.decimal("taxes") ?? row.decimal("tax"));
  const tax = taxed === "0" ? undefined : taxed;
  const isOneCurrency = commissionCurrency === instrument.currency;
  const isDaily = isSettledDaily(row);

  // Net cash is 0 for a currency trade, and is not cash where the proceeds are notional.
  const net = isOneCurrency && !isDaily && instrument.assetClass !== "forex" ? row.decimal("netCash") : undefined;
  if (net && net !== "0") return { amount: net, commission, commissionCurrency, tax };

  if (commission === undefined) row.warn("IB Commission", "The trades' amounts lack their commissions.");
  if (instrument.assetClass === "forex" && commission && !row.raw.ibCommissionCurrency && !row.raw.commissionCurrency) {
    row.warn("IB Commission Currency", "A currency trade's commission is taken to be in the trade's currency.");
  }
  const gross = isDaily ? firstDayGain(trade) : proceedsOf(trade);
  if (gross === undefined)
    row.warn("MTM P/L", "The amounts of trades in futures and CFDs lack their gains and losses.");
  const charges = add((isOneCurrency && commission) || "0", tax ?? "0");
  return { amount: subtract(gross ?? "0", charges), commission, commissionCurrency, tax };
}
