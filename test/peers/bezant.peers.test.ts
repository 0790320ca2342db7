import { ibkr } from "brokerline/ibkr";
import { expect, test } from "vitest";
import { fromCrates, run } from "./support/install.js";
import { eventually, sandbox, simulateForPeer } from "./support/peer.js";
import { compareRequests, ourRequests, same } from "./support/requests.js";

const binary = fromCrates("bezant-cli", "0.4.0", "bezant");

/** It contacts the URL that it is given and no other. */
function bezantAt(sim) {
  const options = sandbox();
  return async (...words) =>
    JSON.parse((await run(binary, ["--gateway-url", `${sim.url}/v1/api`, ...words], options)).stdout);
}

test("bezant reads a gateway with an expired certificate", async () => {
  const sim = await simulateForPeer("ibkr", { https: true, positions: 250, limits: false });
  const bezant = bezantAt(sim);
  expect(await bezant("health")).toMatchObject({ authenticated: true, connected: true, competing: false });
  expect((await bezant("tickle")).session).toMatch(/^\w{16,}$/);
  expect(await bezant("accounts")).toMatchObject([{ accountId: sim.accountId }]);
  expect((await bezant("summary", sim.accountId)).totalcashvalue.amount).toBe(sim.account.balances.cash);
  expect((await bezant("positions", sim.accountId)).map((row) => [row.conid, row.position])).toEqual(
    sim.account.positions.map((row) => [row.instrument.id, row.quantity]),
  );
  const quote = sim.market.quote("AAPL");
  expect(await bezant("conid", "AAPL")).toEqual({ symbol: "AAPL", conid: quote.instrument.id });

  // It leaves out the call that IBKR demands before market data. The facade makes it, and places an order to read.
  await expect(bezant("quote", "AAPL")).rejects.toThrow("Please query /accounts first");
  const theirs = [...sim.requests];
  const order = { symbol: "AAPL", side: "buy", type: "limit", quantity: "5", limitPrice: "100" };
  {
    await using broker = ibkr({ ...sim.options, trading: true });
    await broker.placeOrder(sim.accountId, order);
  }
  const ourEnd = sim.requests.length;
  await eventually(async () => Number((await bezant("quote", "AAPL")).bid)).toBe(quote.bid);
  await eventually(() => bezant("orders", sim.accountId)).toMatchObject([{ orderId: Number(sim.orders.ledger[0].id) }]);

  const ours = await ourRequests("ibkr", ibkr, { positions: 250 }, async (broker, { accountId, clock }) => {
    await broker.accounts();
    await broker.balances(accountId);
    await broker.positions(accountId).all();
    await broker.search("AAPL");
    await broker.quotes(["AAPL"]);
    await broker.orders(accountId).all();
    await clock.advance(61_000);
  });
  expect(compareRequests([...theirs, ...sim.requests.slice(ourEnd)], ours)).toEqual({
    // It poses as the gateway's own page. We send back the cookies that the gateway sets.
    headers: { theirs: ["referer"], ours: ["cookie"] },
    ...same(
      "GET /v1/api/iserver/marketdata/snapshot",
      "GET /v1/api/portfolio/accounts",
      "GET /v1/api/portfolio/*/summary",
      "POST /v1/api/tickle",
      ...[0, 1, 2, 3].map((page) => `GET /v1/api/portfolio/*/positions/${page}`),
    ),
    // IBKR describes no such parameter. We select the account first, where there are several.
    "GET /v1/api/iserver/account/orders": { theirs: ["query accountId"] },
    // We read the status from the tickle's reply, and search by GET.
    "POST /v1/api/iserver/auth/status": "not ours",
    "POST /v1/api/iserver/secdef/search": "not ours",
  });
});

test("bezant sees that a session has ended", async () => {
  const sim = await simulateForPeer("ibkr");
  sim.revokeSession();
  expect(await bezantAt(sim)("health")).toMatchObject({ authenticated: false });
});
