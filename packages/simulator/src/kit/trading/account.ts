import type { Clock } from "brokerline";
import { COMMISSION } from "./commission.js";
import type { Balances, Holdings, Position } from "./holdings.js";
import { type Instrument, multiplierOf, round, roundQuantity } from "./instrument.js";
import { Ledger, type LedgerEntry, type Posting, type TimeRange, type Transaction } from "./ledger.js";
import { type Lot, Lots, lotAfter, NO_LOT, type PositionLag } from "./lots.js";
import type { Market } from "./market.js";
import { legsOf, signOf } from "./matching.js";
import type { Execution, Ticket } from "./order.js";
import type { AccountProfile } from "./realistic.js";

export interface AccountSetup {
  readonly market: Market;
  readonly clock: Clock;
  readonly positionLag: PositionLag;
}

/** A trade of `quantity`, which is negative for a sale. One that is margined moves no cash but its `profit`. */
export function tradePosting(
  instrument: Instrument,
  quantity: number,
  price: number,
  time: number,
  fee = COMMISSION,
  profit = 0,
): Posting & { readonly time: number } {
  const proceeds = instrument.isMargined ? profit : -quantity * price * multiplierOf(instrument);
  return { kind: "trade", time, instrument, quantity, price, fee, amount: round(proceeds - fee) };
}

export class Account implements Holdings {
  /** In the default scenario it is set once the broker's simulator has started. */
  id: string;
  readonly type: "margin" | "cash";
  readonly currency: string;
  readonly cash: Record<string, number>;
  readonly transactions: readonly Transaction[];
  readonly ledger: readonly LedgerEntry[];
  /** @internal What an execution does to the cash, where a broker does not net its positions. */
  settle: ((execution: Execution) => Pick<Posting, "amount" | "fee"> | undefined) | undefined;
  readonly #ledger: Ledger;
  readonly #lots: Lots;
  readonly #market: Market;
  readonly #clock: Clock;
  readonly #borrowsNothing: boolean;

  /** @internal */
  constructor({ market, clock, positionLag }: AccountSetup, profile: AccountProfile, firstTransactionId: number) {
    this.#market = market;
    this.#clock = clock;
    this.#borrowsNothing = profile.borrowsNothing ?? false;
    this.#lots = new Lots(positionLag, () => clock.now());
    this.#ledger = new Ledger(firstTransactionId);
    this.transactions = this.#ledger.transactions;
    this.ledger = this.#ledger.entries;
    this.id = profile.id;
    this.type = profile.type ?? "margin";
    this.currency = profile.currency ?? market.currency;
    this.cash = { ...(profile.cash ?? { [this.currency]: 1_000_000 }) };
  }

  get positions(): Position[] {
    return this.positionsPage(0, Infinity);
  }

  get positionCount(): number {
    return this.#lots.reported.size;
  }

  /** Every currency in which it has cash or a position, its own first. */
  get currencies(): string[] {
    const ofPositions = [...this.#lots.held.keys()].map((instrument) => this.#currencyOf(instrument));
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
    return this.#lots.closedToday(now).map((instrument) => this.#valued(instrument, NO_LOT));
  }

  /** Values only the rows asked for. */
  positionsPage(offset: number, count: number): Position[] {
    return this.#lots.reportedEntries.slice(offset, offset + count).map((entry) => this.#valued(...entry));
  }

  position(instrument: Instrument): Position | undefined {
    const held = this.#lots.reported.get(instrument);
    return held && this.#valued(instrument, held);
  }

  /** Whether the order, or a leg of it, means to close more than is held. An exit that waits for its entry does not. */
  exceedsPosition(ticket: Ticket): boolean {
    if (ticket.parentId !== undefined) return false;
    return legsOf(ticket).some((leg) => {
      const closable = -signOf(leg) * this.#lotOf(leg.instrument).quantity;
      return leg.intent === "close" && roundQuantity(ticket.quantity * leg.ratio) > closable;
    });
  }

  /** Sets a position, with no trade. A quantity of 0 closes it at `time`. */
  hold(instrument: Instrument, lot: Lot, time: number): void {
    this.#lots.set(instrument, lot, time);
  }

  /** Adds to the history, and leaves cash and positions alone. */
  record(posting: Posting): LedgerEntry {
    const { instrument, time = this.#clock.now() } = posting;
    const { currency = instrument ? this.#currencyOf(instrument) : this.currency } = posting;
    const { rate = round(this.#market.rate(currency, this.currency), 6) } = posting;
    return this.#ledger.add({ ...posting, time, currency, rate });
  }

  post(posting: Posting): LedgerEntry {
    const entry = this.record(posting);
    const { instrument, quantity, price, currency, amount, time } = entry;
    this.cash[currency] = round((this.cash[currency] ?? 0) + amount);
    if (instrument && quantity !== 0) this.hold(instrument, lotAfter(this.#lotOf(instrument), quantity, price), time);
    return entry;
  }

  cashChange(range: TimeRange = {}): Record<string, number> {
    return this.#ledger.cashChange(range);
  }

  book(execution: Execution): void {
    const { id, order, instrument, quantity, price, commission, time } = execution;
    const [before, change] = [this.#lotOf(instrument), signOf(execution) * quantity];
    const closed = before.quantity * change < 0 ? Math.min(quantity, Math.abs(before.quantity)) : 0;
    const profit = closed * Math.sign(before.quantity) * (price - before.averagePrice) * multiplierOf(instrument);
    this.post({
      ...tradePosting(instrument, change, price, time, commission, profit),
      ...this.settle?.(execution),
      orderId: order.id,
      executionId: id,
    });
  }

  #lotOf(instrument: Instrument): Lot {
    return this.#lots.held.get(instrument) ?? NO_LOT;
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
    const positions = [...this.#lots.held].map((entry) => this.#valued(...entry));
    const total = (amountOf: (position: Position) => number): number =>
      round(positions.reduce((sum, row) => sum + amountOf(row) * weightOf(this.#currencyOf(row.instrument)), 0));
    const cash = round(Object.entries(this.cash).reduce((sum, [each, amount]) => sum + amount * weightOf(each), 0));
    const marketValue = total(({ instrument, value, unrealized }) => (instrument.isMargined ? unrealized : value));
    const equity = round(cash + marketValue);
    // With a loan, what is left to borrow against the positions.
    const onMargin = cash >= 0 ? cash * 2 : equity * 2 - marketValue;
    // With no loan, every position ties up its whole value, short or margined too.
    const own = equity - total(({ value }) => Math.abs(value));
    const buyingPower = round(Math.max(0, this.#borrowsNothing ? own : this.type === "cash" ? cash : onMargin));
    return { cash, marketValue, equity, unrealized: total(({ unrealized }) => unrealized), buyingPower };
  }
}
