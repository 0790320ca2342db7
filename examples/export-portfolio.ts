// Prints every position of every account as CSV, with its share of the holdings in its currency.
//
//   pnpm -s tsx examples/export-portfolio.ts > portfolio.csv
//
// For a real account, drop the simulator, log in to IBKR's gateway, and use ibkr({ gateway: "https://localhost:5000" }).
import { simulate } from "@brokerline/simulator";
import Big from "big.js";
import type { Position } from "brokerline";
import { ibkr } from "brokerline/ibkr";

await using sim = await simulate("ibkr", { positions: 250 });
await using broker = ibkr(sim.options);

// all() reads every page or throws. Nothing is printed until then, so a failure leaves no short file.
const positions: Position[] = [];
for (const account of await broker.accounts()) positions.push(...(await broker.positions(account.id).all()));

// Amounts are decimal strings. Big adds them exactly, where Number would round.
const totals = new Map<string | undefined, Big>();
for (const { currency, marketValue = "0" } of positions) {
  totals.set(currency, new Big(marketValue).abs().plus(totals.get(currency) ?? 0));
}

function percentOf({ currency, marketValue }: Position): string | undefined {
  const total = totals.get(currency);
  return marketValue && total?.gt(0) ? new Big(marketValue).times(100).div(total).toFixed(2) : undefined;
}

/** Quotes a broker's text, and keeps a spreadsheet from running it as a formula. */
function text(value = ""): string {
  return `"${value.replace(/^\s*[=+\-@]/, "'$&").replaceAll('"', '""')}"`;
}

const rows = positions.map((position) => {
  const { accountId, symbol, currency, quantity, averagePrice, marketValue } = position;
  const names = [accountId, symbol, currency].map((name) => text(name));
  return [...names, quantity, averagePrice, marketValue, percentOf(position)].join(",");
});
console.log(["account,symbol,currency,quantity,averagePrice,marketValue,percent", ...rows].join("\n"));
