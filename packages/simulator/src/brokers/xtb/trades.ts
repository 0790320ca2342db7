import {
  type Execution,
  HOUR,
  isWorking,
  type Kit,
  type LedgerEntry,
  multiplierOf,
  type Order,
  type OrderEvent,
} from "../../kit/index.js";
import { Listeners, round } from "../../kit/internal.js";
import { isOwned } from "./contracts.js";
import { type Details, profitBetween, type Trade } from "./records.js";
import { recordOf } from "./statement.js";

interface Closing {
  readonly closePrice: number;
  readonly comment: string;
  /** The number of the request, where there was one. */
  readonly order2: number | undefined;
}

/** The account's open and closed trades. Each fill is a position of its own: xAPI does not net CFDs. */
export class Trades {
  /** Positions and pending orders, by position number. */
  readonly open = new Map<number, Trade>();
  readonly changes = new Listeners<Trade>();
  readonly #closed: Trade[] = [];
  /** The entries of the ledger that have their record. */
  readonly #recorded = new Set<LedgerEntry>();
  /** While positions lag: those from before each fill. */
  #unreported: { time: number; positions: Trade[] }[] = [];
  readonly #kit: Kit;
  #lastNumber = 52_000_000;

  constructor(kit: Kit) {
    this.#kit = kit;
    const openTime = kit.clock.now() - 72 * HOUR;
    for (const { instrument, quantity, averagePrice: openPrice } of kit.account.positions) {
      const position = this.nextNumber();
      // Owned shares were paid for when they were bought.
      const purchase = isOwned(instrument)
        ? kit.account.ledger.find((entry) => entry.instrument === instrument)
        : undefined;
      if (purchase) this.#recorded.add(purchase);
      const numbers = { order: position, order2: this.nextNumber(), position };
      this.open.set(position, {
        ...numbers,
        instrument,
        cmd: Number(quantity < 0),
        volume: Math.abs(quantity),
        openPrice,
        openTime: purchase?.time ?? openTime,
        commission: purchase && -purchase.fee,
      });
    }
    kit.account.settle = (execution) => this.#cashOf(execution);
    kit.orders.events.add((event) => this.#follow(event));
  }

  /** A number for a request or a closing record. Positions and pending orders have the order book's. */
  nextNumber(): number {
    return ++this.#lastNumber;
  }

  get closed(): Trade[] {
    for (const entry of this.#kit.account.ledger) {
      if (entry.executionId !== undefined || this.#recorded.has(entry)) continue;
      this.#recorded.add(entry);
      this.#closed.push(recordOf(entry, () => this.nextNumber()));
    }
    return this.#closed.sort((a, b) => Number(a.closeTime) - Number(b.closeTime));
  }

  get positions(): Trade[] {
    return [...this.open.values()].filter(({ cmd }) => cmd < 2);
  }

  /** The positions and pending orders that a read shows. */
  get reported(): Trade[] {
    const { clock, positionLagMs } = this.#kit;
    this.#unreported = this.#unreported.filter(({ time }) => clock.now() < time + positionLagMs);
    const [oldest] = this.#unreported;
    const open = [...this.open.values()];
    return oldest ? [...oldest.positions, ...open.filter(({ cmd }) => cmd >= 2)] : open;
  }

  put(trade: Trade): void {
    this.open.set(trade.position, trade);
    this.changes.emit(trade);
  }

  #archive(trade: Trade): void {
    this.open.delete(trade.position);
    this.#closed.push(trade);
    this.changes.emit(trade);
  }

  /** A position has one commission. That of owned shares is paid with them, and that of a CFD when it closes. */
  #cashOf({ order, instrument, side, quantity, price }: Execution): { amount: number; fee: number } | undefined {
    const units = quantity * multiplierOf(instrument);
    if (isOwned(instrument)) return side === "sell" ? { amount: round(units * price), fee: 0 } : undefined;
    const { closes } = (order.details ?? {}) as Details;
    const held = closes && this.open.get(closes.position);
    if (!held) return { amount: 0, fee: 0 };
    const fee = -commissionOn(held, quantity);
    return { amount: round(profitBetween(held.cmd, units, held.openPrice, price) - fee), fee };
  }

  #follow(event: OrderEvent): void {
    const { order } = event;
    const pending = this.open.get(Number(order.id));
    if (event.type === "execution") this.#book(event.execution);
    else if (!isWorking(order) && pending) this.#archive(ended(pending, order));
    else if (order.status === "open" && order.type !== "market") this.put(tradeOf(order));
  }

  #book({ order, price, time }: Execution): void {
    const { closes, request } = (order.details ?? {}) as Details;
    // A pending order stays as it is until all of it has filled.
    if (order.status !== "filled") return;
    if (this.#kit.positionLagMs > 0) this.#unreported.push({ time, positions: this.positions });
    const held = closes && this.open.get(closes.position);
    const closing = { closePrice: price, comment: closes?.comment ?? "", order2: request };
    if (held) this.#close(held, order.quantity, closing);
    else if (order.side === "sell" && isOwned(order.instrument)) this.#sell(order, closing);
    else {
      const fill = { cmd: order.side === "buy" ? 0 : 1, openPrice: order.averagePrice, openTime: time };
      this.put({
        ...tradeOf(order),
        ...this.#renumbered(order),
        ...fill,
        expiration: undefined,
        commission: -round(order.executions.reduce((sum, { commission }) => sum + commission, 0)),
      });
    }
  }

  /** A pending order's position gets a number of its own, and the order's stays as `order2`. */
  #renumbered({ id, type }: Order): Partial<Trade> {
    if (!this.#kit.isRealistic || type === "market") return {};
    this.open.delete(Number(id));
    const position = this.nextNumber();
    return { order: position, position };
  }

  /** A sale of owned shares closes the oldest positions. */
  #sell({ id, instrument, quantity }: Order, closing: Closing): void {
    this.open.delete(Number(id));
    let left = quantity;
    for (const held of this.positions.filter((trade) => trade.instrument === instrument)) {
      if (left > 0)
        this.#close(held, Math.min(left, held.volume), { ...closing, order2: closing.order2 ?? Number(id) });
      left -= held.volume;
    }
  }

  #close(held: Trade, quantity: number, closing: Closing): void {
    const numbers = { order: this.nextNumber(), order2: closing.order2 ?? this.nextNumber() };
    const commission = commissionOn(held, quantity);
    this.#archive({ ...held, ...closing, ...numbers, closeTime: this.#kit.clock.now(), volume: quantity, commission });
    const volume = round(held.volume - quantity);
    if (volume > 0) this.put({ ...held, volume, commission: round((held.commission ?? 0) - commission) });
  }
}

const commissionOn = ({ commission = 0, volume }: Trade, part: number): number => round((commission * part) / volume);

/** A record tells that an order expired only by its times. */
function ended(pending: Trade, { expired, updatedAt: closeTime }: Order): Trade {
  return { ...pending, closeTime, expiration: expired ? closeTime : pending.expiration };
}

function tradeOf(order: Order): Trade {
  const { instrument, side, type, quantity: volume, createdAt: openTime, clientId: customComment } = order;
  const position = Number(order.id);
  const { request = position, sl, tp, offset, expiration } = (order.details ?? {}) as Details;
  const cmd = (type === "limit" ? 2 : 4) + (side === "buy" ? 0 : 1);
  const terms = { instrument, cmd, volume, openPrice: order.limitPrice ?? order.stopPrice ?? 0, openTime };
  return { order: position, order2: request, position, ...terms, customComment, sl, tp, offset, expiration };
}
