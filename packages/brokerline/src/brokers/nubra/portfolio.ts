import { isHeld, netOfSales } from "../../client/positions.js";
import { checkAccountId, unknownAccount } from "../../core/arguments.js";
import { BrokerError } from "../../core/errors.js";
import type { Account, Balance, Position } from "../../model/account.js";
import { multiply, subtract, toDecimal } from "../../model/decimal.js";
import type { CallOptions } from "../../model/options.js";
import { rowsOf } from "../../paging/pages.js";
import type { FundsRow } from "./account-code.js";
import type { Schemas } from "./api.js";
import { assetClassOf, multiplierAt } from "./instruments/master.js";
import type { Parts } from "./parts.js";
import { CURRENCY, price, rupees } from "./units.js";
export type HoldingRow = Schemas["Holding"];
export type PositionRow = Schemas["Position"];

export async function accounts({ account }: Parts, options?: CallOptions): Promise<Account<FundsRow>[]> {
  const raw = await account.funds(options?.signal);
  return [{ id: raw.clientCode, currency: CURRENCY, raw }];
}

export async function balances(parts: Parts, accountId: string, options?: CallOptions): Promise<Balance<FundsRow>[]> {
  checkAccountId(accountId);
  const raw = await parts.account.funds(options?.signal);
  if (raw.clientCode !== accountId) throw unknownAccount(accountId);
  // What can be traded with is the cash and what pledged shares add. Less may be free to withdraw.
  const [funds, buyingPower] = [rupees(raw.netTradingAmount), rupees(raw.netMarginAvailable)];
  const cash = funds && subtract(funds, rupees(raw.totalCollateral) ?? "0");
  return [{ accountId, currency: CURRENCY, cash, buyingPower, raw }];
}

/** Nubra writes an empty list as `null` too. A missing one is an error. */
export function listed<Row>(rows: Row[] | null | undefined, what: string): Row[] {
  return rows === null ? [] : rowsOf(rows, what);
}

function common<Row extends HoldingRow | PositionRow>(accountId: string, raw: Row, count: unknown): Position<Row> {
  const quantity = toDecimal(count);
  if (quantity === undefined) throw new BrokerError("invalid_reply", `The position in ${raw.symbol} has no quantity`);
  const instrument = { symbol: raw.symbol, instrumentId: String(raw.refId), currency: CURRENCY };
  return { accountId, ...instrument, quantity, averagePrice: price(raw.avgPrice), raw };
}

function toHolding(accountId: string, raw: HoldingRow): Position<HoldingRow> {
  return {
    ...common(accountId, raw, raw.qty ?? raw.quantity),
    id: `${raw.refId}_HOLDING`,
    assetClass: "stock",
    marketPrice: price(raw.ltp ?? raw.lastTradedPrice),
    marketValue: rupees(raw.currentValue),
    unrealizedPnl: rupees(raw.netPnl),
  };
}

function toPosition(accountId: string, raw: PositionRow): Position<PositionRow> {
  const position = common(accountId, raw, raw.netQty ?? raw.netQuantity);
  const marketPrice = price(raw.ltp ?? raw.lastTradedPrice);
  const isPartlyClosed = (raw.buyQty ?? raw.buyQuantity) && (raw.sellQty ?? raw.sellQuantity);
  return {
    // Orders name their position in this form.
    id: `${raw.refId}_${raw.deliveryType ?? "CNC"}`,
    ...position,
    assetClass: assetClassOf(raw.derivativeType ?? raw.assetType),
    marketPrice,
    marketValue: marketPrice && multiplierAt(raw.exchange) && multiply(position.quantity, marketPrice),
    // `pnl` would then include what has been realized.
    unrealizedPnl: isPartlyClosed ? undefined : rupees(raw.pnl),
  };
}

export async function holdings(
  parts: Parts,
  accountId: string,
  options?: CallOptions,
): Promise<Position<HoldingRow>[]> {
  await parts.account.check(accountId, options?.signal);
  const reply = await parts.transport.call("getHoldings", { signal: options?.signal });
  return listed(reply?.portfolio?.holdings, "holdings")
    .map((row) => toHolding(accountId, row))
    .filter(isHeld);
}

/** The holdings, and then the positions that are still open. */
export async function positions(
  parts: Parts,
  accountId: string,
  options?: CallOptions,
): Promise<Position<HoldingRow | PositionRow>[]> {
  const held = await holdings(parts, accountId, options);
  const reply = await parts.transport.call("getPositions", { signal: options?.signal });
  const traded = listed(reply?.portfolio?.positions, "positions").map((row) => toPosition(accountId, row));
  return netOfSales(held, traded, ({ deliveryType }) => deliveryType === "CNC");
}

export async function withTerms<Raw extends HoldingRow | PositionRow>(
  { terms }: Parts,
  rows: readonly Position<Raw>[],
  options?: CallOptions,
): Promise<Position<Raw>[]> {
  await terms.load(
    rows.map(({ raw }) => raw.exchange ?? "NSE"),
    options?.signal,
  );
  return rows.map((row) => {
    const { assetClass = row.assetClass, ...known } = terms.of(row.raw.refId, row.raw);
    return { ...row, ...known, assetClass };
  });
}
