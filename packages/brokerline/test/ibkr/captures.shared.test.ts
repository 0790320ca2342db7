import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ibkr } from "brokerline/ibkr";
import { expect, test } from "vitest";
import { SHARED } from "../../../../test/support/paths.js";
import { collect, start, until } from "../support/broker.js";

const capture = (name) => JSON.parse(readFileSync(join(SHARED, "brokers/ibkr/samples", `${name}.json`), "utf8"));

/** A client that gets these bodies for the paths that match, and the simulator's for the rest. */
async function replaying(bodies, settings = {}) {
  const all = {
    "/tickle": capture("tickle.gateway"),
    "/portfolio/accounts": capture("portfolio-accounts"),
    "/iserver/accounts": capture("iserver-accounts"),
    ...bodies,
  };
  const replay = async (url, init) => {
    // The simulator still gets the call, since pre-flights change its state.
    const simulated = await fetch(url, init);
    const [, body] = Object.entries(all).find(([path]) => new URL(url).pathname.endsWith(path)) ?? [];
    return body === undefined ? simulated : Response.json(body);
  };
  const started = await start("ibkr", ibkr, {
    sim: { check: false, ...settings },
    client: { fetch: replay, answers: () => true },
  });
  return { ...started, account: all["/portfolio/accounts"][0].id };
}

test.each(["sparse", "enriched"])("%s positions", async (kind) => {
  const rows = capture(`portfolio-positions.${kind}`);
  const { broker, account } = await replaying({ "/positions/0": rows, "/positions/1": [] });
  expect(await broker.positions(account).all()).toMatchObject(
    rows.map((row) => ({
      symbol: row.contractDesc,
      quantity: String(row.position),
      marketValue: String(row.mktValue),
      raw: row,
    })),
  );
});

test("balances leave out the BASE total", async () => {
  const [ledger, summary] = [capture("portfolio-ledger"), capture("portfolio-summary")];
  const { broker, account } = await replaying({ "/ledger": ledger, "/summary": summary });
  expect(await broker.balances(account)).toMatchObject([
    { currency: "USD", cash: String(ledger.USD.cashbalance), buyingPower: String(summary.buyingpower.amount) },
  ]);
});

test("a filled market order has no limit price, and CLOSE means a day order", async () => {
  const { broker, account } = await replaying({
    "/account/orders": { ...capture("iserver-account-orders.filled-market"), snapshot: true },
  });
  expect(await broker.orders(account).all()).toMatchObject([
    { type: "market", limitPrice: undefined, timeInForce: "day", status: "filled" },
  ]);
});

test("a real search has several listings, and N/A is no price", async () => {
  const rows = capture("iserver-marketdata-snapshot.frozen-and-na");
  const secdef = rows.map(({ conid }) => ({ conid, ticker: "X", assetClass: "STK" }));
  const { broker } = await replaying({
    "/search": capture("iserver-secdef-search"),
    "/trsrv/secdef": { secdef },
    "/snapshot": rows,
  });
  await expect(broker.quotes(["SPY"])).rejects.toMatchObject({ code: "ambiguous_symbol" });
  const quotes = await broker.quotes(rows.map(({ conid }) => ({ id: String(conid) })));
  expect(quotes).toMatchObject([{ bid: rows[0][84], delayed: false }, { last: undefined }]);
});

test("a bar's volume is in shares", async () => {
  const history = capture("iserver-marketdata-history.1min");
  const [{ t, v }] = history.data;
  const { broker } = await replaying({ "/history": history }, { start: t + 3_600_000 });
  const candles = await broker.candles("SPY", { interval: "1m", from: new Date(t) }).all();
  expect(candles).toHaveLength(history.data.length);
  expect(candles[0].volume).toBe(String(v * history.volumeFactor));
});

test("three real questions lead to the order, and a what-if's error is a rejection", async () => {
  const replies = ["iserver-reply.question-o354", "iserver-reply.question-o10153", "iserver-reply.accepted"].map(
    capture,
  );
  const first = capture("iserver-account-orders-place.question-o163");
  const paths = Object.fromEntries(
    [first, ...replies.slice(0, 2)].map(([{ id }], index) => [`/reply/${id}`, replies[index]]),
  );
  const { broker, account } = await replaying({
    "/orders": first,
    "/whatif": capture("iserver-account-orders-whatif.error-in-200"),
    ...paths,
  });
  const order = { symbol: "AAPL", side: "buy", type: "limit", quantity: "1", limitPrice: "1" };
  expect(await broker.placeOrder(account, order)).toMatchObject({ id: replies[2][0].order_id });
  await expect(broker.previewOrder(account, order)).rejects.toMatchObject({ code: "order_rejected" });
});

test("recorded quote and order frames merge into whole records", async () => {
  const { sim, broker, account } = await start("ibkr", ibkr);
  const [quotes, orders] = [collect(broker.streamQuotes(["AAPL"])), collect(broker.streamOrders(account))];
  await until(sim, () => sim.streams.subscriptions.length === 2);
  const [ticks, changes] = [capture("ws-smd.sequence"), capture("ws-sor.sequence")];
  for (const frame of [...ticks, ...changes])
    sim.streams.send(JSON.stringify(frame).replaceAll(changes[0].args[0].acct, account));
  await sim.clock.settle();
  const merged = Object.assign({}, ...ticks);
  expect(quotes.events.at(-1).quote).toMatchObject({
    last: merged[31],
    ask: merged[86],
    bid: String(Number(merged[84])),
    delayed: true,
  });
  expect(orders.events).toHaveLength(changes.length);
  for (const { order } of orders.events)
    expect(order).toMatchObject({ symbol: "AAPL", type: "limit", quantity: "1", side: "buy" });
});
