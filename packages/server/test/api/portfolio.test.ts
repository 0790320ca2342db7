import { BrokerError } from "brokerline";
import { expect, test } from "vitest";
import { holding } from "../../../brokerline/test/portfolio/support.js";
import { serve } from "../support.js";

test("the portfolio is that of the sidecar's broker", async () => {
  const { call, account } = await serve();
  expect((await call("/v1/portfolio")).json).toMatchObject({ partial: false, accounts: [{ id: account }] });
  expect((await call("/v1/portfolio?raw=true&orders=false")).json.positions[0].raw).toBeDefined();
  for (const query of ["rate=EUR", "rate=EUR=1.1", "currency=USD&rate=EUR=-1", "timeoutMs=9999999999"]) {
    expect((await call(`/v1/portfolio?${query}`)).status, query).toBe(400);
  }
});

test("it reads the clients that it was given, and one that fails makes it partial", async () => {
  const down = holding("b", { accounts: () => Promise.reject(new BrokerError("unavailable", "Down")) });
  const portfolio = { mine: holding("a", { cash: { EUR: "10", INR: "800" } }), down };
  const { call } = await serve("schwab", { portfolio });
  expect(await call("/v1/portfolio?currency=USD&rate=EUR=1.1&rate=USD/INR=80")).toMatchObject({
    status: 200,
    json: { partial: true, grandTotal: { value: "21" }, missing: [{ profile: "down", code: "unavailable" }] },
  });
});
