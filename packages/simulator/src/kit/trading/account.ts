import { DAY } from "../time/units.js";
import type { Balances, Holdings, Position, Transaction } from "./holdings.js";
import { type Instrument, multiplierOf, round } from "./instrument.js";
import type { Market } from "./market.js";
import type { Execution } from "./order.js";
import { COMMISSION } from "./order-book.js";
import type { AccountProfile } from "./realistic.js";

interface Lot {
  readonly quantity: number;
  readonly averagePrice: number;
}

export type Trade = Pick<Transaction, "instrument" | "quantity" | "price" | "time"> & { readonly type: "buy" | "sell" };

/** A trade as the history has it. One that is margined moves no cash but the profit that it realizes. */
export function tradeRecord(trade: Trade, realized = 0): Omit<Transaction, "id"> {
  const { type, instrument, quantity, price } = trade;
  const paid = (type === "buy" ? -1 : 1) * quantity * price * multiplierOf(instrument);
  return { ...trade, commission: COMMISSION, amount: round((instrument.isMargined ? realized : paid) - COMMISSION) };
}

export class Account implements Holdings {
  /** In the default scenario it is set once the broker's simulator has started. */
  id: string;
  readonly type: "margin" | "cash";
  readonly currency: string;
  readonly cash: Record<string, number>;
  readonly transactions: Transaction[] = [];
  readonly #held = new Map<Instrument, Lot>();
  readonly #closedAt = new Map<Instrument, number>();
  readonly #market: Market;
  readonly #firstTransactionId: number;
  #order: Instrument[] | undefined;

  /** @internal */
  constructor(market: Market, profile: AccountProfile, firstTransactionId: number) {
    this.#market = market;
    this.#firstTransactionId = firstTransactionId;
    this.id = profile.id;
    this.type = profile.type ?? "margin";
    this.currency = profile.currency ?? market.currency;
    this.cash = { ...(profile.cash ?? { [this.currency]: 1_000_000 }) };
  }

  get positions(): Position[] {
    return this.positionsPage(0, this.#held.size);
  }

  get positionCount(): number {
    return this.#held.size;
  }

  /** Every currency in which it has cash or a position, its own first. */
  get currencies(): string[] {
    const ofPositions = [...this.#held.keys()].map((instrument) => this.#currencyOf(instrument));
    return [...new Set([this.currency, ...Object.keys(this.cash), ...ofPositions])];
  }

  get balances(): Balances {
    return this.#balances((currency) => this.#market.rate(currency, this.currency));
  }

  /** The cash and the positions of one currency alone. */
  balancesIn(currency: string): Balances {
    return this.#balances((each) => Number(each === currency));
  }

  /** Positions that were closed in the last 24 hours, which many brokers go on listing with no quantity. */
  closedToday(now: number): Position[] {
    return [...this.#closedAt]
      .filter(([instrument, time]) => now - time < DAY && !this.#held.has(instrument))
      .map(([instrument]) => this.#valued(instrument, { quantity: 0, averagePrice: 0 }));
  }

  /** Values only the rows asked for, so that paging through a large account takes linear time. */
  positionsPage(offset: number, count: number): Position[] {
    this.#order ??= [...this.#held.keys()];
    return this.#order.slice(offset, offset + count).map((instrument) => this.position(instrument) as Position);
  }

  position(instrument: Instrument): Position | undefined {
    const held = this.#held.get(instrument);
    return held && this.#valued(instrument, held);
  }

  /** Sets a position, with no trade. A quantity of 0 closes it at `time`. */
  hold(instrument: Instrument, lot: Lot, time: number): void {
    if (lot.quantity !== 0) this.#held.set(instrument, lot);
    else {
      this.#held.delete(instrument);
      this.#closedAt.set(instrument, time);
    }
    this.#order = undefined;
  }

  /** Adds to the history, and leaves cash and positions alone. */
  record(fields: Omit<Transaction, "id">): Transaction {
    const transaction = { id: String(this.#firstTransactionId + this.transactions.length), ...fields };
    this.transactions.push(transaction);
    return transaction;
  }

  book({ order: { id: orderId, instrument, side }, quantity, price, time }: Execution): void {
    const before = this.#held.get(instrument) ?? { quantity: 0, averagePrice: price };
    const change = side === "buy" ? quantity : -quantity;
    const after = round(before.quantity + change, 8);
    const closed = before.quantity * change < 0 ? Math.min(quantity, Math.abs(before.quantity)) : 0;
    const realized = closed * Math.sign(before.quantity) * (price - before.averagePrice) * multiplierOf(instrument);
    const trade = tradeRecord({ time, type: side, instrument, quantity, price }, realized);
    const { amount } = this.record({ ...trade, orderId });
    const currency = this.#currencyOf(instrument);
    this.cash[currency] = round((this.cash[currency] ?? 0) + amount);

    let { averagePrice } = before;
    if (before.quantity * after < 0) averagePrice = price;
    else if (before.quantity * change > 0)
      averagePrice = round((before.quantity * averagePrice + change * price) / after, 4);
    this.hold(instrument, { quantity: after, averagePrice }, time);
  }

  #valued(instrument: Instrument, lot: Lot): Position {
    const price = this.#market.quote(instrument).last;
    const units = lot.quantity * multiplierOf(instrument);
    const unrealized = round(units * (price - lot.averagePrice));
    return { instrument, ...lot, price, value: round(units * price), unrealized };
  }

  /** A market with no exchange rates settles everything in the account's currency. */
  #currencyOf(instrument: Instrument): string {
    return this.#market.hasRates ? instrument.currency : this.currency;
  }

  #balances(weightOf: (currency: string) => number): Balances {
    const { positions } = this;
    const total = (amountOf: (position: Position) => number): number =>
      round(positions.reduce((sum, row) => sum + amountOf(row) * weightOf(this.#currencyOf(row.instrument)), 0));
    const cash = round(Object.entries(this.cash).reduce((sum, [each, amount]) => sum + amount * weightOf(each), 0));
    const marketValue = total(({ instrument, value, unrealized }) => (instrument.isMargined ? unrealized : value));
    const equity = round(cash + marketValue);
    // With a loan, what is left to borrow against the positions.
    const onMargin = cash >= 0 ? cash * 2 : equity * 2 - marketValue;
    const buyingPower = round(Math.max(0, this.type === "cash" ? cash : onMargin));
    return { cash, marketValue, equity, unrealized: total(({ unrealized }) => unrealized), buyingPower };
  }
}
