import {
  type Account,
  DAY,
  type Execution,
  type Instrument,
  type Kit,
  multiplierOf,
  type Order,
} from "../../../kit/index.js";
import { round } from "../../../kit/internal.js";
import { aliasOf } from "../accounts.js";
import { descriptionOf, securityType, stamp, tickerOf } from "../listings.js";
import { decimal, priceText, sideLetter } from "./rows.js";

const MOST_DAYS = 7;

type Trade = Omit<Execution, "order"> & {
  readonly order: Pick<Order, "id" | "accountId" | "clientId">;
  readonly isExpiry?: boolean;
};

export const executionIdOf = (id: string): string => `00005151.${Number(id).toString(16).padStart(8, "0")}.01.01`;

/** The executions that IBKR lists: those of orders, and those that have none behind them. */
export class Trades {
  readonly #kit: Kit;
  readonly #withoutOrders: Trade[];

  constructor(kit: Kit) {
    this.#kit = kit;
    this.#withoutOrders = kit.accounts.flatMap(({ id: accountId, transactions }) =>
      transactions.flatMap(({ type, ...trade }): Trade[] =>
        type === "dividend" ? [] : [{ ...trade, side: type, order: { id: trade.id, accountId } }],
      ),
    );
  }

  /** Of one account, or of all. */
  recent(days: unknown, accountId?: string): object[] {
    const { orders, clock } = this.#kit;
    const from = clock.now() - Math.min(Number(days) || 1, MOST_DAYS) * DAY;
    const trades = accountId === undefined ? orders.executions : [...this.#withoutOrders, ...orders.executions];
    return trades
      .filter((trade) => trade.time > from && (accountId ?? this.#ownerOf(trade).id) === this.#ownerOf(trade).id)
      .map((trade) => this.row(trade));
  }

  expireOptions(): void {
    const time = this.#kit.clock.now();
    for (const account of this.#kit.accounts) {
      for (const { instrument, quantity } of account.positions) {
        if (instrument.option) this.#expire(account, instrument, Math.abs(quantity), time);
      }
    }
  }

  row(trade: Trade): object {
    const { id, order, instrument, quantity, price, commission, time, isExpiry } = trade;
    const account = this.#ownerOf(trade);
    const [first, second] = descriptionOf(this.#kit, instrument);
    return {
      execution_id: executionIdOf(id),
      order_id: isExpiry ? undefined : Number(order.id),
      order_ref: order.clientId,
      account: aliasOf(this.#kit, account) ?? account.id,
      accountCode: account.id,
      conid: instrument.id,
      conidEx: String(instrument.id),
      symbol: tickerOf(instrument),
      contract_description_1: first,
      contract_description_2: second,
      company_name: instrument.name,
      sec_type: securityType(instrument),
      exchange: instrument.exchange,
      listing_exchange: instrument.exchange,
      side: isExpiry ? "X" : sideLetter(trade),
      size: quantity,
      price: priceText(instrument, price),
      commission: isExpiry ? undefined : decimal(commission),
      net_amount: round(quantity * price * multiplierOf(instrument)),
      trade_time: stamp(time),
      trade_time_r: time,
    };
  }

  #expire(account: Account, instrument: Instrument, quantity: number, time: number): void {
    account.hold(instrument, { quantity: 0, averagePrice: 0 }, time);
    const id = String(this.#withoutOrders.length + 1);
    const terms = { instrument, side: "sell", quantity, price: 0, commission: 0 } as const;
    this.#withoutOrders.push({ id, order: { id, accountId: account.id }, ...terms, time, isExpiry: true });
  }

  #ownerOf({ order }: Trade): Account {
    return this.#kit.accountById(order.accountId) ?? this.#kit.account;
  }
}
