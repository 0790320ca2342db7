import type { CallOptions, RangeOptions } from "../../client/broker.js";
import type { Account, Balance, Position, Transaction } from "../../model/account.js";
import { add, negate, toDecimal, unlessZero } from "../../model/decimal.js";
import { DAY, toDate } from "../../model/time.js";
import { type List, list, listOf } from "../../paging/list.js";
import { resolveRange, timeWindows, windowed } from "../../paging/windows.js";
import { checkAccount, type Parts, type Schemas, type Trade } from "./parts.js";
import { closedTrades, isBuy, isPendingOrder, isPosition, openTrades, positionId, volumeOf } from "./trades.js";

const HISTORY_WINDOW_MS = 90 * DAY;
const CASH_MOVE = 6;

/** Each fill is a position of its own, so a symbol can have several, in both directions. Quantities are lots. */
export interface XtbPosition extends Position<Trade> {
  /** For `closePosition` and `modifyPosition`. It is also the id of the order that opened it. */
  id: string;
}

export async function accounts(
  { transport, accountId }: Parts,
  options?: CallOptions,
): Promise<Account<Schemas["UserData"]>[]> {
  const { returnData: raw } = await transport.call("getCurrentUserData", { signal: options?.signal });
  return [{ id: accountId, type: raw.group, currency: raw.currency, raw }];
}

export async function balances(
  parts: Parts,
  accountId: string,
  options?: CallOptions,
): Promise<Balance<Schemas["MarginLevel"]>[]> {
  checkAccount(parts, accountId);
  const { returnData: raw } = await parts.transport.call("getMarginLevel", { signal: options?.signal });
  const [cash, equity, buyingPower] = [raw.balance, raw.equity, raw.margin_free].map(toDecimal);
  return [{ accountId, currency: raw.currency, cash, equity, buyingPower, raw }];
}

export function toPosition(accountId: string, raw: Trade): XtbPosition {
  return {
    id: positionId(raw),
    accountId,
    symbol: raw.symbol ?? "",
    instrumentId: raw.symbol ?? undefined,
    quantity: isBuy(raw) ? volumeOf(raw) : negate(volumeOf(raw)),
    averagePrice: unlessZero(raw.open_price),
    marketPrice: unlessZero(raw.close_price),
    unrealizedPnl: toDecimal(raw.profit),
    raw,
  };
}

export function positions(parts: Parts, accountId: string, options?: CallOptions): List<XtbPosition> {
  return listOf(async () => {
    checkAccount(parts, accountId);
    return (await openTrades(parts, options?.signal)).filter(isPosition).map((raw) => toPosition(accountId, raw));
  });
}

const bookedAt = (raw: Trade): Date | undefined => toDate(raw.close_time ?? raw.open_time);

/** Cash moves when a position closes, by its profit less its costs. */
function toTransaction(accountId: string, raw: Trade): Transaction<Trade> {
  const sums = [raw.profit, raw.commission, raw.storage].flatMap((sum) => toDecimal(sum) ?? []);
  const amount = toDecimal(raw.profit) === undefined ? undefined : sums.reduce(add);
  const time = bookedAt(raw) as Date;
  const common = { id: String(raw.order), accountId, time, amount, description: raw.comment || undefined, raw };
  if (!isPosition(raw)) return { ...common, type: raw.cmd === CASH_MOVE ? "transfer" : "other" };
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
    for await (const rows of batches) yield rows.map((raw) => toTransaction(accountId, raw));
  });
}
