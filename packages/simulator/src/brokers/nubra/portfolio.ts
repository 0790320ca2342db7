import type { Instrument, Position } from "../../kit/index.js";
import { type SubPosition, subPositions } from "../../kit/internal.js";
import type { Nubra } from "./context.js";
import { CLIENT_CODE, paise, percent } from "./wire.js";

type Held = Pick<Position, "instrument" | "quantity" | "averagePrice">;

const UNUSED_FUNDS = `payInCredit payOutDebit netDerivativePremBuy netDerivativePremSell netDerivativePrem
  cashBlockedCncTraded cashBlockedCncOpen cashBlockedDerivOpen cashCncTradedAndOpen mtmDeriv mtmEqIdayCnc mtmEqDelivery
  totalPayinCash startOfDayCollateral idayCollateralPledge idayCollateralPledgeSell
  marginUsedDerivTraded marginBlockDerivOpenOrder marginUsedEqIday marginBlockedEqIdayOpen totalMarginBlocked
  derivativeMarginBlocked brokerage`.split(/\s+/);

/** What pledged shares add to the margin, in paise. It is not cash. */
const COLLATERAL = 2_500_000;

const sum = (amounts: readonly number[]): number => amounts.reduce((total, amount) => total + amount, 0);

export function addPortfolioRoutes({ kit, api, listings, settings }: Nubra): void {
  const portfolio = api.under("/sentinel/portfolio");
  const isLive = settings.spelling !== "documented";
  const startOfDayFunds = paise(kit.account.balances.cash);

  const isSettled = ({ instrument, quantity }: Held): boolean =>
    quantity > 0 && listings.terms(instrument).type === "STOCK" && instrument.id % 3 !== 0;
  const opening = new Map(kit.account.positions.filter(isSettled).map((row) => [row.instrument, row]));

  const isShortShare = ({ instrument, quantity }: Held): boolean => quantity < 0 && instrument.kind === "stock";
  const intraday = new Set(kit.account.positions.filter(isShortShare).map(({ instrument }) => instrument));
  const deliveryOf = (instrument: Instrument): string => (intraday.has(instrument) ? "IDAY" : "CNC");

  /** Holdings stay as they were at the start. What is traded since is a position beside them, even once it is closed. */
  function besideHoldings(): Held[] {
    const prices = new Map(kit.orders.executions.map(({ instrument, price }) => [instrument, price]));
    return [...kit.account.positions, ...kit.account.closedToday(kit.clock.now())].flatMap((row) => {
      const [settled, averagePrice] = [opening.get(row.instrument), prices.get(row.instrument)];
      if (!settled) return row;
      return averagePrice ? { ...row, quantity: row.quantity - settled.quantity, averagePrice } : [];
    });
  }

  /** In the default scenario, a holding becomes a position as a whole once it is traded. */
  function rowsOf(kind: "positions" | "holdings"): Held[] {
    if (kit.isRealistic) return kind === "holdings" ? [...opening.values()] : besideHoldings();
    const traded = new Set<Instrument>(kit.orders.executions.map(({ instrument }) => instrument));
    const isPosition = ({ instrument }: Held): boolean => traded.has(instrument) || !opening.has(instrument);
    return kit.account.positions.filter((row) => isPosition(row) === (kind === "positions"));
  }

  /** A trade of another delivery type does not touch an instrument's position, and opens one beside it. */
  function positions(): SubPosition[] {
    const others = subPositions(kit, ({ instrument, order }) => {
      const type = String(order.details?.deliveryType);
      return type === deliveryOf(instrument) ? undefined : type;
    });
    const main = new Map(
      rowsOf("positions").map((row) => [row.instrument, { ...row, product: deliveryOf(row.instrument) }]),
    );
    for (const { instrument, quantity, averagePrice } of others) {
      const row = main.get(instrument) ?? { instrument, quantity: 0, averagePrice, product: deliveryOf(instrument) };
      main.set(instrument, { ...row, quantity: row.quantity - quantity });
    }
    return [...main.values(), ...others];
  }

  function figures({ instrument, quantity, averagePrice }: Held): Record<"avgPrice" | "ltp" | "cost" | "pnl", number> {
    const [avgPrice, ltp] = [paise(averagePrice), paise(kit.market.quote(instrument).last)];
    return { avgPrice, ltp, cost: avgPrice * quantity, pnl: (ltp - avgPrice) * quantity };
  }

  const names = ({ instrument }: Held): object => {
    const { id: refId, symbol, exchange } = instrument;
    const { asset, type: derivativeType } = listings.terms(instrument);
    const undocumented = { zanskarName: `${derivativeType}_${symbol}`, displayName: symbol, derivativeType };
    return { refId, symbol, exchange, asset, ...(isLive && undocumented) };
  };

  function totals(rows: readonly Held[]): { cost: number; totalPnl: number; totalPnlChg: number } {
    const all = rows.map(figures);
    const [cost, totalPnl] = [sum(all.map((row) => row.cost)), sum(all.map((row) => row.pnl))];
    return { cost, totalPnl, totalPnlChg: percent(totalPnl, cost) };
  }

  portfolio.read("GET /holdings", () => {
    const rows = rowsOf("holdings");
    const holdings = rows.map((row) => {
      const { avgPrice, ltp, cost, pnl } = figures(row);
      const prevClose = paise(kit.market.quote(row.instrument).previousClose);
      const value = { investedValue: cost, currentValue: cost + pnl, netPnl: pnl, netPnlChg: percent(pnl, cost) };
      const prices = { avgPrice, prevClose, dayPnl: (ltp - prevClose) * row.quantity };
      const spelt = isLive ? { qty: row.quantity, ltp } : { quantity: row.quantity, lastTradedPrice: ltp };
      return { ...names(row), ...spelt, pledgedQty: 0, t1Qty: 0, ...prices, ...value };
    });
    const { cost, ...gain } = totals(rows);
    const dayPnl = sum(holdings.map((row) => row.dayPnl));
    const day = { dayPnl, dayPnlChg: percent(dayPnl, cost) };
    const holdingStats = { investedAmount: cost, currentValue: cost + gain.totalPnl, ...gain, ...day };
    return { message: "holdings", portfolio: { clientCode: CLIENT_CODE, holdingStats, holdings } };
  });

  portfolio.read("GET /positions", () => {
    const rows = positions();
    const listed = rows.map((row) => {
      const { avgPrice, ltp, cost, pnl } = figures(row);
      const { assetType } = listings.terms(row.instrument);
      const [net, bought, sold] = [row.quantity, Math.max(0, row.quantity), Math.max(0, -row.quantity)];
      const spelt = isLive
        ? { netQty: net, buyQty: bought, sellQty: sold, ltp }
        : { netQuantity: net, buyQuantity: bought, sellQuantity: sold, lastTradedPrice: ltp };
      const prices = { avgPrice, avgBuyPrice: bought && avgPrice, avgSellPrice: sold && avgPrice };
      const kind = {
        assetType,
        deliveryType: row.product,
        orderSide: sold ? "SELL" : "BUY",
        status: net === 0 ? "CLOSED" : "OPEN",
      };
      return { ...names(row), ...kind, ...spelt, ...prices, pnl, pnlChg: percent(pnl, cost) };
    });
    const { cost: _cost, ...positionStats } = totals(rows);
    return { message: "positions", portfolio: { clientCode: CLIENT_CODE, positionStats, positions: listed } };
  });

  portfolio.read("GET /user_funds_and_margin", () => {
    const cash = paise(kit.account.balances.cash);
    const unused = Object.fromEntries(UNUSED_FUNDS.map((name) => [name, 0]));
    const totalCollateral = kit.isRealistic ? COLLATERAL : 0;
    // What has come in today cannot be withdrawn yet.
    const netWithdrawalAmount = kit.isRealistic ? Math.min(cash, startOfDayFunds) : cash;
    const tradable = { netTradingAmount: cash + totalCollateral, netMarginAvailable: cash + totalCollateral };
    const funds = { startOfDayFunds, totalCollateral, ...tradable, netWithdrawalAmount };
    return { message: "funds", portFundsAndMargin: { clientCode: CLIENT_CODE, ...unused, ...funds } };
  });
}
