// A user's program on the system clock. Each scenario must print its result and then end by itself.
import { simulate } from "@brokerline/simulator";
import { ibkr } from "brokerline/ibkr";
import { schwab } from "brokerline/schwab";

async function tour(name, factory) {
  await using sim = await simulate(name);
  await using broker = factory({ ...sim.options, trading: true });
  const [account] = await broker.accounts();
  const positions = await broker.positions(account.id).all();
  const [quote] = await broker.quotes(["AAPL"]);
  const stop = new AbortController();
  for await (const _event of broker.streamQuotes(["AAPL"], { signal: stop.signal })) stop.abort();
  const order = { symbol: "AAPL", side: "buy", type: "limit", quantity: "1", limitPrice: "100.25" };
  await broker.placeOrder(account.id, order);
  return [positions.length > 0, quote.symbol, sim.orders.ledger.length].join();
}

const SCENARIOS = {
  ibkr: () => tour("ibkr", ibkr),
  schwab: () => tour("schwab", schwab),
  async unclosed(gateway) {
    const broker = ibkr({ gateway, validate: "off" });
    const [{ id }] = await broker.accounts();
    for await (const event of broker.streamOrders(id)) return event.type;
  },
  silentFetch: (gateway) =>
    ibkr({ gateway, fetch: () => new Promise(() => {}), timeoutMs: 50 })
      .accounts()
      .catch((error) => error.code),
};

const [scenario, gateway] = process.argv.slice(2);
console.log(await SCENARIOS[scenario](gateway));
