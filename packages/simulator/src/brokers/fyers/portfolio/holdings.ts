import {
  type Instrument,
  type Kit,
  multiplierOf,
  type Order,
  type Position,
  type Transaction,
} from "../../../kit/index.js";
import { round } from "../../../kit/internal.js";
import { isDerivative, placeOf, tokenOf } from "../listings.js";
import { indianTime } from "../time.js";
import { type Fields, USER_ID } from "../wire.js";

/** The part of a position that has not settled. */
export type Lot = Pick<Position, "instrument" | "quantity" | "averagePrice">;

/** For a future this is the notional value, which is never paid. */
export function valueOfTrade({ instrument, quantity, price }: Transaction): number {
  return round(quantity * price * multiplierOf(instrument));
}

/** What Fyers knows of the account beyond the kit: each position's product, and the order behind each trade. */
export class Holdings {
  /** The shares that had settled at the start. What is traded since is a position beside them, and never settles. */
  readonly settled = new Map<Instrument, Position>();
  readonly #kit: Kit;
  readonly #products = new Map<Instrument, string>();
  readonly #orders = new Map<Transaction, Order>();

  constructor(kit: Kit) {
    this.#kit = kit;
    for (const [index, position] of kit.account.positions.entries()) {
      const { instrument, quantity } = position;
      if (isDerivative(instrument)) this.convert(instrument, "MARGIN");
      else if (quantity < 0) this.convert(instrument, "INTRADAY");
      else if (index % 4 === 3 || instrument.kind !== "stock") this.settled.set(instrument, { ...position });
      else this.convert(instrument, "CNC");
    }
    for (const { instrument } of kit.account.closedToday(kit.clock.now())) this.convert(instrument, "INTRADAY");
    kit.orders.events.add(({ type, order }) => {
      if (type !== "execution") return;
      this.#orders.set(kit.account.transactions.at(-1) as Transaction, order);
      if (!this.#products.has(order.instrument)) this.convert(order.instrument, String(order.details?.productType));
    });
  }

  get trades(): Transaction[] {
    return this.#kit.account.transactions.filter(({ type }) => type !== "dividend");
  }

  /** Every position that there has been: a closed one stays listed, with no quantity. */
  get positionRows(): Fields[] {
    return [...this.#products.keys()].map((instrument) => this.positionRow(instrument));
  }

  get openPositions(): Lot[] {
    return [...this.#products.keys()]
      .map((instrument) => this.#lotOf(instrument))
      .filter(({ quantity }) => quantity !== 0);
  }

  productOf(instrument: Instrument): string {
    return this.#products.get(instrument) ?? "CNC";
  }

  idOf(instrument: Instrument): string {
    return `${instrument.symbol}-${this.productOf(instrument)}`;
  }

  open(id: unknown): Lot | undefined {
    return this.openPositions.find(({ instrument }) => this.idOf(instrument) === id);
  }

  convert(instrument: Instrument, product: string): void {
    this.#products.set(instrument, product);
  }

  orderOf(trade: Transaction): Order | undefined {
    return this.#orders.get(trade);
  }

  positionRow(instrument: Instrument): Fields {
    const { quantity, averagePrice } = this.#lotOf(instrument);
    const ltp = this.#kit.market.quote(instrument).last;
    const [buyQty, sellQty] = [Math.max(quantity, 0), Math.max(-quantity, 0)];
    const pl = round(quantity * (ltp - averagePrice) * multiplierOf(instrument));
    return {
      id: this.idOf(instrument),
      symbol: instrument.symbol,
      fyToken: tokenOf(instrument),
      ...placeOf(instrument),
      productType: this.productOf(instrument),
      side: Math.sign(quantity),
      qty: Math.abs(quantity),
      netQty: quantity,
      netAvg: averagePrice,
      avgPrice: averagePrice,
      ltp,
      buyQty,
      buyAvg: buyQty && averagePrice,
      buyVal: round(buyQty * averagePrice),
      sellQty,
      sellAvg: sellQty && averagePrice,
      sellVal: round(sellQty * averagePrice),
      cfBuyQty: 0,
      cfSellQty: 0,
      dayBuyQty: buyQty,
      daySellQty: sellQty,
      pl,
      realized_profit: 0,
      unrealized_profit: pl,
      crossCurrency: "N",
      rbiRefRate: 1,
      qtyMulti_com: multiplierOf(instrument),
    };
  }

  /** The fields that the day's trade book and the history share. */
  tradeRow(trade: Transaction): Fields {
    const { id, instrument, type, time } = trade;
    return {
      tradeNumber: id,
      orderNumber: this.orderOf(trade)?.id ?? `250000${id}`,
      clientId: USER_ID,
      symbol: instrument.symbol,
      side: type === "buy" ? 1 : -1,
      orderDateTime: indianTime(time),
      ...placeOf(instrument),
    };
  }

  #lotOf(instrument: Instrument): Lot {
    const [whole, settled] = [this.#kit.account.position(instrument), this.settled.get(instrument)];
    const quantity = (whole?.quantity ?? 0) - (settled?.quantity ?? 0);
    const tradedAt = settled && this.trades.findLast((trade) => trade.instrument === instrument)?.price;
    return { instrument, quantity, averagePrice: quantity === 0 ? 0 : (tradedAt ?? whole?.averagePrice ?? 0) };
  }
}
