import { checkAccountId, unknownAccount } from "../../client/arguments.js";
import type { CallOptions } from "../../client/broker.js";
import { isHeld, netOfSales } from "../../client/positions.js";
import { BrokerError } from "../../core/errors.js";
import type { Account, Balance, Position } from "../../model/account.js";
import { multiply, toDecimal } from "../../model/decimal.js";
import { rowsOf } from "../../paging/pages.js";
import { assetClassOf } from "./instruments/master.js";
import type { NubraFoundation, Parts, Schemas } from "./parts.js";
import { CURRENCY, price, rupees } from "./units.js";

export type FundsRow = Schemas["Funds"];
export type HoldingRow = Schemas["Holding"];
export type PositionRow = Schemas["Position"];

/** A log-in has one account, and no call names it. Its client code serves as the id. */
export class AccountCode {
  readonly #transport: NubraFoundation["transport"];
  #code: string | undefined;

  constructor({ transport }: NubraFoundation) {
    this.#transport = transport;
  }

  async funds(signal: AbortSignal | undefined): Promise<FundsRow> {
    const funds = (await this.#transport.call("getFunds", { signal }))?.portFundsAndMargin;
    if (!funds?.clientCode) throw new BrokerError("invalid_reply", "The reply holds no funds of an account");
    this.#code = funds.clientCode;
    return funds;
  }

  async check(accountId: string, signal: AbortSignal | undefined): Promise<void> {
    checkAccountId(accountId);
    if (accountId !== (this.#code ?? (await this.funds(signal)).clientCode)) throw unknownAccount(accountId);
  }
}

export async function accounts({ account }: Parts, options?: CallOptions): Promise<Account<FundsRow>[]> {
  const raw = await account.funds(options?.signal);
  return [{ id: raw.clientCode, currency: CURRENCY, raw }];
}

export async function balances(parts: Parts, accountId: string, options?: CallOptions): Promise<Balance<FundsRow>[]> {
  checkAccountId(accountId);
  const raw = await parts.account.funds(options?.signal);
  if (raw.clientCode !== accountId) throw unknownAccount(accountId);
  const [cash, buyingPower] = [rupees(raw.netWithdrawalAmount), rupees(raw.netMarginAvailable)];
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
    ...position,
    assetClass: assetClassOf(raw.derivativeType ?? raw.assetType),
    marketPrice,
    // A commodity's price is for a unit that Nubra does not relate to its quantity.
    marketValue: marketPrice && raw.exchange !== "MCX" ? multiply(position.quantity, marketPrice) : undefined,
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
