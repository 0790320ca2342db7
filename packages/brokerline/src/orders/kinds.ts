import { BrokerError } from "../core/errors.js";
import { compare, type Decimal } from "../model/decimal.js";
import type { OrderKind, OrderRequest, TimeInForce, Trail } from "../model/order.js";
import { isDay } from "../model/time.js";
import { checkAmount, checkChoice, checkKeys, invalidOrder } from "./fields.js";

type Given = OrderRequest<unknown, OrderKind>;

const WORDS: Readonly<Record<OrderKind, readonly [what: string, instead: string]>> = {
  trailing_stop: ["trailing stops", "Place a fixed stop, and move it with `modifyOrder`."],
  on_open: ["on-open orders", "Place a day order before the market opens."],
  on_close: ["on-close orders", "Place a day order shortly before the market closes."],
  good_till_date: [
    "orders that are good till a date",
    "Use one of `capabilities.timesInForce`, and cancel it yourself.",
  ],
  extended_hours: ["orders for the extended hours", "Leave out `extendedHours`."],
  fractional: ["fractional quantities", "Give a whole number."],
  cash_amount: ["an amount of cash in place of a quantity", "Work out a quantity from `quotes()`."],
};

/** Nothing is imitated in the client, since the imitation would die with the process. */
function lacking(kind: OrderKind, taken: readonly OrderKind[]): BrokerError {
  const [what, instead] = WORDS[kind];
  return new BrokerError("order_invalid", `The order is not valid: this broker does not take ${what}`, {
    nextStep: `${instead} Nothing was sent.`,
    details: { kind, orderKinds: taken },
  });
}

function checkTrail(trail: Trail | undefined): Trail {
  if (trail !== undefined) checkKeys("trail", trail, ["amount", "percent"]);
  if (!trail || (trail.amount === undefined) === (trail.percent === undefined))
    throw invalidOrder("a trailing_stop order needs a trail, with either an amount or a percent");
  if (trail.amount !== undefined) return { amount: checkAmount("trail.amount", trail.amount, true) };
  const percent = checkAmount("trail.percent", trail.percent, true);
  if (compare(percent, "100") >= 0) throw invalidOrder("trail.percent must be below 100");
  return { percent };
}

function checkSize({ quantity, amount }: Given): { quantity: Decimal; amount?: Decimal } {
  if (amount === undefined) return { quantity: checkAmount("quantity", quantity, true) };
  if (quantity !== undefined) throw invalidOrder("give either quantity or amount");
  return { quantity: "0", amount: checkAmount("amount", amount, true) };
}

function checkTiming({ type, auction, goodTill, extendedHours }: Given, timeInForce: TimeInForce): void {
  if (extendedHours !== undefined && typeof extendedHours !== "boolean")
    throw invalidOrder("extendedHours must be true or false");
  if (goodTill !== undefined && !isDay(goodTill)) throw invalidOrder("goodTill must be a day, written YYYY-MM-DD");
  if (goodTill !== undefined && timeInForce !== "gtc")
    throw invalidOrder(`goodTill does not go with the time in force ${timeInForce}`);
  if (auction === undefined) return;
  checkChoice("auction", auction, ["open", "close"]);
  if ((type !== "market" && type !== "limit") || timeInForce !== "day" || extendedHours)
    throw invalidOrder("an order for an auction is a market or limit order for the day, in the regular hours");
}

/** Refuses the kinds that the broker lacks, and returns the order's size and trail in canonical form. */
export function checkKinds(
  order: Given,
  timeInForce: TimeInForce,
  taken: readonly OrderKind[],
): { quantity: Decimal; amount?: Decimal; trail?: Trail } {
  const size = checkSize(order);
  const isUsed: Record<OrderKind, boolean> = {
    trailing_stop: order.type === "trailing_stop",
    on_open: order.auction === "open",
    on_close: order.auction === "close",
    good_till_date: order.goodTill !== undefined,
    extended_hours: order.extendedHours === true,
    fractional: size.quantity.includes("."),
    cash_amount: size.amount !== undefined,
  };
  for (const kind of Object.keys(isUsed) as OrderKind[])
    if (isUsed[kind] && !taken.includes(kind)) throw lacking(kind, taken);
  checkTiming(order, timeInForce);
  if (isUsed.trailing_stop) return { ...size, trail: checkTrail(order.trail) };
  if (order.trail !== undefined) throw invalidOrder("only a trailing_stop order takes a trail");
  return size;
}
