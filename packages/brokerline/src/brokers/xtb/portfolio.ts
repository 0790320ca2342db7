import { Memo } from "../../core/memo.js";
import type { Account, Balance, Position, Transaction } from "../../model/account.js";
import { add, type Decimal, negate, toDecimal, unlessZero } from "../../model/decimal.js";
import type { CallOptions, RangeOptions } from "../../model/options.js";
import { DAY, toDate } from "../../model/time.js";
import { type List, list, listOf } from "../../paging/list.js";
import { resolveRange, timeWindows, windowed } from "../../paging/windows.js";
import type { Schemas, Trade, XtbFoundation } from "./api.js";
import { assetClassOf } from "./market/symbols.js";
import { checkAccount, type Parts } from "./parts.js";
import { closedTrades, isBuy, isPendingOrder, isPosition, openTrades, positionId, volumeOf } from "./trades.js";

const HISTORY_WINDOW_MS = 90 * DAY;
const [CASH_MOVE, CREDIT] = [6, 7];

/** Each fill is a position of its own, so a symbol can have several, in both directions. Quantities are lots. */
export interface XtbPosition extends Position<Trade> {
  /** For `closePosition` and `modifyPosition`. It is also the id of the market order that opened it. */
  id: string;
  /** The currency of `averagePrice` and `marketPrice`. `currency` is the account's, which the profit is in. */
  priceCurrency?: string | undefined;
}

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

export async function toPositions(
  { accountId, symbols, currency: readCurrency }: Parts,
  trades: readonly Trade[],
  signal: AbortSignal | undefined,
): Promise<XtbPosition[]> {
  if (trades.length === 0) return [];
  const currency = await readCurrency(signal);
  const records = await symbols.known(
    trades.map(({ symbol }) => symbol ?? ""),
    signal,
  );
  return trades.map((raw, index) => {
    const record = records[index];
    return {
      id: positionId(raw),
      accountId,
      symbol: raw.symbol ?? "",
      instrumentId: raw.symbol ?? undefined,
      assetClass: record && assetClassOf(record),
      quantity: isBuy(raw) ? volumeOf(raw) : negate(volumeOf(raw)),
      averagePrice: unlessZero(raw.open_price),
      marketPrice: unlessZero(raw.close_price),
      priceCurrency: record?.currencyProfit,
      unrealizedPnl: toDecimal(raw.profit),
      currency,
      raw,
    };
  });
}

export function positions(parts: Parts, accountId: string, options?: CallOptions): List<XtbPosition> {
  return listOf(async () => {
    checkAccount(parts, accountId);
    return toPositions(parts, (await openTrades(parts, options?.signal)).filter(isPosition), options?.signal);
  });
}

const bookedAt = (raw: Trade): Date | undefined => toDate(raw.close_time ?? raw.open_time);

/** Only the comment tells what a cash move was for. */
function typeOfMove({ cmd, comment }: Trade): Transaction["type"] {
  if (cmd !== CASH_MOVE || /\b(tax|WHT)\b/i.test(comment ?? "")) return "other";
  if (/dividend/i.test(comment ?? "")) return "dividend";
  return /interest/i.test(comment ?? "") ? "interest" : "transfer";
}

/** Cash moves when a position closes, by its profit less its costs. */
function toTransaction(accountId: string, currency: string | undefined, raw: Trade): Transaction<Trade> {
  const sums = [raw.profit, raw.commission, raw.storage].flatMap((sum) => toDecimal(sum) ?? []);
  // Credit adds to the margin, and not to the cash.
  const amount = raw.cmd === CREDIT || toDecimal(raw.profit) === undefined ? undefined : sums.reduce(add);
  const time = bookedAt(raw) as Date;
  const common = {
    id: String(raw.order),
    accountId,
    time,
    amount,
    currency,
    description: raw.comment || undefined,
    raw,
  };
  if (!isPosition(raw)) return { ...common, type: typeOfMove(raw) };
  const quantity = isBuy(raw) ? negate(volumeOf(raw)) : volumeOf(raw);
  const [symbol, price] = [raw.symbol ?? undefined, unlessZero(raw.close_price)];
  return { ...common, type: "trade", symbol, quantity, price, orderId: common.id };
}

export function transactions(parts: Parts, accountId: string, options?: RangeOptions): List<Transaction<Trade>> {
  return list(async function* () {
    checkAccount(parts, accountId);
    const batches = windowed({
      what: "closed trades",
      windows: timeWindows(resolveRange(options, parts.context.clock.now(), 30 * DAY), HISTORY_WINDOW_MS),
      read: async (window) =>
        (await closedTrades(parts, window, options?.signal)).filter((raw) => !isPendingOrder(raw)),
      timeOf: bookedAt,
    });
    for await (const rows of batches) {
      const currency = await parts.currency(options?.signal);
      yield rows.map((raw) => toTransaction(accountId, currency, raw));
    }
  });
}
