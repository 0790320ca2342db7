import {
  COMMISSION,
  type Execution,
  HOUR,
  type Kit,
  Listeners,
  type Order,
  type OrderEvent,
  round,
  type Transaction,
} from "../../kit/index.js";
import type { Details, Trade } from "./records.js";

/** The account's open and closed trades. Each fill is a position of its own: xAPI does not net them. */
export class Trades {
  /** Positions and pending orders, by position number. */
  readonly open = new Map<number, Trade>();
  readonly closed: Trade[] = [];
  readonly changes = new Listeners<Trade>();
  readonly #kit: Kit;
  #lastNumber = 52_000_000;

  constructor(kit: Kit) {
    this.#kit = kit;
    const openTime = kit.clock.now() - 72 * HOUR;
    for (const { instrument, quantity: volume, averagePrice: openPrice } of kit.account.positions) {
      const position = this.nextNumber();
      const numbers = { order: position, order2: this.nextNumber(), position };
      this.open.set(position, { ...numbers, instrument, cmd: 0, volume, openPrice, openTime });
    }
    for (const transaction of kit.account.transactions) this.closed.push(this.#pastTrade(transaction));
    kit.orders.events.add((event) => this.#follow(event));
  }

  /** A number for a request or a closing record. Positions and pending orders have the order book's. */
  nextNumber(): number {
    return ++this.#lastNumber;
  }

  get positions(): Trade[] {
    return [...this.open.values()].filter(({ cmd }) => cmd < 2);
  }

  put(trade: Trade): void {
    this.open.set(trade.position, trade);
    this.changes.emit(trade);
  }

  #archive(trade: Trade): void {
    this.open.delete(trade.position);
    this.closed.push(trade);
    this.changes.emit(trade);
  }

  #pastTrade({ type, instrument, quantity: volume, price, amount, time }: Transaction): Trade {
    const numbers = { position: this.nextNumber(), order2: this.nextNumber(), order: this.nextNumber() };
    const past = { ...numbers, volume, openTime: time - 48 * HOUR, closeTime: time, closePrice: price };
    if (type === "dividend")
      return { ...past, cmd: 6, openPrice: 0, openTime: time, cash: amount, comment: "Dividend" };
    return {
      ...past,
      instrument,
      cmd: type === "sell" ? 0 : 1,
      openPrice: round(price * 0.99),
      commission: -COMMISSION,
    };
  }

  #follow(event: OrderEvent): void {
    const { order } = event;
    const pending = this.open.get(Number(order.id));
    if (event.type === "execution") this.#book(event.execution);
    else if (event.type === "cancelled" && pending) this.#archive({ ...pending, closeTime: order.updatedAt });
    else if (order.status === "open" && order.type !== "market") this.put(tradeOf(order));
  }

  #book({ order, price, time, commission }: Execution): void {
    const { closes, request } = (order.details ?? {}) as Details;
    // A pending order stays as it is until all of it has filled.
    if (order.status !== "filled") return;
    const held = closes && this.open.get(closes.position);
    if (!held) {
      const fill = { cmd: order.side === "buy" ? 0 : 1, openPrice: order.averagePrice, openTime: time };
      this.put({ ...tradeOf(order), ...fill, expiration: undefined, commission: -commission });
      return;
    }
    const numbers = { order: this.nextNumber(), order2: request ?? this.nextNumber() };
    const closing = { closeTime: this.#kit.clock.now(), closePrice: price, comment: closes.comment };
    this.#archive({ ...held, ...numbers, ...closing, volume: order.quantity });
    const volume = round(held.volume - order.quantity);
    if (volume > 0) this.put({ ...held, volume });
  }
}

function tradeOf(order: Order): Trade {
  const { instrument, side, type, quantity: volume, createdAt: openTime, clientId: customComment } = order;
  const position = Number(order.id);
  const { request = position, sl, tp, offset, expiration } = (order.details ?? {}) as Details;
  const cmd = (type === "limit" ? 2 : 4) + (side === "buy" ? 0 : 1);
  const terms = { instrument, cmd, volume, openPrice: order.limitPrice ?? order.stopPrice ?? 0, openTime };
  return { order: position, order2: request, position, ...terms, customComment, sl, tp, offset, expiration };
}
