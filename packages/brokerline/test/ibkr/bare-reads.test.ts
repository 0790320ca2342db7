import { createHandlers } from "@brokerline/ibkr-api/msw";
import { SimulatedClock } from "@brokerline/simulator";
import { ibkr } from "brokerline/ibkr";
import { getResponse } from "msw";
import { expect, onTestFinished, test } from "vitest";
import { ACCOUNT, bareGateway, inTurn, READY, ROW } from "./bare-gateway.js";

const BOOK = "GET /iserver/account/orders";
const INIT = "POST /iserver/auth/ssodh/init";
const positions = (from, count) => Array.from({ length: count }, (_, i) => ({ conid: from + i, position: 1 }));
const pagesOf = (...pages) => Object.fromEntries(pages.map((rows, i) => [`GET /portfolio/U42/positions/${i}`, rows]));

test("pages of 30 positions are all read", async () => {
  const { connect } = await bareGateway(pagesOf(positions(1, 30), positions(31, 30), positions(61, 5), []));
  expect(await connect().positions(ACCOUNT).all()).toHaveLength(65);
});

test("a full page that comes for every page number is not taken for the whole list", async () => {
  const { connect } = await bareGateway(pagesOf(positions(1, 30), positions(1, 30)));
  await expect(connect().positions(ACCOUNT).all()).rejects.toMatchObject({ code: "incomplete_list" });
});

test("the generated msw handlers can stand in for a gateway", async () => {
  const gateway = "https://localhost:5000";
  const handlers = createHandlers({ baseUrl: `${gateway}/v1/api` });
  const fetch = (url, init) => getResponse(handlers, new Request(url, init));
  const clock = new SimulatedClock({ time: "frozen" });
  const broker = ibkr({ gateway, fetch, clock, trading: true, validate: "strict" });
  onTestFinished(() => broker.close());
  const [{ id }] = await broker.accounts();
  const [position] = await broker.positions(id).all();
  const lists = [await broker.balances(id), await broker.orders(id).all(), await broker.quotes([position.symbol])];
  expect(lists.map((list) => list.length)).not.toContain(0);
  const order = { symbol: position.symbol, side: "buy", type: "market", quantity: "1" };
  expect(await broker.placeOrder(id, order)).toMatchObject({ id: expect.stringMatching(/^\d+$/) });
});

test("a tickle without the session's status leads to a question, not to a needless init", async () => {
  const { connect, sent } = await bareGateway({ "POST /tickle": { session: "session-token" } });
  await connect().connect();
  expect(sent(INIT)).toEqual([]);
});

test("a session that says it is open and lists no accounts gets a new init", async () => {
  const { connect, routes } = await bareGateway({ "GET /iserver/accounts": {} });
  routes[INIT] = () => {
    routes["GET /iserver/accounts"] = { accounts: [ACCOUNT] };
    return READY;
  };
  expect(await connect().orders(ACCOUNT).all()).toHaveLength(1);
});

test.each([
  ["no `snapshot` mark", inTurn({ orders: [] }, { orders: [ROW] })],
  ["a row that names no account", { orders: [{ ...ROW, acct: undefined }], snapshot: true }],
])("a book with %s loses no order", async (_, book) => {
  const { connect } = await bareGateway({ [BOOK]: book });
  expect(await connect().orders(ACCOUNT).all()).toMatchObject([{ id: "7", accountId: ACCOUNT }]);
});

test("a book as long as IBKR's cap is not passed off as whole", async () => {
  const orders = Array.from({ length: 1000 }, (_, index) => ({ ...ROW, orderId: index + 1 }));
  const { connect } = await bareGateway({ [BOOK]: { orders, snapshot: true } });
  await expect(connect().orders(ACCOUNT).all()).rejects.toMatchObject({ code: "incomplete_list" });
});

test("callers that wait together share a read that is allowed once in five seconds", async () => {
  const { connect, clock } = await bareGateway();
  const [broker, start] = [connect(), clock.now()];
  await Promise.all(Array.from({ length: 20 }, () => [broker.accounts(), broker.orders(ACCOUNT).all()]).flat());
  expect(clock.now() - start).toBeLessThan(5000);
});

test("after a raw init, the cold first read of executions is not taken for empty", async () => {
  const { connect, routes, clock } = await bareGateway({ [INIT]: READY });
  const execution = { execution_id: "e1", account: ACCOUNT, trade_time_r: clock.now() - 1000 };
  const broker = connect();
  for (let round = 0; round < 2; round++) {
    routes["GET /iserver/account/trades"] = inTurn([], [execution]);
    expect(await broker.transactions(ACCOUNT).all()).toHaveLength(1);
    await broker.api.POST("/iserver/auth/ssodh/init", { body: { publish: true, compete: false } });
  }
});

test("a raw change of account cannot come between the choice of an account and the read of its book", async () => {
  let selected = "";
  const { connect } = await bareGateway({
    "GET /iserver/accounts": { accounts: [ACCOUNT, "U43"] },
    "POST /iserver/account": ({ acctId }) => {
      selected = acctId;
      return { set: true };
    },
    [BOOK]: () => ({ orders: selected === ACCOUNT ? [ROW] : [], snapshot: true }),
  });
  const broker = connect();
  await broker.orders(ACCOUNT).all();
  const reading = broker.orders(ACCOUNT).all();
  await broker.quotes(["ACME"]);
  await broker.api.POST("/iserver/account", { body: { acctId: "U43" } });
  expect(await reading).toHaveLength(1);
});

test.each([
  [[ACCOUNT], { type: "order", order: { id: "7", accountId: ACCOUNT, status: "filled" } }],
  [[ACCOUNT, "U43"], { type: "gap" }],
])("an order event that names no account is not dropped in silence: %j", async (accounts, expected) => {
  const frames = [
    { orderId: 7, status: "Filled" },
    { ...ROW, orderId: 8 },
  ].map((row) => ({ topic: "sor", args: [row] }));
  const { connect } = await bareGateway({ "GET /iserver/accounts": { accounts } }, frames);
  expect((await connect({ clock: undefined }).streamOrders(ACCOUNT).next()).value).toMatchObject(expected);
});
