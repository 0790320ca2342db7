import {
  type Execution,
  type Instrument,
  type Kit,
  multiplierOf,
  type Order,
  type Position,
  type Transaction,
} from "../../../kit/index.js";
import { round, type SubPosition, subPositions } from "../../../kit/internal.js";
import { isDerivative, placeOf, tokenOf } from "../listings.js";
import { indianTime } from "../time.js";
import { type Fields, USER_ID } from "../wire.js";

/** The part of a position that has not settled. */
export type Lot = SubPosition;

export const idOf = ({ instrument, product }: Lot): string => `${instrument.symbol}-${product}`;

/** For a future this is the notional value, which is never paid. */
export function valueOfTrade({ instrument, quantity, price }: Transaction): number {
  return round(quantity * price * multiplierOf(instrument));
}

/** What Fyers knows of the account beyond the kit: the product of each position. */
export class Holdings {
  /** The shares that had settled at the start. What is traded since is a position beside them, and never settles. */
  readonly settled = new Map<Instrument, Position>();
  readonly #kit: Kit;
  /** The product in which each instrument was first held. */
  readonly #products = new Map<Instrument, string>();
  /** A trade in another product does not touch that position, and opens one beside it. */
  readonly #otherProducts = new Map<Execution, string>();

  constructor(kit: Kit) {
    this.#kit = kit;
    for (const [index, position] of kit.account.positions.entries()) {
      const { instrument, quantity } = position;
      if (isDerivative(instrument)) this.#products.set(instrument, "MARGIN");
      else if (quantity < 0) this.#products.set(instrument, "INTRADAY");
      else if (index % 4 === 3 || instrument.kind !== "stock") this.settled.set(instrument, { ...position });
      else this.#products.set(instrument, "CNC");
    }
    for (const { instrument } of kit.account.closedToday(kit.clock.now())) this.#products.set(instrument, "INTRADAY");
    kit.orders.events.add((event) => {
      if (event.type !== "execution") return;
      const [{ instrument }, product] = [event.execution, String(event.order.details?.productType)];
      if (!this.#products.has(instrument)) this.#products.set(instrument, product);
      else if (this.#products.get(instrument) !== product) this.#otherProducts.set(event.execution, product);
    });
  }

  get trades(): Transaction[] {
    return this.#kit.account.transactions.filter(({ type }) => type !== "dividend");
  }

  /** Every position that there has been: a closed one stays listed, with no quantity. */
  get positionRows(): Fields[] {
    return this.#lots.map((lot) => this.#rowOf(lot));
  }

  get openPositions(): Lot[] {
    return this.#lots.filter(({ quantity }) => quantity !== 0);
  }

  open(id: unknown): Lot | undefined {
    return this.openPositions.find((lot) => idOf(lot) === id);
  }

  /** A position that is in the new product already takes this one in. */
  convert({ instrument, product: from }: Lot, to: string): void {
    if (this.#products.get(instrument) === from) this.#products.set(instrument, to);
    for (const [execution, product] of this.#otherProducts) {
      if (execution.instrument !== instrument) continue;
      const now = product === from ? to : product;
      if (now === this.#products.get(instrument)) this.#otherProducts.delete(execution);
      else this.#otherProducts.set(execution, now);
    }
  }

  orderOf(trade: Transaction): Order | undefined {
    return this.#kit.orders.get(trade.orderId);
  }

  positionRow(instrument: Instrument, product: string): Fields {
    const lot = this.#lots.find((each) => each.instrument === instrument && each.product === product);
    return this.#rowOf(lot ?? { instrument, product, quantity: 0, averagePrice: 0 });
  }

  #rowOf(lot: Lot): Fields {
    const { instrument, product, quantity, averagePrice } = lot;
    const ltp = this.#kit.market.quote(instrument).last;
    const [buyQty, sellQty] = [Math.max(quantity, 0), Math.max(-quantity, 0)];
    const pl = round(quantity * (ltp - averagePrice) * multiplierOf(instrument));
    return {
      id: idOf(lot),
      symbol: instrument.symbol,
      fyToken: tokenOf(instrument),
      ...placeOf(instrument),
      productType: product,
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

  get #lots(): Lot[] {
    const others = subPositions(this.#kit, (execution) => this.#otherProducts.get(execution));
    const main = [...this.#products].map(([instrument, product]) => {
      const [whole, settled] = [this.#kit.account.position(instrument), this.settled.get(instrument)];
      const beside = others.reduce((sum, lot) => sum + (lot.instrument === instrument ? lot.quantity : 0), 0);
      const quantity = (whole?.quantity ?? 0) - (settled?.quantity ?? 0) - beside;
      const tradedAt =
        (settled || !whole) && quantity !== 0
          ? this.trades.findLast((trade) => trade.instrument === instrument)?.price
          : undefined;
      return {
        instrument,
        product,
        quantity,
        averagePrice: quantity === 0 ? 0 : (tradedAt ?? whole?.averagePrice ?? 0),
      };
    });
    return [...main, ...others];
  }
}
