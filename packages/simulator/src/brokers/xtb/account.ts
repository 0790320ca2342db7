import { DAY, type Kit, multiplierOf, type Position } from "../../kit/index.js";
import { round } from "../../kit/internal.js";
import { isOwned, MARGIN_PERCENT } from "./contracts.js";
import type { Dealer } from "./dealer.js";
import { type Commands, type Fields, fieldsIn, instrumentIn, invalidParameters, listIn, numberIn } from "./protocol.js";
import { profitBetween, tradeRecord } from "./records.js";
import type { Trades } from "./trades.js";

const USER = {
  companyUnit: 3,
  currency: "USD",
  group: "simulatedUSD",
  ibAccount: false,
  leverage: 1,
  leverageMultiplier: 1,
  spreadType: null,
  trailingStop: true,
};

const marginOn = (value: number): number => round((Math.abs(value) * MARGIN_PERCENT) / 100);

/** Owned shares are in neither the equity nor the margin. */
export function balanceOf({ account }: Kit): Record<string, number> {
  const { positions } = account;
  const total = (ofOwned: boolean, amountOf: (position: Position) => number): number =>
    round(positions.reduce((sum, each) => sum + (isOwned(each.instrument) === ofOwned ? amountOf(each) : 0), 0));
  const balance = account.balances.cash;
  const equity = round(balance + total(false, ({ unrealized }) => unrealized));
  const margin = marginOn(total(false, ({ value }) => Math.abs(value)));
  const marginLevel = margin && round((100 * equity) / margin);
  const shares = { equityFX: equity, cashStockValue: total(true, ({ value }) => value) };
  return { balance, credit: 0, equity, ...shares, margin, marginFree: round(equity - margin), marginLevel };
}

/** The test for a command's range. A start of 0 is a month ago, and an end of 0 is now. */
export function rangeIn({ clock }: Kit, { start, end }: Fields): (time: number | undefined) => boolean {
  const [from, to] = [numberIn(start) || clock.now() - 30 * DAY, numberIn(end) || clock.now()];
  return (time) => time !== undefined && time >= from && time <= to;
}

export function accountCommands(kit: Kit, trades: Trades, dealer: Dealer): Commands {
  const everyTrade = (): Trades["closed"] => [...trades.open.values(), ...trades.closed];
  const records = (found: Trades["closed"]): object[] => found.map((trade) => tradeRecord(kit, trade));
  const unitsIn = ({ symbol, volume }: Fields): number => multiplierOf(instrumentIn(kit, symbol)) * numberIn(volume);
  const valueOfTrade = (args: Fields): number => kit.market.quote(instrumentIn(kit, args.symbol)).ask * unitsIn(args);

  return {
    getCurrentUserData: () => USER,
    getMarginLevel() {
      const { marginFree, marginLevel, ...rest } = balanceOf(kit);
      return { ...rest, currency: USER.currency, margin_free: marginFree, margin_level: marginLevel };
    },
    getMarginTrade: (args) => ({ margin: marginOn(valueOfTrade(args)) }),
    getCommissionDef({ symbol, volume }) {
      const [instrument, quantity] = [instrumentIn(kit, symbol), numberIn(volume)];
      const price = kit.market.quote(instrument).ask;
      const commission = quantity > 0 ? kit.orders.commissionOn({ instrument, quantity, price }) : null;
      return { commission, rateOfExchange: 1 };
    },
    getProfitCalculation(args) {
      const { cmd, openPrice, closePrice } = args;
      return { profit: profitBetween(numberIn(cmd), unitsIn(args), numberIn(openPrice), numberIn(closePrice)) };
    },
    // The account introduces no clients.
    getIbsHistory: () => [],
    getTrades({ openedOnly }) {
      if (typeof openedOnly !== "boolean") throw invalidParameters();
      return records(openedOnly ? trades.reported : everyTrade());
    },
    getTradeRecords({ orders }) {
      const wanted = listIn(orders);
      return records(everyTrade().filter(({ order }) => wanted.includes(order)));
    },
    getTradesHistory(args) {
      const isInRange = rangeIn(kit, args);
      return records(trades.closed.filter(({ closeTime }) => isInRange(closeTime)).reverse());
    },
    tradeTransaction: ({ tradeTransInfo }) => ({ order: dealer.receive(fieldsIn(tradeTransInfo)) }),
    tradeTransactionStatus: ({ order }) => dealer.status(order),
  };
}
