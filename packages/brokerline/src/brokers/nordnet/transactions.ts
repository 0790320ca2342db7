import { BrokerError } from "../../core/errors.js";
import type { Fill, Transaction } from "../../model/account.js";
import { type Decimal, multiply, negate, toDecimal } from "../../model/decimal.js";
import type { RangeOptions } from "../../model/options.js";
import { addDays, dayIn, startOfDay } from "../../model/time.js";
import { isWithin, resolveRange } from "../../paging/windows.js";
import type { Schemas } from "./api.js";
import { TIME_ZONE } from "./definition.js";
import { ownRows } from "./judge.js";
import type { Listing } from "./market/listing.js";
import { contractOf } from "./market/terms.js";
import type { Parts } from "./parts.js";
import { quantityOf } from "./portfolio.js";

const DAYS_KEPT = 7;

type Trade = Schemas["Trade"];

/** It has no `fee`, since Nordnet does not tell the commission. */
export function toFill(raw: Trade, listing: Listing | undefined): Fill<Trade> {
  return {
    id: raw.trade_id,
    accountId: String(raw.accno),
    orderId: String(raw.order_id),
    ...contractOf(raw, listing),
    side: raw.side === "SELL" ? "sell" : "buy",
    quantity: quantityOf(raw.volume),
    price: priceOf(raw),
    time: new Date(Number(raw.tradetime)),
    raw,
  };
}

function priceOf({ price }: Trade): Decimal {
  const value = toDecimal(price?.value);
  if (value === undefined) throw new BrokerError("invalid_reply", "A trade from Nordnet has no price");
  return value;
}

/** The `amount` is before the commission. A future's value is never paid, and a price that is a yield tells no value. */
export function toTransaction({ side, ...fill }: Fill<Trade>): Transaction<Trade> {
  const { assetClass, price, raw } = fill;
  // A mutual fund is on no market, so it has no listing to tell that it is priced by the unit.
  const multiplier = fill.multiplier ?? (Number(raw.tradable.market_id) === 0 ? "1" : undefined);
  const quantity = side === "sell" ? negate(fill.quantity) : fill.quantity;
  const amount = assetClass === "future" ? "0" : multiplier && negate(multiply(multiply(quantity, price), multiplier));
  return { ...fill, type: "trade", kind: "trade", quantity, amount };
}

export async function transactions(
  parts: Parts,
  accountId: string,
  options?: RangeOptions,
): Promise<Transaction<Trade>[]> {
  return (await fills(parts, accountId, options)).map(toTransaction);
}

export async function fills(
  { context, transport, access, listings }: Parts,
  accountId: string,
  options: RangeOptions = {},
): Promise<Fill<Trade>[]> {
  const { signal } = options;
  const now = context.clock.now();
  const earliest = startOfDay(addDays(dayIn(now, TIME_ZONE), -DAYS_KEPT), TIME_ZONE);
  const { from = earliest, to } = options;
  const range = resolveRange({ from, to }, now, 0);
  if (range.from < earliest) {
    throw new BrokerError("invalid_argument", `Nordnet serves no trades from before ${earliest.toISOString()}`, {
      nextStep: `Ask for the last ${DAYS_KEPT} days at most.`,
    });
  }
  const path = { accid: [await access.account(accountId, signal)] };
  const reply = await transport.exchange("listTrades", { path, query: { days: DAYS_KEPT }, signal });
  const rows = await listings.join(ownRows(reply, accountId, "trades"), signal);
  const all = rows.map(([row, listing]) => toFill(row, listing));
  if (all.some(({ time }) => Number.isNaN(time.getTime())))
    throw new BrokerError("invalid_reply", "A trade has no time");
  return all.filter(({ time }) => isWithin(time, range)).sort((a, b) => a.time.getTime() - b.time.getTime());
}
