import { isHeld, netOfSales } from "../../../client/positions.js";
import type { Balance, Position } from "../../../model/account.js";
import { add, type Decimal, multiply, toDecimal, unlessZero } from "../../../model/decimal.js";
import type { VenueCall } from "../../../orders/venue.js";
import { incomplete, rowsOf } from "../../../paging/pages.js";
import type { Schemas } from "../api.js";
import { assetClassOf } from "../market/symbols.js";
import type { Parts } from "../parts.js";
import { CURRENCY } from "../values.js";

const [CLEAR_BALANCE, AVAILABLE_BALANCE] = [3, 10];

/** In these segments a quantity counts units. In currencies and commodities it counts lots. */
export const countsUnits = (segment: unknown): boolean => segment === 10 || segment === 11;

export async function balances(parts: Parts, call: VenueCall): Promise<Balance<Schemas["FundLimit"][]>[]> {
  await parts.checkAccount(call);
  const raw = rowsOf((await parts.transport.call("getFunds", { signal: call.signal })).fund_limit, "funds");
  const amount = (wanted: number): Decimal | undefined => {
    const row = raw.find(({ id }) => id === wanted);
    const equity = toDecimal(row?.equityAmount);
    return equity && add(equity, toDecimal(row?.commodityAmount) ?? "0");
  };
  const [cash, buyingPower] = [amount(CLEAR_BALANCE), amount(AVAILABLE_BALANCE)];
  return [{ accountId: call.accountId, currency: CURRENCY, cash, buyingPower, raw }];
}

function held(accountId: string, symbol: string, amount: unknown): Omit<Position, "raw"> {
  const quantity = toDecimal(amount);
  if (!quantity) throw incomplete("positions", `${symbol} has no quantity`);
  return { accountId, symbol, instrumentId: symbol, assetClass: assetClassOf(symbol), quantity, currency: CURRENCY };
}

/** Fyers goes on listing a position that was closed today. It is left out here. */
export async function tradingPositions(parts: Parts, call: VenueCall): Promise<Position<Schemas["Position"]>[]> {
  await parts.checkAccount(call);
  const { netPositions } = await parts.transport.call("getPositions", { signal: call.signal });
  return rowsOf(netPositions, "positions").flatMap((raw) => {
    const position = held(call.accountId, raw.symbol, raw.netQty);
    const marketPrice = unlessZero(raw.ltp);
    const marketValue = marketPrice && countsUnits(raw.segment) ? multiply(position.quantity, marketPrice) : undefined;
    const figures = {
      averagePrice: unlessZero(raw.netAvg),
      marketPrice,
      marketValue,
      unrealizedPnl: toDecimal(raw.unrealized_profit),
    };
    return isHeld(position) ? { id: raw.id, ...position, ...figures, raw } : [];
  });
}

export async function holdings(parts: Parts, call: VenueCall): Promise<Position<Schemas["Holding"]>[]> {
  await parts.checkAccount(call);
  const reply = await parts.transport.call("getHoldings", { signal: call.signal });
  return rowsOf(reply.holdings, "holdings")
    .map((raw) => ({
      id: `${raw.symbol}-${raw.holdingType ?? "HLD"}`,
      ...held(call.accountId, raw.symbol, raw.quantity),
      assetClass: assetClassOf(raw.symbol, raw.isin),
      averagePrice: unlessZero(raw.costPrice),
      marketPrice: unlessZero(raw.ltp),
      marketValue: toDecimal(raw.marketVal),
      unrealizedPnl: toDecimal(raw.pl),
      raw,
    }))
    .filter(isHeld);
}

export async function positions(parts: Parts, call: VenueCall): Promise<Position<Schemas["Holding" | "Position"]>[]> {
  const [settled, traded] = [await holdings(parts, call), await tradingPositions(parts, call)];
  return netOfSales(settled, traded, ({ productType }) => productType === "CNC");
}
