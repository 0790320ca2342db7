import { type Decimal, fromMinorUnits, multiply, toDecimal, unlessZero } from "../../../model/decimal.js";
import type { InstrumentTerms } from "../../../model/market.js";
import type { Schemas } from "../api.js";
import { type Listing, tradableIn } from "./listing.js";

export const PENCE = "GBX";
const HUNDREDTH = "0.01";

type Amount = Schemas["Amount"];

const priceUnitOf = (listing: Listing): string | undefined => tradableIn(listing)?.price_unit;

/** London's prices are in pence, though the instrument's currency is the pound. They are passed on as they are. */
export function priceCurrencyOf(listing: Listing): string | undefined {
  return priceUnitOf(listing) === PENCE ? PENCE : listing.currency;
}

/** What turns quantity times price into an amount of the instrument's currency, where that is known. */
export function multiplierOf(listing: Listing): Decimal | undefined {
  const { assetClass, raw } = listing;
  if (raw.price_type === "yield") return undefined;
  const [unit, stated] = [priceUnitOf(listing), unlessZero(raw.multiplier)];
  // Any other multiplier may allow for the unit already.
  if (stated !== undefined && stated !== "1") return stated;
  if (unit === PENCE || unit === "%" || raw.price_type === "percentage") return HUNDREDTH;
  return stated ?? (assetClass === "stock" || assetClass === "fund" ? "1" : undefined);
}

/** Whether pence can be labelled as pounds is unconfirmed. The position's value tells: it is a hundred times off. */
function hidesPence({ instrument, qty, morning_price: price, market_value: value }: Schemas["Position"]): boolean {
  if (value?.currency === PENCE || !instrument.tradables?.some(({ price_unit: unit }) => unit === PENCE)) return false;
  return (
    price?.currency !== PENCE && Math.abs(Number(qty) * Number(price?.value)) > 10 * Math.abs(Number(value?.value))
  );
}

/** For prices as Nordnet quotes them. In pence, one share is worth its price. */
export function quotedUnits(listing: Listing): Pick<InstrumentTerms, "currency" | "multiplier"> {
  const [currency, multiplier] = [priceCurrencyOf(listing), multiplierOf(listing)];
  return { currency, multiplier: currency === PENCE ? multiplier && multiply(multiplier, "100") : multiplier };
}

export interface PositionAmounts {
  readonly averagePrice: Decimal | undefined;
  readonly marketPrice: Decimal | undefined;
  readonly marketValue: Decimal | undefined;
  readonly currency: string | undefined;
}

/** A position has one currency for its prices and its value, so pence become pounds. */
export function amountsOf(raw: Schemas["Position"]): PositionAmounts {
  const read = (amount: Amount | undefined, isPence = false): Decimal | undefined =>
    isPence || amount?.currency === PENCE ? fromMinorUnits(amount?.value, 2) : toDecimal(amount?.value);
  const currency = raw.market_value?.currency ?? raw.instrument.currency;
  return {
    averagePrice: read(raw.acq_price, hidesPence(raw)),
    marketPrice: unlessZero(read(raw.main_market_price, hidesPence(raw))),
    marketValue: read(raw.market_value),
    currency: currency === PENCE ? "GBP" : currency,
  };
}
