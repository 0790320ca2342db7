import { once } from "node:events";
import { operations } from "@brokerline/fyers-api/operations";
import { simulate } from "@brokerline/simulator";
import { expect, onTestFinished, test } from "vitest";
import { WebSocket } from "ws";

async function start(settings = {}) {
  const sim = await simulate("fyers", { time: "frozen", start: Date.UTC(2026, 10, 4, 5), check: true, ...settings });
  onTestFinished(() => sim.close());
  const token = sim.issueAccessToken();
  const headers = { authorization: `${sim.options.clientId}:${token}`, "content-type": "application/json" };
  const call = async (method, path, body?) => {
    const response = await fetch(sim.url + path, { method, headers, body: body && JSON.stringify(body) });
    return { status: response.status, ...(await response.json().catch(() => ({}))) };
  };
  return { sim, token, call };
}

const ticket = {
  symbol: "NSE:SBIN-EQ",
  qty: 1,
  type: 1,
  side: 1,
  productType: "CNC",
  limitPrice: 700,
  stopPrice: 0,
  disclosedQty: 0,
  validity: "DAY",
  offlineOrder: false,
};

test("serves every operation of the description", async () => {
  const { call } = await start({ limits: false, check: false });
  const rest = Object.values(operations).filter(({ websocket, id }) => !websocket && id !== "logOut");
  const missing = [];
  for (const { id, method, server, path } of rest) {
    const { status } = await call(
      method,
      new URL(server).pathname.replace(/\/$/, "") + path.replace(/\{\w+\}/, "NSE_CM"),
    );
    if (status === 404 || status >= 500) missing.push(id);
  }
  expect([rest.length > 70, missing]).toEqual([true, []]);
});

test("the fourth breach of the minute's limit blocks the user for the day", async () => {
  const { sim, call } = await start();
  const statuses = [];
  for (let count = 0; count < 54; count++) {
    statuses.push((await call("GET", "/data/marketStatus")).status);
    await sim.clock.advance(250);
  }
  expect([statuses.indexOf(429), sim.blocked]).toEqual([50, true]);
  await sim.clock.advance(3_600_000);
  expect((await call("GET", "/api/v3/funds")).status).toBe(429);
  await sim.clock.advance(13 * 3_600_000);
  expect((await call("GET", "/api/v3/funds")).status).toBe(200);
});

test("an exit that selects nothing closes every position, and leaves the holdings", async () => {
  const { sim, call } = await start({ check: false });
  const { holdings } = await call("GET", "/api/v3/holdings");
  await call("DELETE", "/api/v3/positions", {});
  expect(holdings).toHaveLength(3);
  expect(sim.account.positions.map(({ instrument }) => instrument.symbol)).toEqual(
    holdings.map(({ symbol }) => symbol),
  );
});

test("an order queued by the async route is matched in the book by id_fyers", async () => {
  const { call } = await start();
  const { id, id_fyers } = await call("POST", "/api/v3/orders/async", ticket);
  expect([id, (await call("GET", "/api/v3/orders")).orderBook]).toMatchObject([
    undefined,
    [{ id_fyers, orderTag: "2:Untagged" }],
  ]);
});

test.each([{ limitPrice: 700.005 }, { stopPrice: 690 }, { orderTag: "no spaces" }, { productType: "BO" }])(
  "refuses an order with %j",
  async (change) => {
    const { call } = await start();
    expect(await call("POST", "/api/v3/orders/sync", { ...ticket, ...change })).toMatchObject({
      status: 400,
      code: -50,
    });
  },
);

test("history refuses too wide a range", async () => {
  const { call } = await start();
  const query = "symbol=NSE:SBIN-EQ&resolution=5&date_format=1&range_from=2026-06-01&range_to=2026-11-01";
  expect(await call("GET", `/data/history?${query}`)).toMatchObject({ status: 422, code: -50 });
});

test.each([
  [{}, 2],
  [{ authorization: "anything" }, 0],
])(
  "with the headers %j, the data socket sends %i frames after a log-in of the wrong length",
  async (headers, count) => {
    const { sim, token } = await start();
    const socket = new WebSocket(`${sim.url}/hsm/v1-5/prod`, { headers });
    onTestFinished(() => socket.terminate());
    const frames = [];
    socket.on("message", (frame) => frames.push(frame));
    await once(socket, "open");
    const key = JSON.parse(Buffer.from(token.split(".")[1], "base64url")).hsm_key;
    socket.send(Buffer.concat([Buffer.from([0, 0, 1, 1, 1, 0, 56]), Buffer.from(key)]));
    await sim.clock.settle();
    expect(frames).toHaveLength(count);
  },
);
