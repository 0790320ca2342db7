import { simulate } from "@brokerline/simulator";
import { expect, onTestFinished, test } from "vitest";

const BUY = { symbol: "AAPL", side: "buy", type: "limit", qty: "5", limit_price: "100", time_in_force: "day" };
const EXITS = { take_profit: { limit_price: "900" }, stop_loss: { stop_price: "90" } };
const MARKET = { type: "market", limit_price: undefined };

async function start() {
  const sim = await simulate("alpaca", { time: "frozen", check: true, positions: 0 });
  onTestFinished(() => sim.close());
  const { keyId, secretKey } = sim.options;
  const headers = { "apca-api-key-id": keyId, "apca-api-secret-key": secretKey, "content-type": "application/json" };
  async function call(method, path, body?) {
    const reply = await fetch(sim.url + path, { method, headers, body: body && JSON.stringify(body) });
    return { status: reply.status, body: await reply.json() };
  }
  return { sim, call, place: (terms) => call("POST", "/v2/orders", { ...BUY, ...terms }) };
}

test("it refuses the orders that Alpaca refuses, and books none of them", async () => {
  const { sim, place } = await start();
  for (const [terms, code] of [
    [{ stop_price: "0" }, 40010001],
    [{ notional: "500" }, 40010001],
    [{ symbol: "BTC/USD" }, 40010001],
    [{ limit_price: "100.123" }, 42210000],
    [{ qty: "0.5", time_in_force: "gtc" }, 42210000],
    [{ qty: "0.5", side: "sell" }, 42210000],
    [{ order_class: "bracket", take_profit: EXITS.take_profit }, 42210000],
    [{ order_class: "bracket", ...EXITS, stop_loss: { stop_price: "100" } }, 42210000],
    [{ order_class: "oco", side: "sell", ...EXITS }, 42210000],
  ]) {
    expect(await place(terms), JSON.stringify(terms)).toMatchObject({ status: 422, body: { code } });
  }
  expect(sim.orders.ledger).toEqual([]);
});

test("once an entry has filled, the open list hides the stop, and nested it hides both exits", async () => {
  const { call, place } = await start();
  await place({ ...MARKET, order_class: "bracket", ...EXITS });
  expect((await call("GET", "/v2/orders")).body).toMatchObject([{ type: "limit", side: "sell" }]);
  expect((await call("GET", "/v2/orders?nested=true")).body).toEqual([]);
  expect(await place({ ...MARKET, side: "sell" })).toMatchObject({ status: 403, body: { held_for_orders: "5" } });
});

test("closing everything answers for each position, and held shares stay until their orders are cancelled", async () => {
  const { sim, call, place } = await start();
  await place({ ...MARKET, order_class: "bracket", ...EXITS });
  await place({ ...MARKET, symbol: "MSFT" });
  expect(await call("DELETE", "/v2/positions")).toMatchObject({
    status: 207,
    body: [{ status: 403 }, { status: 200 }],
  });
  await call("DELETE", "/v2/positions?cancel_orders=true");
  expect(sim.account.positions).toEqual([]);
});
