import { type Decimal, multiply, negate } from "../../../model/decimal.js";
import type { Order, OrderLeg, OrderSide } from "../../../model/order.js";
import { invalidOrder } from "../../../orders/check.js";
import { netPriceOf } from "../../../orders/groups/spread.js";
import type { Listing } from "../market/instruments.js";

/** IBKR trades every combination of a currency as one contract, and publishes these ids for them. */
const COMBO_CONIDS: Readonly<Record<string, number>> = {
  AUD: 61227077,
  CAD: 61227082,
  CHF: 61227087,
  CNH: 136000441,
  GBP: 58666491,
  HKD: 61227072,
  INR: 136000444,
  JPY: 61227069,
  KRW: 136000424,
  MXN: 136000449,
  SEK: 136000429,
  SGD: 426116555,
  USD: 28812380,
};

interface ComboLeg {
  readonly listing: Listing;
  readonly side: OrderSide;
  readonly ratio: number;
}

/** Only American shares and their options are routed by IBKR. Anything else goes to its derivatives' exchange. */
function routeOf(listings: readonly Listing[], currency: string): string {
  if (currency === "USD" && !listings.some(({ isOnFuturesExchange }) => isOnFuturesExchange)) return "";
  const derivatives = listings.filter(({ assetClass }) => assetClass !== "stock");
  const [exchange, ...others] = new Set((derivatives.length > 0 ? derivatives : listings).map((each) => each.exchange));
  if (!exchange || others.length > 0) throw invalidOrder("the legs of this spread must trade on one exchange");
  return `@${exchange}`;
}

/** Such as `28812380;;;11/1,12/-2`, in which a leg that is sold has a negative ratio. */
export function conidexOf(legs: readonly ComboLeg[]): string {
  const listings = legs.map(({ listing }) => listing);
  const [currency = "an unknown currency", ...others] = new Set(listings.map((each) => each.currency));
  if (others.length > 0) throw invalidOrder("the legs of a spread must be in one currency");
  const conid = COMBO_CONIDS[currency];
  if (!conid) throw invalidOrder(`IBKR's Web API has no spreads in ${currency}: place each leg as an order of its own`);
  const parts = legs.map(({ listing, side, ratio }) => `${listing.id}/${side === "buy" ? ratio : -ratio}`);
  return `${conid}${routeOf(listings, currency)};;;${parts.join(",")}`;
}

/** Selling a combination trades each leg the other way, and receives its price. A leg's symbol is its id, until it is looked up. */
export function comboOf(
  conidex: string | undefined,
  { side, quantity, limitPrice }: Pick<Order, "side" | "quantity" | "limitPrice">,
): Pick<Order, "legs" | "netPrice"> | undefined {
  const parts = [...(conidex?.split(";;;")[1]?.matchAll(/(\d+)(?:@[^/,]*)?\/(-?)(\d+)/g) ?? [])];
  if (parts.length === 0) return undefined;
  const legs = parts.map(([, id = "", minus, ratio = ""]): OrderLeg => {
    const isBought = (minus === "") === (side !== "sell");
    return { symbol: id, instrumentId: id, side: isBought ? "buy" : "sell", quantity: multiply(quantity, ratio) };
  });
  const paid = (price: Decimal): Decimal => (side === "sell" ? negate(price) : price);
  return { legs, netPrice: limitPrice === undefined ? undefined : netPriceOf(paid(limitPrice)) };
}
