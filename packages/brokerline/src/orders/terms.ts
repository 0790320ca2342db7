import type { Order } from "../model/order.js";

const ALWAYS = ["side", "type", "quantity", "limitPrice", "stopPrice", "timeInForce"] as const;
const WHERE_GIVEN = ["amount", "trail", "auction", "goodTill", "extendedHours", "intent"] as const;

/** What an order asks for, besides its instrument. */
export type OrderTerms = Pick<Order, (typeof ALWAYS)[number] | (typeof WHERE_GIVEN)[number]>;

export function termsIn<Given extends OrderTerms>(order: Given): Pick<Given, keyof OrderTerms> {
  const names = [...ALWAYS, ...WHERE_GIVEN.filter((name) => order[name] !== undefined)];
  return Object.fromEntries(names.map((name) => [name, order[name]])) as Pick<Given, keyof OrderTerms>;
}
