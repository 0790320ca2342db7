import { Memo } from "../../core/memo.js";
import type { Account, Balance, Position } from "../../model/account.js";
import { add, type Decimal, negate, toDecimal, unlessZero } from "../../model/decimal.js";
import type { CallOptions } from "../../model/options.js";
import { DAY } from "../../model/time.js";
import { type List, listOf } from "../../paging/list.js";
import type { Schemas, Trade, XtbFoundation } from "./api.js";
import { isOwned, type SymbolRecord, termsOf } from "./market/symbols.js";
import { checkAccount, type Parts } from "./parts.js";
import { isBuy, isPosition, openTrades, positionId, volumeOf, worthOf } from "./trades.js";

/** Each fill is a position of its own, so a symbol can have several, in both directions. Quantities are lots. */
export interface XtbPosition extends Position<Trade> {
  /** For `closePosition` and `modifyPosition`. It is also the id of the market order that opened it. */
  id: string;
  /** The currency of `averagePrice` and `marketPrice`. `currency` is the account's, which the value and the profit are in. */
  priceCurrency?: string | undefined;
}

/** Whether it is of owned shares, and not a CFD. */
export const isShares = ({ assetClass }: Position): boolean => assetClass === "stock" || assetClass === "fund";

export function currencyReader({ context, transport }: XtbFoundation): Parts["currency"] {
  const known = new Memo<string | undefined>(context.clock, DAY);
  return (signal) =>
    known.get("", async () => (await transport.call("getCurrentUserData", {})).returnData.currency, signal);
}

export async function accounts(
  { transport, accountId }: Parts,
  options?: CallOptions,
): Promise<Account<Schemas["UserData"]>[]> {
  const { returnData: raw } = await transport.call("getCurrentUserData", { signal: options?.signal });
  return [{ id: accountId, type: raw.group, currency: raw.currency, raw }];
}

/** Where `equity` is only that of the margin trades, the owned shares are not in it. */
function equityOf({ equity, equityFX, cashStockValue }: Schemas["MarginLevel"]): Decimal | undefined {
  const stated = toDecimal(equity);
  return stated && equity === equityFX ? add(stated, toDecimal(cashStockValue) ?? "0") : stated;
}

export async function balances(
  parts: Parts,
  accountId: string,
  options?: CallOptions,
): Promise<Balance<Schemas["MarginLevel"]>[]> {
  checkAccount(parts, accountId);
  const { returnData: raw } = await parts.transport.call("getMarginLevel", { signal: options?.signal });
  const [cash, buyingPower] = [raw.balance, raw.margin_free].map(toDecimal);
  return [{ accountId, currency: raw.currency, cash, equity: equityOf(raw), buyingPower, raw }];
}

/** What it adds to the equity. A CFD's notional value is not the account's, so that is only its profit. */
async function marketValueOf(
  { rateOf }: Parts,
  raw: Trade,
  record: SymbolRecord | undefined,
  currency: string | undefined,
  signal: AbortSignal | undefined,
): Promise<Decimal | undefined> {
  if (!record) return undefined;
  if (!isOwned(record)) return toDecimal(raw.profit);
  const price = raw.close_price || record.bid;
  const rate = record.currencyProfit === currency ? 1 : await rateOf(record, signal);
  return price && rate ? worthOf(volumeOf(raw), record, price * rate) : undefined;
}

export async function toPositions(
  parts: Parts,
  trades: readonly Trade[],
  signal: AbortSignal | undefined,
): Promise<XtbPosition[]> {
  if (trades.length === 0) return [];
  const currency = await parts.currency(signal);
  const records = await parts.symbols.knownIfReadable(
    trades.map(({ symbol }) => symbol ?? ""),
    signal,
  );
  const toPosition = async (raw: Trade, record: SymbolRecord | undefined): Promise<XtbPosition> => ({
    id: positionId(raw),
    accountId: parts.accountId,
    symbol: raw.symbol ?? "",
    instrumentId: raw.symbol ?? undefined,
    ...termsOf(record),
    quantity: isBuy(raw) ? volumeOf(raw) : negate(volumeOf(raw)),
    averagePrice: unlessZero(raw.open_price),
    marketPrice: unlessZero(raw.close_price),
    priceCurrency: record?.currencyProfit,
    marketValue: await marketValueOf(parts, raw, record, currency, signal),
    unrealizedPnl: toDecimal(raw.profit),
    currency,
    raw,
  });
  return Promise.all(trades.map((raw, index) => toPosition(raw, records[index])));
}

export function positions(parts: Parts, accountId: string, options?: CallOptions): List<XtbPosition> {
  return listOf(async () => {
    checkAccount(parts, accountId);
    return toPositions(parts, (await openTrades(parts, options?.signal)).filter(isPosition), options?.signal);
  });
}
