import type { Portfolio, PortfolioPosition } from "brokerline/portfolio";
import { view } from "../views.js";

export const HOLDINGS = view<PortfolioPosition>(
  "holdings",
  ["profile", "accountId", "symbol", "assetClass", "quantity", "value", "currency", "unrealizedPnl"],
  [
    "broker",
    "valuedAt",
    "convertedValue",
    "averagePrice",
    "marketPrice",
    "marketValue",
    "instrument",
    "instrumentId",
    "isin",
    "underlying",
    "expiry",
    "strike",
    "right",
    "multiplier",
  ],
);

/** The positions, and a row for whatever else is in the totals, so that `value` adds up to them. */
export function holdingsOf({ accounts, positions }: Portfolio): object[] {
  const listed = new Set(positions.map(({ profile, accountId }) => `${profile}\n${accountId}`));
  const rest = accounts.flatMap(({ profile, broker, id: accountId, totals }) =>
    totals.flatMap(({ currency, cash, positions: held }) =>
      Object.entries({ cash, unknown: listed.has(`${profile}\n${accountId}`) ? "0" : held })
        .filter(([, value]) => value !== "0")
        .map(([assetClass, value]) => ({ profile, broker, accountId, assetClass, currency, value })),
    ),
  );
  return [...positions, ...rest];
}
