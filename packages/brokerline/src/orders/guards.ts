import { BrokerError } from "../core/errors.js";
import { abs, compare, type Decimal, isDecimal, multiply } from "../model/decimal.js";
import type { Order } from "../model/order.js";

/** Limits that every order must keep, checked before it is sent. */
export interface OrderGuards {
  readonly maxQuantity?: Decimal | undefined;
  /** Quantity times price times the contract's multiplier, in the instrument's currency. */
  readonly maxValue?: Decimal | undefined;
  /** Symbols as the broker spells them. Case is ignored. */
  readonly allowedSymbols?: readonly string[] | undefined;
  /** Guards cannot read a raw write, so while they are set raw writes are refused unless this is true. */
  readonly allowRawWrites?: boolean | undefined;
}

/** What guards need to know of the instrument that an order resolved to. */
export interface GuardedInstrument {
  /** The broker's symbol for the instrument, not the caller's word for it: an id could name another. */
  readonly symbol: string;
  /** Units of the underlying for each unit of quantity: `"1"` for shares, `undefined` where it is not known. */
  readonly multiplier: Decimal | undefined;
  /** The going price. It is asked for only when `maxValue` needs it. */
  marketPrice(): Promise<Decimal | undefined>;
}

type Terms = Pick<Order, "side" | "quantity" | "amount" | "limitPrice" | "stopPrice">;

const GUARD_CHECKS: Readonly<Record<string, (value: unknown) => boolean>> = {
  maxQuantity: isDecimal,
  maxValue: isDecimal,
  allowedSymbols: (value) => Array.isArray(value) && value.every((symbol) => typeof symbol === "string"),
  allowRawWrites: (value) => typeof value === "boolean",
};

/** A guard that is misspelt or mistyped would guard nothing, so it is refused. */
export function checkGuards(broker: string, guards: OrderGuards | undefined): void {
  if (guards !== undefined && typeof guards !== "object") {
    throw new BrokerError("invalid_config", `${broker}: guards must be an object, such as { maxValue: "5000" }`, {
      broker,
    });
  }
  for (const [name, value] of Object.entries(guards ?? {})) {
    if (value === undefined || (Object.hasOwn(GUARD_CHECKS, name) && GUARD_CHECKS[name]?.(value))) continue;
    throw new BrokerError("invalid_config", `${broker}: guards.${name} is not a known guard with a value of its type`, {
      broker,
      nextStep: "maxQuantity and maxValue are decimal strings; allowedSymbols is a list of symbols.",
    });
  }
}

function blocked(reason: string): BrokerError {
  return new BrokerError("order_blocked", `A guard stopped the order: ${reason}`);
}

/** Only a buy's limit caps its price. Any other order can trade at the market, whatever it names. */
const capOf = ({ side, limitPrice }: Terms): Decimal | undefined => (side === "buy" ? limitPrice : undefined);

/** The most that a unit of the order is worth. */
export function valuingPrice(order: Terms, market: Decimal | undefined): Decimal | undefined {
  const cap = capOf(order);
  if (cap !== undefined) return abs(cap);
  if (market === undefined || compare(market, "0") === 0) return undefined;
  const named = [order.limitPrice, order.stopPrice].filter((price) => price !== undefined);
  return [market, ...named].map(abs).sort(compare).at(-1);
}

/** The quantity is the broker's to work out, so it is judged at the lowest price in sight. */
async function guardAmount(
  { maxQuantity, maxValue }: OrderGuards,
  { amount, limitPrice }: Terms & { amount: Decimal },
  instrument: GuardedInstrument,
): Promise<void> {
  const { symbol, multiplier } = instrument;
  if (maxValue !== undefined && compare(amount, maxValue) > 0)
    throw blocked(`its amount ${amount} is above maxValue ${maxValue}`);
  if (maxQuantity === undefined) return;
  const market = await instrument.marketPrice();
  if (market === undefined || multiplier === undefined)
    throw blocked(`maxQuantity is set, and ${symbol} has no known price to turn the amount into a quantity`);
  const price = limitPrice !== undefined && compare(limitPrice, market) < 0 ? limitPrice : market;
  if (compare(amount, multiply(multiply(maxQuantity, price), multiplier)) > 0)
    throw blocked(`its amount ${amount} comes to more than maxQuantity ${maxQuantity}`);
}

export async function enforceGuards(
  guards: OrderGuards | undefined,
  order: Terms,
  instrument: GuardedInstrument,
): Promise<void> {
  const { allowedSymbols, maxQuantity, maxValue } = guards ?? {};
  const { symbol, multiplier } = instrument;
  if (allowedSymbols && !allowedSymbols.some((allowed) => allowed.toUpperCase() === symbol.toUpperCase())) {
    throw blocked(`${symbol} is not among allowedSymbols`);
  }
  if (order.amount !== undefined) return guardAmount(guards ?? {}, { ...order, amount: order.amount }, instrument);
  if (maxQuantity !== undefined && compare(order.quantity, maxQuantity) > 0) {
    throw blocked(`its quantity ${order.quantity} is above maxQuantity ${maxQuantity}`);
  }
  if (maxValue === undefined) return;
  const price = valuingPrice(order, capOf(order) ?? (await instrument.marketPrice()));
  if (price === undefined || multiplier === undefined) {
    throw blocked(`maxValue is set, and ${symbol} has no known ${multiplier ? "price" : "multiplier"} to value it by`);
  }
  const value = multiply(multiply(order.quantity, price), multiplier);
  if (compare(value, maxValue) > 0) throw blocked(`its value ${value} is above maxValue ${maxValue}`);
}
