import type { Fill, Transaction } from "../../model/account.js";
import { abs, type Decimal, negate, subtract } from "../../model/decimal.js";
import type { AssetClass, InstrumentTerms } from "../../model/market.js";
import { incomplete } from "../../paging/pages.js";
import type { Execution, ExecutionRow } from "./executions.js";
import { symbolOf } from "./market/names.js";
import { shown } from "./market/quote-fields.js";
import { assetClassOf } from "./market/terms.js";

type Row = Transaction<ExecutionRow>;
type Contract = InstrumentTerms & Pick<Fill, "symbol" | "instrumentId" | "assetClass">;

/** A trade in one of these moves no cash but its commission. IBKR gives its notional value as the amount. */
export const isMargined = (assetClass: AssetClass | undefined): boolean =>
  assetClass === "future" || assetClass === "cfd";

const isExpiry = ({ side }: ExecutionRow): boolean => side === "X";
const isSale = ({ side }: ExecutionRow): boolean => side?.startsWith("S") === true;

function signed(value: unknown, isNegative: boolean): Decimal | undefined {
  const amount = shown(value);
  return amount && (isNegative ? negate(abs(amount)) : abs(amount));
}

/** The currency that is bought or sold, and the one that it is priced in. */
function pairOf({ symbol, assetClass }: Contract): string[] {
  return (assetClass === "forex" && /^([A-Z]{3})\.([A-Z]{3})$/.exec(symbol)?.slice(1)) || [];
}

function contractOf({ raw, terms }: Execution): Contract {
  const { conid, sec_type: securityType, symbol: ticker } = raw;
  const description = [raw.contract_description_1, raw.contract_description_2];
  const symbol = symbolOf({ conid, securityType, ticker, description });
  const contract = { ...terms, symbol, instrumentId: conid?.toString(), assetClass: assetClassOf(securityType) };
  return { ...contract, currency: pairOf(contract)[1] ?? terms?.currency };
}

/** Present where the commission is not in the contract's currency. */
function feeCurrencyOf({ assetClass, currency }: Contract, { baseCurrency }: Execution): string | undefined {
  return assetClass === "forex" && baseCurrency !== currency ? baseCurrency : undefined;
}

/** None for an expiry, which IBKR lists among the executions. */
export function toFills(execution: Execution): Fill<ExecutionRow>[] {
  const { raw, accountId, time } = execution;
  if (isExpiry(raw)) return [];
  const [quantity, price, contract] = [signed(raw.size, false), shown(raw.price), contractOf(execution)];
  if (quantity === undefined || price === undefined)
    throw incomplete("fills", `execution ${raw.execution_id} has no size or no price`);
  const charge = { fee: shown(raw.commission), feeCurrency: feeCurrencyOf(contract, execution) };
  const ids = { id: raw.execution_id, accountId, orderId: raw.order_id?.toString() };
  return [{ ...ids, ...contract, side: isSale(raw) ? "sell" : "buy", quantity, price, ...charge, time, raw }];
}

/** First the change of cash in the contract's currency. A currency trade has its other side too, and may have its commission. */
export function toTransactions(execution: Execution): [Row, ...Row[]] {
  const { raw, accountId, time } = execution;
  const { execution_id: id, order_description: description } = raw;
  const contract = contractOf(execution);
  const [traded, pricedIn] = pairOf(contract);
  const [commission, feeCurrency] = [shown(raw.commission), feeCurrencyOf(contract, execution)];
  const [price, fee] = [shown(raw.price), feeCurrency ? undefined : commission];
  const gross = isExpiry(raw) || isMargined(contract.assetClass) ? "0" : signed(raw.net_amount, !isSale(raw));
  // An expiry does not say whether the position was long or short.
  const quantity = isExpiry(raw) ? undefined : signed(raw.size, isSale(raw));
  const shared = { accountId, time, description, orderId: raw.order_id?.toString(), raw };
  const exchangeRate = traded && pricedIn && price ? { from: traded, to: pricedIn, rate: price } : undefined;
  const first: Row = {
    id,
    type: isExpiry(raw) ? "other" : "trade",
    kind: isExpiry(raw) ? "expiry" : traded ? "currency_trade" : "trade",
    ...contract,
    quantity,
    price,
    // Despite its name, `net_amount` is before the commission.
    amount: gross && subtract(gross, fee ?? "0"),
    fee,
    exchangeRate,
    ...shared,
  };
  const rows: [Row, ...Row[]] = [first];
  const further = (currency: string, suffix: string): Pick<Row, "id" | "symbol" | "currency" | keyof typeof shared> => {
    return { id: id && `${id}:${suffix}`, symbol: contract.symbol, currency, ...shared };
  };
  if (traded)
    rows.push({ ...further(traded, traded), type: "trade", kind: "currency_trade", amount: quantity, exchangeRate });
  if (feeCurrency && commission && commission !== "0")
    rows.push({
      ...further(feeCurrency, "fee"),
      type: "fee",
      kind: "fee",
      amount: negate(commission),
      fee: commission,
    });
  return rows;
}

/** One row for each execution, where the rows are not a whole history of cash. */
export const toTransaction = (execution: Execution): Row => toTransactions(execution)[0];
