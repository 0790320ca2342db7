import {
  type Balance,
  BrokerError,
  isHeld,
  multiply,
  netOfSales,
  type OrderCall,
  type Position,
  requiredDecimal,
  rowsOf,
  subtract,
  unlessZero,
} from "../../../kit/index.js";
import { describe, shareOf } from "../market/symbols.js";
import type { Parts } from "../parts.js";
import type { Schemas } from "../types.js";
import { CURRENCY, rupees } from "../values.js";

export type Segments = Partial<Record<"equity" | "commodity", Schemas["Funds"]>>;
export type PositionRow = Schemas["Holding" | "Position"];

export async function balances({ kit, identity }: Parts, call: OrderCall): Promise<Balance<Segments>[]> {
  await identity.check(call);
  const { data: raw } = await kit.call("getFunds", { signal: call.signal });
  const segments = [raw?.equity, raw?.commodity].flatMap((funds) => (typeof funds?.net === "number" ? funds : []));
  if (segments.length === 0) throw new BrokerError("invalid_reply", "The reply holds the funds of no segment");
  const total = (of: (funds: Schemas["Funds"]) => number): number =>
    segments.reduce((sum, funds) => sum + (funds.enabled === false ? 0 : of(funds)), 0);
  // `available.cash` is the morning's, and would count today's purchases twice. Margin is blocked, not spent.
  const cash = total(
    ({ net, available, utilised }) =>
      net - (available?.collateral ?? 0) + (utilised?.span ?? 0) + (utilised?.exposure ?? 0),
  );
  return [
    {
      accountId: call.accountId,
      currency: CURRENCY,
      cash: rupees(cash),
      buyingPower: rupees(total(({ net }) => net)),
      raw,
    },
  ];
}

/** A holding's row has two products, so the id tells which: `NSE:INFY/CNC/holding`, or `NSE:INFY/MIS`. */
export const productOf = ({ id = "" }: Position): string => /\/(\w+)(\/holding)?$/.exec(id)?.[1] ?? "";

export const isHolding = (position: Position<PositionRow>): position is Position<Schemas["Holding"]> =>
  position.id?.endsWith("/holding") === true;

export const isDelivery = (product: string): boolean => product === "CNC" || product === "MTF";

function toPosition<Row extends PositionRow>(
  accountId: string,
  raw: Row,
  own: { id: string; quantity: unknown; average: unknown; multiplier: unknown },
): Position<Row> {
  const terms = describe(raw);
  const quantity = requiredDecimal(own.quantity, `the quantity of ${terms.symbol}`);
  const [averagePrice, marketPrice] = [unlessZero(own.average), unlessZero(raw.last_price)];
  const multiplier = unlessZero(own.multiplier) ?? terms.multiplier;
  const worthAt = (price: string | undefined): string | undefined =>
    price && multiplier && multiply(multiply(quantity, price), multiplier);
  // Zerodha's `unrealised` includes what today's closed trades made.
  const [marketValue, cost] = [worthAt(marketPrice), worthAt(averagePrice)];
  const figures = {
    averagePrice,
    marketPrice,
    marketValue,
    unrealizedPnl: marketValue && cost && subtract(marketValue, cost),
  };
  return { id: `${terms.symbol}/${own.id}`, accountId, ...terms, multiplier, quantity, ...figures, raw };
}

/** Whether `quantity` falls with a sale is unconfirmed. If it has not, it is still the opening quantity. */
function heldThisMorning(row: Schemas["Holding"]): number {
  const { t1_quantity = 0, used_quantity = 0, opening_quantity, collateral_quantity = 0 } = row;
  const listed = row.quantity + t1_quantity;
  const isUnchanged = listed === opening_quantity && listed >= used_quantity;
  return listed + (isUnchanged ? 0 : used_quantity) + collateral_quantity;
}

async function morningHoldings(
  { kit }: Parts,
  { accountId, signal }: OrderCall,
): Promise<Position<Schemas["Holding"]>[]> {
  return rowsOf((await kit.call("getHoldings", { signal })).data, "holdings").flatMap((raw) => {
    const { quantity = 0, used_quantity = 0, average_price } = raw.mtf ?? {};
    return [
      { id: "CNC/holding", quantity: heldThisMorning(raw), average: raw.average_price, multiplier: 1 },
      { id: "MTF/holding", quantity: quantity + used_quantity, average: average_price, multiplier: 1 },
    ]
      .map((own) => toPosition(accountId, raw, own))
      .filter(isHeld);
  });
}

/** Zerodha goes on listing a position that was closed today. It is left out here. */
export async function tradingPositions(parts: Parts, call: OrderCall): Promise<Position<Schemas["Position"]>[]> {
  await parts.identity.check(call);
  const { data } = await parts.kit.call("getPositions", { signal: call.signal });
  const rows = rowsOf(data?.net, "positions").map((raw) => {
    const { product: id, quantity, average_price: average, multiplier } = raw;
    return toPosition(call.accountId, raw, { id, quantity, average, multiplier });
  });
  return parts.listings.withTerms(rows.filter(isHeld), call.signal);
}

export async function positions(parts: Parts, call: OrderCall): Promise<Position<PositionRow>[]> {
  const [traded, held] = [await tradingPositions(parts, call), await morningHoldings(parts, call)];
  const stockOf = (position: Position): string => `${shareOf(position.symbol)} ${productOf(position)}`;
  // Delivery cannot be short. What is left of a sale came from a holding that is gone, and a close would buy it back.
  const isReal = (position: Position): boolean => !isDelivery(productOf(position)) || Number(position.quantity) > 0;
  return netOfSales(held, traded, ({ product }) => isDelivery(product), stockOf).filter(isReal);
}
