// Brings some holdings to fixed shares of an account's equity, with limit orders. Others are left alone.
//
//   pnpm -s tsx examples/rebalance.ts                   previews the orders
//   pnpm -s tsx examples/rebalance.ts --send            places them, and appends to --audit <file>
//   pnpm -s tsx examples/rebalance.ts --send --outage   loses the connection during the second
//
// For a real account, drop the simulator, use schwab({ clientId, clientSecret, ...safety }), log in once with
// broker.authorize(), and take the account's id from broker.accounts().
import { appendFile } from "node:fs/promises";
import { parseArgs } from "node:util";
import { simulate } from "@brokerline/simulator";
import Big from "big.js";
import { type BrokerOptions, isBrokerError, type OrderRequest } from "brokerline";
import { schwab } from "brokerline/schwab";

const TARGETS = { AAPL: "0.02", MSFT: "0.02", SPY: "0.03" };
const SYMBOLS = Object.keys(TARGETS);

const { values: flags } = parseArgs({
  options: {
    send: { type: "boolean", default: false },
    audit: { type: "string", default: "rebalance-audit.log" },
    outage: { type: "boolean" },
  },
});

const safety: BrokerOptions = {
  trading: flags.send,
  // Checked on every preview and order, so a mistake in the sums below stops here.
  guards: { allowedSymbols: SYMBOLS, maxValue: "100000" },
  // Awaited before each write: an order that cannot be logged is not sent.
  onWrite: (record) => appendFile(flags.audit, `${JSON.stringify(record)}\n`, { mode: 0o600, flush: true }),
};

await using sim = await simulate("schwab");
if (flags.outage) sim.faults.inject({ kind: "reset", effect: "write", skip: 1 });
await using broker = schwab({ ...sim.options, ...safety });
const { accountId } = sim;

async function plan(): Promise<OrderRequest[]> {
  // Positions do not show an order that is still working, so a second run would trade its shares again.
  const working = await broker.orders(accountId, { status: "open" }).all();
  if (working.some(({ symbol }) => SYMBOLS.includes(symbol))) throw new Error("Earlier orders are still working");

  const equity = (await broker.balances(accountId)).find(({ currency }) => currency === "USD")?.equity;
  const positions = await broker.positions(accountId).all();
  const quotes = await broker.quotes(SYMBOLS);

  const orders = Object.entries(TARGETS).flatMap(([symbol, weight], index): OrderRequest[] => {
    const { bid, ask } = quotes[index] ?? {};
    if (!equity || !bid || !ask) throw new Error(`No equity, or no price for ${symbol}`);
    // Amounts are decimal strings. Big computes with them exactly, where Number would round.
    const wanted = new Big(equity).times(weight).div(ask).round(0, Big.roundDown);
    const held = positions.filter((position) => position.symbol === symbol);
    const change = held.reduce((rest, { quantity }) => rest.minus(quantity), wanted).round(0, Big.roundDown);
    if (change.eq(0)) return [];
    const [side, limitPrice] = change.gt(0) ? (["buy", ask] as const) : (["sell", bid] as const);
    return [{ symbol, side, type: "limit", quantity: change.abs().toFixed(), limitPrice }];
  });
  // Sales go first, since they pay for the purchases.
  return [...orders.filter(({ side }) => side === "sell"), ...orders.filter(({ side }) => side === "buy")];
}

// All are previewed before any is sent, so one that breaks a guard does not leave the job half done.
const orders = await plan();
for (const order of orders) {
  const { value, warnings } = await broker.previewOrder(accountId, order);
  console.log(`${order.side} ${order.quantity} ${order.symbol} at ${order.limitPrice}: ${value} USD`, ...warnings);
}

try {
  for (const order of flags.send ? orders : []) {
    const { id, status } = await broker.placeOrder(accountId, order);
    console.log(`Placed ${order.symbol} as order ${id}: ${status}`);
  }
} catch (error) {
  if (!isBrokerError(error, "order_outcome_unknown")) throw error;
  // Brokerline has looked for the order and not found it, but it may yet arrive. Sending it again could trade twice.
  console.error("Stopped: this order may be live. Check the account before the next run.", error.details?.order);
  process.exitCode = 1;
}
