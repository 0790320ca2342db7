import { round } from "../../../kit/internal.js";
import type { Fyers } from "../context.js";
import { isDerivative, placeOf, tokenOf } from "../listings.js";
import { tagOf } from "../orders/rows.js";
import { indianDay } from "../time.js";
import { type Fields, ok, USER_ID } from "../wire.js";
import { valueOfTrade } from "./holdings.js";

const FUND_TITLES = "Total,Used,Clear,Realised,Collateral,Transfers,Receivables,Ad hoc,Opening,Available".split(",");
/** What pledged shares add to the margin. It is not cash. */
const COLLATERAL = 25_000;

export const total = (rows: readonly Fields[], field: string): number =>
  round(rows.reduce((sum, row) => sum + Number(row[field]), 0));

export function addAccountRoutes({ kit, api, holdings }: Fyers): void {
  const { account, market, clock } = kit;

  api.read("GET /profile", () =>
    ok({ data: { fy_id: USER_ID, name: "SIMULATED TRADER", display_name: null, totp: true, ddpi_enabled: false } }),
  );

  api.read("GET /funds", () => {
    const rows = FUND_TITLES.map((title, index) => {
      const pledged = kit.isRealistic && /Total|Collateral|Available/.test(title) ? COLLATERAL : 0;
      const equityAmount = round(pledged + (/Total|Clear|Opening|Available/.test(title) ? account.balances.cash : 0));
      return { id: index + 1, title, equityAmount, commodityAmount: 0 };
    });
    return ok({ fund_limit: rows });
  });

  api.read("GET /positions", () => {
    const rows = holdings.positionRows;
    const pl = total(rows, "pl");
    const counts = { count_total: rows.length, count_open: holdings.openPositions.length };
    return ok({ netPositions: rows, overall: { ...counts, pl_total: pl, pl_realized: 0, pl_unrealized: pl } });
  });

  api.read("GET /holdings", () => {
    const rows = [...holdings.settled.values()].map(({ instrument, quantity, averagePrice: costPrice }, id) => {
      const ltp = market.quote(instrument).last;
      return {
        id,
        symbol: instrument.symbol,
        fyToken: Number(tokenOf(instrument)),
        isin: instrument.isin,
        ...placeOf(instrument),
        holdingType: "HLD",
        quantity,
        remainingQuantity: Math.max(0, Math.min(quantity, account.position(instrument)?.quantity ?? 0)),
        costPrice,
        ltp,
        marketVal: round(quantity * ltp),
        pl: round(quantity * (ltp - costPrice)),
      };
    });
    return ok({ holdings: rows, overall: { count_total: rows.length, total_pl: total(rows, "pl") } });
  });

  api.read("GET /tradebook", ({ query }) => {
    const today = holdings.trades.filter(({ time }) => indianDay(time) === indianDay(clock.now()));
    const rows = today.map((trade) => ({
      ...holdings.tradeRow(trade),
      fyToken: tokenOf(trade.instrument),
      productType: holdings.orderOf(trade)?.details?.productType ?? (isDerivative(trade.instrument) ? "MARGIN" : "CNC"),
      tradedQty: trade.quantity,
      tradePrice: trade.price,
      tradeValue: valueOfTrade(trade),
      orderTag: tagOf(holdings.orderOf(trade)),
    }));
    return ok({ tradeBook: rows.filter(({ orderTag }) => orderTag === (query.get("order_tag") ?? orderTag)) });
  });
}
