import type { Random } from "../random.js";
import { DAY, SECOND } from "../time/units.js";
import { type Instrument, multiplierOf, round } from "./instrument.js";
import type { Market } from "./market.js";
import type { Execution } from "./order.js";
import { COMMISSION } from "./order-book.js";

export interface Position {
  readonly instrument: Instrument;
  /** Negative when short. */
  readonly quantity: number;
  readonly averagePrice: number;
  readonly price: number;
  readonly value: number;
  readonly unrealized: number;
}

export interface Transaction {
  readonly id: string;
  readonly time: number;
  readonly type: "buy" | "sell" | "dividend";
  readonly instrument: Instrument;
  /** Never negative; 0 for a dividend. */
  readonly quantity: number;
  readonly price: number;
  readonly commission: number;
  /** What it did to the cash, commission included. */
  readonly amount: number;
}

export interface Balances {
  readonly cash: number;
  readonly marketValue: number;
  readonly equity: number;
  readonly unrealized: number;
  readonly buyingPower: number;
}

/** What the simulated account holds: the truth to compare a client's reading with. */
export interface Holdings {
  readonly positions: readonly Position[];
  /** Oldest first. */
  readonly transactions: readonly Transaction[];
  readonly balances: Balances;
}

export interface AccountSize {
  readonly positions: number;
  readonly transactions: number;
  readonly historyDays: number;
}

export class Account implements Holdings {
  readonly transactions: Transaction[] = [];
  readonly #held = new Map<Instrument, { quantity: number; averagePrice: number }>();
  readonly #market: Market;
  #cash = 1_000_000;
  #order: Instrument[] | undefined;

  constructor(market: Market, random: Random, now: number, size: AccountSize) {
    this.#market = market;
    const known = market.symbols.map((symbol) => market.require(symbol));
    for (let index = 0; index < size.positions; index++) {
      const instrument = known[index] ?? market.invent(index + 1);
      const averagePrice = round(instrument.price * (0.8 + 0.3 * random.next()));
      this.#held.set(instrument, { quantity: random.integer(1, 200), averagePrice });
    }
    const traded = size.positions > 0 ? known.slice(0, size.positions) : known;
    for (let index = 0; index < size.transactions; index++) {
      const age = (size.historyDays * DAY * (size.transactions - index - 0.5)) / size.transactions;
      const time = Math.floor((now - age) / SECOND) * SECOND;
      const instrument = random.pick(traded);
      const type = random.pick(["buy", "buy", "sell", "dividend"] as const);
      const price = round(instrument.price * (0.9 + 0.2 * random.next()));
      if (type !== "dividend") this.#recordTrade(type, instrument, random.integer(1, 50), price, time);
      else this.#record({ time, type, instrument, quantity: 0, price: 0, commission: 0, amount: round(price / 10) });
    }
  }

  get positions(): Position[] {
    return this.positionsPage(0, this.#held.size);
  }

  get positionCount(): number {
    return this.#held.size;
  }

  get balances(): Balances {
    const { positions } = this;
    const total = (field: "value" | "unrealized"): number => round(positions.reduce((sum, row) => sum + row[field], 0));
    const [cash, marketValue] = [this.#cash, total("value")];
    const buyingPower = round(Math.max(0, cash) * 2);
    return { cash, marketValue, equity: round(cash + marketValue), unrealized: total("unrealized"), buyingPower };
  }

  /** Values only the rows asked for, so that paging through a large account takes linear time. */
  positionsPage(offset: number, count: number): Position[] {
    this.#order ??= [...this.#held.keys()];
    return this.#order.slice(offset, offset + count).map((instrument) => this.position(instrument) as Position);
  }

  position(instrument: Instrument): Position | undefined {
    const held = this.#held.get(instrument);
    if (!held) return undefined;
    const price = this.#market.quote(instrument).last;
    const units = held.quantity * multiplierOf(instrument);
    const unrealized = round(units * (price - held.averagePrice));
    return { instrument, ...held, price, value: round(units * price), unrealized };
  }

  book({ order: { instrument, side }, quantity, price, time }: Execution): void {
    this.#cash = round(this.#cash + this.#recordTrade(side, instrument, quantity, price, time).amount);
    const before = this.#held.get(instrument) ?? { quantity: 0, averagePrice: price };
    const change = side === "buy" ? quantity : -quantity;
    const after = round(before.quantity + change, 8);
    let { averagePrice } = before;
    if (before.quantity * after < 0) averagePrice = price;
    else if (before.quantity * change > 0)
      averagePrice = round((before.quantity * averagePrice + change * price) / after, 4);
    if (after === 0) this.#held.delete(instrument);
    else this.#held.set(instrument, { quantity: after, averagePrice });
    this.#order = undefined;
  }

  #recordTrade(
    type: "buy" | "sell",
    instrument: Instrument,
    quantity: number,
    price: number,
    time: number,
  ): Transaction {
    const amount = round((type === "buy" ? -1 : 1) * quantity * price * multiplierOf(instrument) - COMMISSION);
    return this.#record({ time, type, instrument, quantity, price, commission: COMMISSION, amount });
  }

  #record(fields: Omit<Transaction, "id">): Transaction {
    const transaction = { id: String(80_000_001 + this.transactions.length), ...fields };
    this.transactions.push(transaction);
    return transaction;
  }
}
