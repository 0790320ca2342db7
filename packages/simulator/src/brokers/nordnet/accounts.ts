import { type Account, DAY, type Instrument, type Kit, type Position } from "../../kit/index.js";
import { isoDate, round } from "../../kit/internal.js";
import { infoRow, ledgersOf } from "./balances.js";
import type { Nordnet } from "./context.js";
import { instrumentRow, tradableOf } from "./listings.js";
import { shownId } from "./pairs.js";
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

function positionRow(kit: Kit, ids: AccountIds, position: Position): object {
  const { instrument, quantity, averagePrice, price } = position;
  const { currency } = instrument;
  const value = instrument.isMargined ? position.unrealized : position.value;
  const converted = (sum: number): object => amount(round(sum * kit.market.rate(currency), 4));
  return {
    ...ids,
    instrument: instrumentRow(kit, instrument),
    qty: quantity,
    acq_price: amount(averagePrice, currency),
    acq_price_acc: converted(averagePrice),
    market_value: amount(value, currency),
    market_value_acc: converted(value),
    main_market_price: amount(price, currency),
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
  /** In the default scenario the second account holds nothing, and the kit does not know it. */
  const accountOf = ({ accno }: AccountIds): Account | undefined => kit.accountById(String(accno));
  const histories = new Map(kit.accounts.map((account) => [account, [...account.transactions]]));
  const fillsOf = (account: Account | undefined): Fill[] => [
    ...((account && histories.get(account)) ?? [])
      .filter(({ type }) => type !== "dividend")
      .map((trade) => ({ ...trade, orderId: trade.id, side: trade.type })),
    ...kit.orders.executions
      .filter(({ order }) => kit.accountOf(order) === account)
      .map((fill) => ({ ...fill.order, ...fill, orderId: shownId(fill.order) })),
  ];

  api.read("GET /accounts", (request) => {
    const key = sessions.admit(request);
    return [
      { ...sessions.idsOf(key, MAIN_ACCOUNT), alias: "Trading", type: "AF", default: true },
      { ...sessions.idsOf(key, SECOND_ACCOUNT), alias: "Savings", type: "ISK", default: false },
    ];
  });
  const info = (ids: AccountIds): object => infoRow(ids, accountOf(ids));
  api.read("GET /accounts/{accid}", (request) => info(sessions.only(request)));
  api.read("GET /accounts/{accid}/info", (request) => sessions.named(request).map(info));
  api.read("GET /accounts/{accid}/ledgers", (request) => {
    const account = accountOf(sessions.only(request));
    return account ? ledgersOf(kit, account) : NO_CONTENT;
  });
  api.read("GET /accounts/{accid}/returns/transactions/today", (request) =>
    accountOf(sessions.only(request)) ? [{ transactions: amount(0) }] : NO_CONTENT,
  );
  api.read("GET /accounts/{accid}/positions", (request) => {
    const rowsOf = (ids: AccountIds): object[] => {
      const account = accountOf(ids);
      const closed = (kit.isRealistic && account?.closedToday(kit.clock.now())) || [];
      return [...(account?.positions ?? []), ...closed].map((held) => positionRow(kit, ids, held));
    };
    return orNoContent(sessions.named(request).flatMap(rowsOf));
  });
  api.read("GET /accounts/{accid}/trades", (request) => {
    const days = wholeNumber("days", request.query.get("days"), 0);
    if (days > MOST_DAYS) throw badParameter("days");
    const firstDay = isoDate(Date.parse(stockholmDay.format(kit.clock.now())) - days * DAY);
    const rowsOf = (ids: AccountIds): object[] =>
      fillsOf(accountOf(ids))
        .filter(({ time }) => stockholmDay.format(time) >= firstDay)
        .map((fill) => tradeRow(ids, fill));
    return orNoContent(sessions.named(request).flatMap(rowsOf));
  });
}
