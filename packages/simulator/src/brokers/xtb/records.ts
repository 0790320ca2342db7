import { type Instrument, type Kit, multiplierOf } from "../../kit/index.js";
import { round } from "../../kit/internal.js";
import { DIGITS } from "./contracts.js";
import { timeText } from "./server-time.js";

/** 0 is unset. */
export interface Stops {
  readonly sl?: number | undefined;
  readonly tp?: number | undefined;
  readonly offset?: number | undefined;
  readonly expiration?: number | undefined;
}

/** What an order in the kit's book carries for xAPI. */
export interface Details extends Stops {
  /** The request's number, where it is not the order's own. */
  readonly request?: number | undefined;
  readonly closes?: { readonly position: number; readonly comment: string } | undefined;
}

export interface Trade extends Stops {
  readonly order: number;
  readonly order2: number;
  readonly position: number;
  /** Absent from a cash move. */
  readonly instrument?: Instrument | undefined;
  readonly cmd: number;
  readonly volume: number;
  readonly openPrice: number;
  readonly openTime: number;
  readonly closePrice?: number | undefined;
  readonly closeTime?: number | undefined;
  readonly commission?: number | undefined;
  /** The profit, where it does not follow from the prices. */
  readonly cash?: number | undefined;
  readonly comment?: string | undefined;
  readonly customComment?: string | undefined;
}

/** The price at which the trade closed, or would close now. */
export function closePriceOf({ market }: Kit, { closePrice, instrument, cmd }: Trade): number {
  return closePrice ?? (instrument ? market.quote(instrument)[cmd % 2 === 0 ? "bid" : "ask"] : 0);
}

export function profitBetween(cmd: number, units: number, openPrice: number, closePrice: number): number {
  return round((cmd % 2 === 0 ? 1 : -1) * units * (closePrice - openPrice));
}

export function profitOf(kit: Kit, trade: Trade): number {
  const { cmd, instrument, volume, openPrice, cash } = trade;
  if (cash !== undefined) return cash;
  return instrument && cmd < 2
    ? profitBetween(cmd, volume * multiplierOf(instrument), openPrice, closePriceOf(kit, trade))
    : 0;
}

function commonFields(kit: Kit, trade: Trade): object {
  const { order, order2, position, cmd, volume, sl = 0, tp = 0, offset = 0, commission = 0, comment = "" } = trade;
  return {
    ...{ order, order2, position, cmd, volume, sl, tp, offset, commission, comment },
    symbol: trade.instrument?.symbol ?? null,
    customComment: trade.customComment ?? null,
    digits: DIGITS,
    open_price: trade.openPrice,
    open_time: trade.openTime,
    close_price: closePriceOf(kit, trade),
    close_time: trade.closeTime ?? null,
    closed: trade.closeTime !== undefined,
    expiration: trade.expiration || null,
    profit: profitOf(kit, trade),
    storage: 0,
    margin_rate: 0,
  };
}

export function tradeRecord(kit: Kit, trade: Trade): object {
  const { openTime, closeTime, expiration } = trade;
  return {
    ...commonFields(kit, trade),
    open_timeString: timeText(openTime),
    close_timeString: closeTime === undefined ? null : timeText(closeTime),
    expirationString: expiration ? timeText(expiration) : null,
    timestamp: kit.clock.now(),
  };
}

export function streamedTrade(kit: Kit, trade: Trade): object {
  const [isPending, isOver] = [trade.cmd >= 2, trade.closeTime !== undefined];
  const type = isPending ? 1 : isOver ? 2 : 0;
  return { ...commonFields(kit, trade), type, state: isPending && isOver ? "Deleted" : "Modified" };
}
