// Prints every position at two brokers as CSV, with its share of all that is held in its currency.
//
//   pnpm -s tsx examples/export-portfolio.ts > portfolio.csv
//
// For real accounts, drop the simulators, and give each factory its own options, as in
// ibkr({ gateway: "https://localhost:5000" }).
import { simulate } from "@brokerline/simulator";
import Big from "big.js";
import { ibkr } from "brokerline/ibkr";
import { type PortfolioPosition, portfolio } from "brokerline/portfolio";
import { schwab } from "brokerline/schwab";

await using first = await simulate("ibkr", { positions: 200 });
await using second = await simulate("schwab", { positions: 50 });
await using mine = ibkr(first.options);
await using joint = schwab(second.options);

// A broker that fails does not fail the call. Stop here, so that a short file never passes for a whole one.
const { partial, missing, unvalued, totals, positions } = await portfolio({ mine, joint }, { orders: false });
if (partial) throw new Error(`The portfolio is partial: ${JSON.stringify([...missing, ...unvalued])}`);

// Amounts are decimal strings. Big works with them exactly, where Number would round.
function percentOf({ currency, value }: PortfolioPosition): string | undefined {
  const total = new Big(totals.find((sum) => sum.currency === currency)?.value ?? 0);
  return value && total.gt(0) ? new Big(value).times(100).div(total).toFixed(2) : undefined;
}

/** Quotes a broker's text, and keeps a spreadsheet from running it as a formula. */
function text(value = ""): string {
  return `"${value.replace(/^\s*[=+\-@]/, "'$&").replaceAll('"', '""')}"`;
}

const rows = positions.map((position) => {
  const { accountId, symbol, currency, quantity, averagePrice, value } = position;
  const names = [accountId, symbol, currency].map((name) => text(name));
  return [...names, quantity, averagePrice, value, percentOf(position)].join(",");
});
console.log(["account,symbol,currency,quantity,averagePrice,value,percent", ...rows].join("\n"));
