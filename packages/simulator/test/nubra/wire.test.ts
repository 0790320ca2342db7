import { once } from "node:events";
import { simulate } from "@brokerline/simulator";
import { expect, onTestFinished, test } from "vitest";
import { WebSocket } from "ws";

async function start(settings = {}) {
  const sim = await simulate("nubra", { time: "frozen", check: true, ...settings });
  onTestFinished(() => sim.close());
  const call = async (path, headers = {}, body?) => {
    const init = { method: body ? "POST" : "GET", body: body && JSON.stringify(body) };
    const reply = await fetch(sim.url + path, { ...init, headers: { "content-type": "application/json", ...headers } });
    return { status: reply.status, ...(await reply.json()) };
  };
  const { phone, mpin } = sim.options;
  const verify = (temp_token, device = "one") =>
    call(
      "/verifyphoneotp",
      { "x-temp-token": temp_token, "x-device-id": device },
      { phone, otp: sim.inbox.latest.code },
    );
  const logIn = async (device = "one") => {
    const { auth_token } = await verify((await call("/sendphoneotp", {}, { phone, flow: "" })).temp_token, device);
    const bearing = (token) => ({ authorization: `Bearer ${token}`, "x-device-id": device });
    return bearing((await call("/verifypin", bearing(auth_token), { pin: mpin })).session_token);
  };
  return { sim, call, phone, verify, logIn };
}

test("asking for the SMS twice, as the documentation shows, voids the log-in", async () => {
  const { call, phone, verify } = await start();
  const { temp_token } = await call("/sendphoneotp", {}, { phone, skip_totp: false });
  const again = await call("/sendphoneotp", { "x-temp-token": temp_token }, { phone, skip_totp: true });
  expect((await verify(again.temp_token)).status).toBe(401);
});

test("a session is bound to its device, and ends with the next log-in or after seven hours", async () => {
  const { sim, call, logIn } = await start();
  const statusWith = async (headers) => (await call("/userinfo", headers)).status;
  const first = await logIn();
  expect([await statusWith(first), await statusWith({ ...first, "x-device-id": "two" })]).toEqual([200, 440]);
  const second = await logIn("two");
  expect([await statusWith(first), await statusWith(second)]).toEqual([440, 200]);
  await sim.clock.advance(7 * 3_600_000);
  expect(await statusWith(second)).toBe(440);
});

test("a new order is listed a second late, and the eleventh write in a second is refused", async () => {
  const { sim, call, logIn } = await start();
  const headers = await logIn();
  const terms = { deliveryType: "CNC", priceType: "LIMIT", validityType: "DAY", executionMode: "ENTRY" };
  const refId = sim.market.quote("TCS").instrument.id;
  const orders = [{ refId, qty: 1, side: "BUY", isMultiLeg: false, entryPrice: 100, ...terms }];
  const statuses = [];
  for (let count = 0; count < 11; count++)
    statuses.push((await call("/sentinel/orders/create", headers, { orders })).status);
  expect(statuses).toEqual([...Array(10).fill(201), 429]);
  expect((await call("/sentinel/orders", headers)).orders.open).toEqual([]);
  await sim.clock.advance(1000);
  expect((await call("/sentinel/orders", headers)).orders.open).toHaveLength(10);
});

test("the replies have what Nubra's SDK demands", async () => {
  const { call, phone, verify, logIn } = await start();
  expect((await verify((await call("/sendphoneotp", {}, { phone })).temp_token)).status).toBe(201);
  const headers = await logIn();
  expect((await call("/refdata/refdata/2026-03-02", headers)).refdata[0]).toHaveProperty("zanskar_id");
  const [holding] = (await call("/sentinel/portfolio/holdings", headers)).portfolio.holdings;
  expect(Object.keys(holding)).toEqual(expect.arrayContaining(["qty", "ltp", "zanskarName", "displayName"]));
});

test("a client like Nubra's SDK sends nulls, no socket headers and no request for order updates", async () => {
  const { sim, call, logIn } = await start({ check: false });
  const headers = await logIn();
  const token = headers.authorization.split(" ")[1];
  const open = async (path) => {
    const socket = new WebSocket(sim.url.replace("http", "ws") + path).on("error", () => {});
    await once(socket, "open");
    return socket;
  };
  const refId = sim.market.quote("TCS").instrument.id;
  (await open("/apibatch/ws")).send(`batch_subscribe ${token} orderbook {"instruments":[${refId}]}`);
  const update = once(await open(`/oms-socket-latest/ws?token=${token}`), "message");

  const terms = { deliveryType: "CNC", priceType: "LIMIT", validityType: "DAY", executionMode: "ENTRY" };
  const order = { refId, qty: 3, side: "BUY", entryPrice: 100, ...terms };
  const [{ intentOrderId: orderId }] = (await call("/sentinel/orders/create", headers, { orders: [order] })).orders;
  await call("/sentinel/orders/modify", headers, { orders: [{ orderId, entryPrice: 200, qty: null, refId: null }] });
  expect(sim.orders.ledger).toMatchObject([{ quantity: 3, limitPrice: 2 }]);
  expect(String(await update)).toContain("nubrafrontend.NubraToClientIntentUpdate");
  expect(sim.streams.subscriptions).toContain(`orderbook ${refId}`);
});
