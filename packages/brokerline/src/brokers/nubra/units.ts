import { type Decimal, fromMinorUnits, toDecimal } from "../../model/decimal.js";

export const CURRENCY = "INR";
export const TIME_ZONE = "Asia/Kolkata";

export function rupees(paise: unknown): Decimal | undefined {
  return fromMinorUnits(paise, 2);
}

/** Nubra writes zero for a price that it does not have. */
export function price(paise: unknown): Decimal | undefined {
  return paise ? rupees(paise) : undefined;
}

export function size(count: unknown): Decimal | undefined {
  return count ? toDecimal(count) : undefined;
}

export function fromNanoseconds(time: number | bigint | undefined): Date | undefined {
  if (!time) return undefined;
  return new Date(typeof time === "bigint" ? Number(time / 1_000_000n) : Math.floor(time / 1e6));
}

/** `YYYYMMDD`, as a number or text, as `YYYY-MM-DD`. */
export function dashedDay(day: unknown): string | undefined {
  const digits = String(day);
  return /^\d{8}$/.test(digits) ? `${digits.slice(0, 4)}-${digits.slice(4, 6)}-${digits.slice(6)}` : undefined;
}

export function compactDay(day: string): string {
  return day.replaceAll("-", "");
}
