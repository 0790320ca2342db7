import { alpaca } from "brokerline/alpaca";
import { describe, expect, test, vi } from "vitest";
import { ownStore } from "../keys/stores.js";
import { collect, until } from "../support/broker.js";
import { logIn, RESTING, startAlpaca, writesTo } from "./support.js";

describe("paper and live", () => {
  test.each([
    ["demo", "paper-api.alpaca.markets"],
    ["live", "api.alpaca.markets"],
    [undefined, "api.alpaca.markets"],
  ])("the environment %s trades at %s alone", async (environment, host) => {
    const { sim, account, connect } = await startAlpaca({ environment: environment ?? "live" });
    const hosts = new Set();
    // Every request is answered by the simulator, whichever host it was made for.
    const toSimulator = (url, init) => {
      const { hostname, pathname, search } = new URL(url);
      hosts.add(`${pathname.startsWith("/v2/stocks") ? "data" : "trading"} ${hostname}`);
      return fetch(sim.url + pathname + search, init);
    };
    const broker = connect({ environment, baseUrl: undefined, fetch: toSimulator });
    await broker.cancelOrder(account, (await broker.placeOrder(account, RESTING)).id);
    await broker.quotes(["AAPL"]);
    await broker.api.GET("/v2/clock");
    expect(hosts).toEqual(new Set([`trading ${host}`, "data data.alpaca.markets"]));
  });

  test.each([
    ["live", "demo", "keys"],
    ["demo", "live", "keys"],
    ["live", "demo", "oauth"],
  ])("a %s account gets no order from a %s client with %s", async (real, environment, login) => {
    const { sim, broker, account } = await startAlpaca({ environment: real, login }, { environment });
    if (login === "oauth") {
      const pending = broker.beginAuthorization();
      await pending.complete(sim.approve(pending.url.replace("env=paper", "env=live")));
    }
    await expect(broker.placeOrder(account, RESTING)).rejects.toMatchObject({ code: "invalid_config" });
    expect(writesTo(sim)).toEqual([]);
  });

  test("an order for another account is not sent to the one that the keys reach", async () => {
    const { sim, broker, account } = await startAlpaca();
    const { id } = await broker.placeOrder(account, RESTING);
    await expect(broker.placeOrder("900000001", RESTING)).rejects.toMatchObject({ code: "not_found" });
    await expect(broker.cancelOrder("900000001", id)).rejects.toMatchObject({ code: "not_found" });
    expect(writesTo(sim)).toHaveLength(1);
  });
});

test.each([
  [{}, /keyId must be given/],
  [{ keyId: "k" }, /secretKey must be given/],
  [{ clientId: "c" }, /clientSecret must be given/],
  [{ keyId: "k", secretKey: "s", accessToken: "t" }, /accessToken must be left out/],
  [{ accessToken: "t", stockFeed: "opra" }, /stockFeed/],
  [{ accessToken: "t", environment: "demo", baseUrl: "https://api.alpaca.markets" }, /environment: "demo"/],
  [{ accessToken: "t", baseUrl: "https://paper-api.alpaca.markets/v2" }, /environment: "demo"/],
])("the options %j are refused", (options, message) => {
  expect(() => alpaca(options)).toThrow(message);
});

test("keys are not stored, and a refusal of them points to the other environment", async () => {
  const store = ownStore();
  const written = vi.spyOn(store, "write");
  const { sim, broker, account, connect } = await startAlpaca({}, { store });
  await broker.positions(account).all();
  expect(written).toHaveBeenCalled();
  expect(written.mock.calls.join()).not.toMatch(new RegExp(`${sim.options.keyId}|${sim.options.secretKey}`));

  const keys = sim.regenerateKeys();
  const refused = { code: "invalid_credentials", nextStep: expect.stringContaining('set environment to "live"') };
  await expect(broker.positions(account).all()).rejects.toMatchObject(refused);
  expect(await connect(keys).positions(account).all()).toEqual([]);
});

describe("OAuth", () => {
  test("asks for one environment, serves calls and both sockets, and ends when it is revoked", async () => {
    const { sim, broker, account, connect } = await startAlpaca({ login: "oauth" });
    await expect(broker.accounts()).rejects.toMatchObject({ code: "login_required" });
    expect(Object.fromEntries(await logIn(sim, broker))).toMatchObject({ env: "paper", scope: "trading data" });
    await expect(connect({ environment: "live" }).accounts()).rejects.toMatchObject({ code: "login_required" });

    const [quotes, orders] = [collect(broker.streamQuotes(["AAPL"])), collect(broker.streamOrders(account))];
    await until(sim, () => quotes.events.length > 0 && sim.streams.subscriptions.includes("trade_updates"));
    await connect().placeOrder(account, RESTING);
    await until(sim, () => orders.events.length > 0);

    sim.revokeSession();
    sim.streams.drop();
    await until(sim, () => quotes.ended && orders.ended);
    expect([quotes.error, orders.error]).toMatchObject([{ code: "login_required" }, { code: "login_required" }]);
  });

  test("a token without the scope cannot trade, and works as an option too", async () => {
    const { sim, broker, account, connect } = await startAlpaca({ login: "oauth" }, { scope: ["data"] });
    await logIn(sim, broker);
    await expect(broker.placeOrder(account, RESTING)).rejects.toMatchObject({ code: "forbidden" });
    const accessToken = sim.requests.at(-1).headers.authorization.replace("Bearer ", "");
    expect(await connect({ clientId: undefined, accessToken }).accounts()).toMatchObject([{ id: account }]);
  });
});
