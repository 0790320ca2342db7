import type { Balance, Position } from "../model/account.js";
import { type Decimal, subtract } from "../model/decimal.js";
import type { AssetClass } from "../model/market.js";
import type { PortfolioPosition, Source, Unvalued } from "../model/portfolio.js";
import { isSummary, unitOf } from "./currencies.js";
import { instrumentKey } from "./instruments.js";
import type { Holdings } from "./read.js";
import type { Entry } from "./sums.js";

/** Nothing is paid for these, so their market value is a notional sum that the account does not own. */
const MARGINED: readonly (AssetClass | undefined)[] = ["future", "cfd", "forex"];

export interface ValuedAccount {
  readonly entries: Entry[];
  readonly positions: PortfolioPosition[];
  readonly unvalued: Unvalued[];
}

type Valuation = { value: Decimal; valuedAt: PortfolioPosition["valuedAt"]; currency: string } | { reason: string };

function inMajorUnits(position: Position): Position {
  if (!position.currency) return position;
  const { currency, restate } = unitOf(position.currency);
  const amounts = (
    ["averagePrice", "marketPrice", "marketValue", "unrealizedPnl", "settledPnl", "strike"] as const
  ).flatMap((field) => (position[field] === undefined ? [] : [[field, restate(position[field])]]));
  return { ...position, ...Object.fromEntries(amounts), currency };
}

/** A price is never multiplied out: it may be in percent, in another currency, or for another unit than the quantity. */
function valuationOf(position: Position, balances: readonly Balance[]): Valuation {
  const { assetClass, currency, marketValue, unrealizedPnl, settledPnl = "0", inCash } = position;
  if (!currency) return { reason: "The broker gives no currency for it." };
  const isSettled = assetClass === "future" && balances.some((row) => row.futuresInCash && row.currency === currency);
  if (inCash || isSettled) return { value: "0", valuedAt: "in_cash", currency };
  if (MARGINED.includes(assetClass)) {
    if (unrealizedPnl !== undefined)
      return { value: subtract(unrealizedPnl, settledPnl), valuedAt: "open_profit", currency };
    return { reason: "It is margined, so it is worth its open profit, and the broker gives none." };
  }
  if (marketValue !== undefined) return { value: marketValue, valuedAt: "market_value", currency };
  return { reason: position.unpriced ?? "The broker gives no market value for it." };
}

/** Turns what an account holds into amounts that can be added up, and says what cannot be. */
export function valueAccount(source: Source, accountId: string, holdings: Holdings): ValuedAccount {
  const valued: ValuedAccount = { entries: [], positions: [], unvalued: [] };
  const count = (kind: string, currency: string, value: Decimal): unknown =>
    valued.entries.push({ broker: source.broker, kind, currency, value });
  const leaveOut = (reason: string, symbol?: string): unknown =>
    valued.unvalued.push({ ...source, accountId, symbol, reason });

  // A row that sums up the others would count them twice.
  const balances = holdings.balances?.filter(({ currency }) => !isSummary(currency)) ?? [];
  const hasNoCash = holdings.balances?.length === 0 && holdings.positions !== undefined;
  if (balances.length === 0 && !hasNoCash) {
    leaveOut("The broker gives no balance in a currency.");
  }
  for (const balance of balances) {
    const { currency, restate } = unitOf(balance.currency);
    const [cash, equity] = [balance.cash, balance.equity].map(restate);
    if (cash === undefined) leaveOut(`The broker gives no figure for the cash in ${currency}.`);
    else count("cash", currency, cash);
    if (holdings.positions) continue;
    // With several rows, each one's equity could take in the others.
    if (equity === undefined || balances.length > 1) leaveOut(`The broker does not list what is held in ${currency}.`);
    else count("unknown", currency, subtract(equity, cash ?? "0"));
  }

  for (const position of holdings.positions?.map(inMajorUnits) ?? []) {
    const row = { ...source, ...position, instrument: instrumentKey(source.broker, position) };
    const valuation = valuationOf(position, balances);
    if ("reason" in valuation) leaveOut(valuation.reason, position.symbol);
    else count(position.assetClass ?? "unknown", valuation.currency, valuation.value);
    valued.positions.push("reason" in valuation ? row : { ...row, ...valuation });
  }
  return valued;
}
