import { HOUR, type LedgerEntry, multiplierOf } from "../../kit/index.js";
import { round } from "../../kit/internal.js";
import { USER_ID } from "./logins.js";
import type { Trade } from "./records.js";

const CASH_MOVE = 6;

/** In the forms of XTB's statements. */
function commentOn({ id, kind, time, instrument, currency, amount, description }: LedgerEntry): string {
  const payer = instrument && `${instrument.symbol} ${currency}`;
  const month = new Date(time).toISOString().slice(0, 7);
  const comments: Partial<Record<LedgerEntry["kind"], string | undefined>> = {
    dividend: payer && `${payer} ${Math.abs(amount / 100).toFixed(4)}/ SHR`,
    withholding: payer ? `${payer} WHT 15%` : `Free-funds Interest Tax ${month}`,
    interest: `Free-funds Interest ${month}`,
    fee: `Sec Fee adj ${instrument?.symbol ?? "AAPL.US"}`,
    tax: "Stamp Duty",
    deposit: `Bank deposit, id=${id}`,
    withdrawal: `Withdrawal from ${USER_ID}`,
    transfer: `Transfer from 50000001 to ${USER_ID}`,
  };
  return comments[kind] ?? description;
}

/** The history's record of an entry that no order made: a cash move, or a trade that closed with the entry's cash. */
export function recordOf(entry: LedgerEntry, nextNumber: () => number): Trade {
  const { kind, instrument, quantity, price, amount, fee, time } = entry;
  const closed = { position: nextNumber(), order2: nextNumber(), order: nextNumber(), closeTime: time };
  if (kind !== "trade" || !instrument)
    return {
      ...closed,
      cmd: CASH_MOVE,
      volume: 0,
      openPrice: 0,
      openTime: time,
      cash: amount,
      comment: commentOn(entry),
    };
  const cash = round(amount + fee);
  const openPrice = round(price + cash / quantity / multiplierOf(instrument), 6);
  const opening = { cmd: Number(quantity > 0), volume: Math.abs(quantity), openPrice, openTime: time - 48 * HOUR };
  return { ...closed, ...opening, instrument, closePrice: price, cash, commission: -fee };
}
