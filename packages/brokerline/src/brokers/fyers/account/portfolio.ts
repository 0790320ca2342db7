import { isHeld, netOfSales } from "../../../client/positions.js";
import type { Balance, Position } from "../../../model/account.js";
import { add, type Decimal, multiply, toDecimal, unlessZero } from "../../../model/decimal.js";
import type { VenueCall } from "../../../orders/venue.js";
import { incomplete, rowsOf } from "../../../paging/pages.js";
import type { Schemas } from "../api.js";
import { describe, type Named, rootOf } from "../market/symbols.js";
import type { Parts } from "../parts.js";
import { CURRENCY } from "../values.js";

const [CLEAR_BALANCE, AVAILABLE_BALANCE] = [3, 10];
const COMMODITIES = 20;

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

function held(accountId: string, row: Named, amount: unknown): Omit<Position, "raw"> {
  const quantity = toDecimal(amount);
  if (!quantity) throw incomplete("positions", `${row.symbol} has no quantity`);
  return { accountId, ...describe(row), root: rootOf(row.symbol), quantity };
}

/** Fyers goes on listing a position that was closed today. It is left out here. */
export async function tradingPositions(parts: Parts, call: VenueCall): Promise<Position<Schemas["Position"]>[]> {
  await parts.checkAccount(call);
  const { netPositions } = await parts.transport.call("getPositions", { signal: call.signal });
  return rowsOf(netPositions, "positions").flatMap((raw) => {
    const position = held(call.accountId, raw, raw.netQty);
    const marketPrice = unlessZero(raw.ltp);
    const multiplier = raw.segment === COMMODITIES ? unlessZero(raw.qtyMulti_com) : position.multiplier;
    const marketValue = marketPrice && multiplier && multiply(multiply(position.quantity, marketPrice), multiplier);
    const figures = {
      multiplier,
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
      ...held(call.accountId, raw, raw.quantity),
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
