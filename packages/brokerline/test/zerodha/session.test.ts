import { verify } from "brokerline/verify";
import { zerodha } from "brokerline/zerodha";
import { expect, test } from "vitest";
import { collect, until } from "../support/broker.js";
import { atMarket, failure, HOUR, INFY, resting, startZerodha, writes } from "./support.js";

const ORDINARY = { approvedPlatform: false };
const logIn = (sim, broker) => broker.authorize({ listen: false, ...pasting(sim) });

function pasting(sim) {
  const pages = [];
  return { open: (url) => pages.push(url), paste: () => sim.approve(pages[0]) };
}

test("an ordinary app's log-in ends at 06:00 in India each day, and a running client takes up the next one", async () => {
  const { sim, broker, connect } = await startZerodha(ORDINARY, { accessToken: undefined });
  for (let day = 0; day < 3; day++) {
    expect(await failure(broker.accounts())).toMatchObject({
      code: "login_required",
      nextStep: expect.stringContaining("06:00"),
    });
    await logIn(sim, connect());
    await sim.clock.advance(19.5 * HOUR - 60_000);
    expect(await broker.accounts()).toHaveLength(1);
    await sim.clock.advance(4.5 * HOUR + 60_000);
  }
  expect([sim.counters.logins, sim.counters.refreshes]).toEqual([3, 0]);
  expect(sim.requests.filter(({ path }) => path.startsWith("/connect"))).toEqual([]);
});

test("the log-in page gets the state inside redirect_params, and another attempt's redirect is refused", async () => {
  const { sim, broker, connect } = await startZerodha(ORDINARY);
  const [mine, other] = [broker.beginAuthorization(), broker.beginAuthorization()];
  expect([...new URL(mine.url).searchParams.keys()]).toEqual(["v", "api_key", "redirect_params"]);
  expect(await failure(mine.complete(sim.approve(other.url)))).toMatchObject({ code: "invalid_argument" });
  expect(await failure(logIn(sim, connect({ apiSecret: "mistaken" })))).toMatchObject({ code: "invalid_credentials" });
  expect(() => connect({ apiSecret: undefined }).beginAuthorization()).toThrow(/apiSecret/);
});

test("an order under a token that has ended is not placed, and says what to do", async () => {
  const { sim, broker, account } = await startZerodha(ORDINARY);
  await broker.placeOrder(account, resting());
  sim.expireSession();
  expect(await failure(broker.placeOrder(account, resting()))).toMatchObject({ code: "login_required" });
  expect(sim.orders.ledger).toHaveLength(1);
});

test("on the free plan the ticker and quotes are forbidden, the token is kept, and orders work", async () => {
  const { sim, broker, account } = await startZerodha({ ...ORDINARY, plan: "free" });
  const reading = collect(broker.streamQuotes([INFY]));
  await until(sim, () => reading.ended);
  const forbidden = { code: "forbidden", nextStep: expect.stringContaining("paid plan") };
  expect([reading.error, await failure(broker.quotes([INFY]))]).toMatchObject([forbidden, forbidden]);

  const { id } = await broker.placeOrder(account, resting());
  sim.clock.timer(20_000, () => sim.orders.fill(id));
  expect(await broker.waitForOrder(account, id)).toMatchObject({ status: "filled" });
  const gtt = { symbol: INFY, side: "sell", quantity: "5", stopPrice: "1300", limitPrice: "1290" };
  expect(await broker.placeGtt(account, { ...gtt, extra: { lastPrice: "1540" } })).toMatchObject({ status: "open" });
});

test("verify finds nothing wrong with the free plan", async () => {
  const { sim } = await startZerodha({ plan: "free", positions: 4 });
  const { checks } = await verify(zerodha, sim.options, { simulated: true, streams: false });
  expect(checks.filter(({ outcome }) => outcome === "mismatch")).toEqual([]);
  expect(checks).toContainEqual(expect.objectContaining({ name: "positions.quotes", outcome: "unchecked" }));
});

test("a stream whose token has ended asks for a log-in, and shows no token", async () => {
  const { sim, broker } = await startZerodha(ORDINARY);
  const reading = collect(broker.streamQuotes([INFY]));
  await until(sim, () => reading.events.length > 0);
  sim.expireSession();
  sim.streams.drop();
  await until(sim, () => reading.ended);
  expect(reading.error).toMatchObject({ code: "login_required" });
  expect(JSON.stringify(reading.error)).not.toContain(sim.options.accessToken);
});

test("neither an unregistered address nor a firewall's 403 costs the token", async () => {
  const { sim, broker, account } = await startZerodha({ ...ORDINARY, whitelisted: false });
  expect(await failure(broker.placeOrder(account, resting()))).toMatchObject({
    code: "forbidden",
    nextStep: expect.stringContaining("IPv6"),
  });
  sim.faults.inject({ kind: "html", status: 403 });
  expect(await failure(broker.accounts())).toMatchObject({ code: "forbidden" });
  expect(await broker.accounts()).toHaveLength(1);
});

test("the sandbox has its own hosts and session, and a live token does not work there", async () => {
  const { sim, broker, connect, account } = await startZerodha();
  await broker.connect();
  const [before, demo] = [sim.requests.length, connect({ environment: "demo" })];
  await demo.placeOrder(account, resting());
  expect(sim.requests.slice(before).filter(({ path }) => !path.startsWith("/oms/"))).toEqual([]);
  expect(await failure(demo.placeOrder(account, atMarket("buy", "1")))).toMatchObject({ code: "order_invalid" });
  expect(writes(sim)).toHaveLength(1);
  const { events } = collect(demo.streamQuotes([INFY]));
  await until(sim, () => events.length > 0);

  const mixed = connect({
    environment: "demo",
    sessionName: "mixed",
    refreshToken: undefined,
    accessToken: sim.issueAccessToken(),
  });
  expect(await failure(mixed.accounts())).toMatchObject({ code: "login_required" });
  const pages = ["live", "demo"].map(
    (environment) => connect({ environment, baseUrl: undefined }).beginAuthorization().url,
  );
  expect(pages.map((url) => url.split("?")[0])).toEqual([
    "https://kite.zerodha.com/connect/login",
    "https://sandbox.kite.trade/connect/login",
  ]);
});
