import { BrokerError } from "../core/errors.js";
import { compare, type Decimal, isDecimal, multiply, toDecimal } from "../model/decimal.js";
import type { PortfolioAccount, PortfolioRate } from "../model/portfolio.js";
import { placesOf, unitOf } from "./currencies.js";
import { divide } from "./sums.js";

/** `EUR: "1.08"` is what one euro is worth in the currency asked for. `"USD/INR": "83.2"` is rupees for one dollar. */
export type Rates = Readonly<Record<string, Decimal | number>>;

const isPositive = (rate: unknown): rate is Decimal => isDecimal(rate) && compare(rate, "0") > 0;

function refusal(message: string): BrokerError {
  return new BrokerError("invalid_argument", message, {
    nextStep: "Give the currency of the total, such as USD, and rates such as 1.08 for EUR or 83.2 for USD/INR.",
  });
}

export function checkCurrency(code: unknown): string {
  if (typeof code !== "string" || !/^[A-Za-z]{3,5}$/.test(code)) {
    throw refusal(`${JSON.stringify(code)} is not the code of a currency`);
  }
  const { currency } = unitOf(code);
  if (currency !== code.toUpperCase() || code === "GBp")
    throw refusal(`${code} is a hundredth of ${currency}; use that`);
  return currency;
}

export function userRates(rates: Rates, currency: string | undefined): PortfolioRate[] {
  if (typeof rates !== "object" || rates === null || Symbol.iterator in rates) throw refusal("rates must be a record");
  const pairs = new Set<string>();
  return Object.entries(rates).flatMap(([name, given]) => {
    if (currency === undefined) throw refusal("Rates were given, and no currency to convert to");
    const [from = "", to = currency, extra] = name.split("/").map(checkCurrency);
    const rate = typeof given === "number" ? toDecimal(given) : given;
    if (extra !== undefined) throw refusal(`${name} names more than two currencies`);
    if (!isPositive(rate))
      throw refusal(`The rate of ${name} must be a decimal above zero, not ${JSON.stringify(given)}`);
    if (from === to && compare(rate, "1") !== 0) throw refusal(`The rate of ${from} to itself must be 1`);
    const pair = [from, to].sort().join(" and ");
    if (pairs.has(pair)) throw refusal(`There are two rates between ${pair}`);
    pairs.add(pair);
    return from === to ? [] : [{ from, to, rate }];
  });
}

export function brokerRates(accounts: readonly PortfolioAccount[]): PortfolioRate[] {
  return accounts.flatMap(({ balances, profile }) =>
    balances.flatMap(({ exchangeRate }) => (isPositive(exchangeRate?.rate) ? { ...exchangeRate, profile } : [])),
  );
}

/** A way from one currency to another. The fraction is kept, so that an amount is rounded only once. */
interface Route {
  readonly times: Decimal;
  readonly over: Decimal;
  readonly rates: readonly PortfolioRate[];
}

/** Converts into one currency by the rates given, each of which works both ways and can be chained. */
export class Converter {
  readonly currency: string;
  readonly #places: number;
  readonly #routes = new Map<string, Route>();

  constructor(currency: string, rates: readonly PortfolioRate[]) {
    this.currency = currency;
    this.#places = placesOf(currency);
    this.#routes.set(currency, { times: "1", over: "1", rates: [] });
    const [own, brokers] = [rates.filter(({ profile }) => !profile), rates.filter(({ profile }) => profile)];
    // A broker's rate is taken only where the user's lead no further.
    while (this.#extend(own) || this.#extend(brokers));
  }

  /** The rates that take `from` to the currency, or `undefined` where none do. */
  ratesFor(from: string): readonly PortfolioRate[] | undefined {
    return this.#routes.get(from)?.rates;
  }

  convert(value: Decimal, from: string): Decimal {
    if (from === this.currency || value === "0") return value;
    const route = this.#routes.get(from);
    if (!route) throw new BrokerError("unexpected", `There is no rate for ${from}`);
    return divide(multiply(value, route.times), route.over, this.#places);
  }

  /** Reaches one more currency, as near to the target as there is one. */
  #extend(rates: readonly PortfolioRate[]): boolean {
    for (const [known, { times, over, rates: before }] of this.#routes) {
      for (const step of rates) {
        const { from, to, rate } = step;
        const next = to === known ? from : from === known ? to : known;
        if (this.#routes.has(next)) continue;
        const fraction = next === from ? { times: multiply(times, rate), over } : { times, over: multiply(over, rate) };
        this.#routes.set(next, { ...fraction, rates: [step, ...before] });
        return true;
      }
    }
    return false;
  }
}
