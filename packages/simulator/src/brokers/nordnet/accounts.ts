import { DAY, type Instrument, isoDate, type Kit, type Position } from "../../kit/index.js";
import type { Nordnet } from "./context.js";
import { instrumentRow, tradableOf } from "./listings.js";
import { amount, badParameter, NO_CONTENT, orNoContent, wholeNumber } from "./replies.js";
import { type AccountIds, MAIN_ACCOUNT, SECOND_ACCOUNT } from "./sessions.js";

const MOST_DAYS = 7;
const stockholmDay = new Intl.DateTimeFormat("sv-SE", { timeZone: "Europe/Stockholm" });

interface Fill {
  readonly id: string;
  readonly orderId: string;
  readonly instrument: Instrument;
  readonly side: string;
  readonly quantity: number;
  readonly price: number;
  readonly time: number;
}

function zeroes(...names: string[]): object {
  return Object.fromEntries(names.map((name) => [name, amount(0)]));
}

function infoRow(kit: Kit, ids: AccountIds): object {
  const empty = { cash: 0, marketValue: 0, equity: 0, buyingPower: 0 };
  const { cash, marketValue, equity, buyingPower } = ids.accno === MAIN_ACCOUNT ? kit.account.balances : empty;
  return {
    ...ids,
    account_currency: "SEK",
    account_sum: amount(cash),
    full_marketvalue: amount(marketValue),
    own_capital: amount(equity),
    own_capital_morning: amount(equity),
    equity: amount(equity),
    trading_power: amount(buyingPower),
    ...zeroes("account_credit", "buy_orders_value", "collateral", "forward_sum", "future_sum", "interest"),
    ...zeroes("loan_limit", "pawn_value", "unrealized_future_profit_loss"),
    reserved: zeroes("corporate_actions", "fund_orders", "monthly_savings_exchange_traded", "other", "total"),
  };
}

function ledgers(cash: number): object {
  const sums = { account_sum: amount(cash), account_sum_acc: amount(cash), exchange_rate: amount(1) };
  return {
    total: amount(cash),
    ...zeroes("total_acc_int_cred", "total_acc_int_deb"),
    ledgers: [{ currency: "SEK", ...sums, ...zeroes("acc_int_cred", "acc_int_deb") }],
  };
}

function positionRow(ids: AccountIds, { instrument, quantity, averagePrice, value }: Position): object {
  const { currency } = instrument;
  return {
    ...ids,
    instrument: instrumentRow(instrument),
    qty: quantity,
    acq_price: amount(averagePrice, currency),
    acq_price_acc: amount(averagePrice),
    market_value: amount(value, currency),
    market_value_acc: amount(value),
    morning_price: amount(instrument.price, currency),
    pawn_percent: 70,
    margin_percent: 130,
  };
}

export function tradeRow(ids: AccountIds, { id, orderId, instrument, side, quantity, price, time }: Fill): object {
  return {
    ...ids,
    order_id: Number(orderId),
    trade_id: id,
    tradable: tradableOf(instrument),
    side: side.toUpperCase(),
    price: amount(price, instrument.currency),
    volume: quantity,
    tradetime: time,
  };
}

export function addAccountRoutes({ kit, sessions, api }: Nordnet): void {
  const history = kit.account.transactions
    .filter(({ type }) => type !== "dividend")
    .map((trade): Fill => ({ ...trade, orderId: trade.id, side: trade.type }));
  const fills = (): Fill[] => [
    ...history,
    ...kit.orders.executions.map((fill) => ({ ...fill.order, ...fill, orderId: fill.order.id })),
  ];

  api.read("GET /accounts", (request) => {
    const key = sessions.admit(request);
    return [
      { ...sessions.idsOf(key, MAIN_ACCOUNT), alias: "Trading", type: "AF", default: true },
      { ...sessions.idsOf(key, SECOND_ACCOUNT), alias: "Savings", type: "ISK", default: false },
    ];
  });
  api.read("GET /accounts/{accid}", (request) => infoRow(kit, sessions.only(request)));
  api.read("GET /accounts/{accid}/info", (request) => sessions.named(request).map((ids) => infoRow(kit, ids)));
  api.read("GET /accounts/{accid}/ledgers", (request) =>
    sessions.only(request).accno === MAIN_ACCOUNT ? ledgers(kit.account.balances.cash) : NO_CONTENT,
  );
  api.read("GET /accounts/{accid}/returns/transactions/today", (request) =>
    sessions.only(request).accno === MAIN_ACCOUNT ? [{ transactions: amount(0) }] : NO_CONTENT,
  );
  api.read("GET /accounts/{accid}/positions", (request) =>
    orNoContent(sessions.main(request).flatMap((ids) => kit.account.positions.map((held) => positionRow(ids, held)))),
  );
  api.read("GET /accounts/{accid}/trades", (request) => {
    const days = wholeNumber("days", request.query.get("days"), 0);
    if (days > MOST_DAYS) throw badParameter("days");
    const firstDay = isoDate(Date.parse(stockholmDay.format(kit.clock.now())) - days * DAY);
    const recent = fills().filter(({ time }) => stockholmDay.format(time) >= firstDay);
    return orNoContent(sessions.main(request).flatMap((ids) => recent.map((fill) => tradeRow(ids, fill))));
  });
}
