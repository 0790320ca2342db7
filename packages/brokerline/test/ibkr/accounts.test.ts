import { ibkr } from "brokerline/ibkr";
import { describe, expect, test } from "vitest";
import { collect, start, until } from "../support/broker.js";
import { ACCOUNT, bareGateway, inTurn, ROW } from "./bare-gateway.js";
import { answering, DAY, startRealistic } from "./realistic.js";

const BUY = { symbol: "AAPL", side: "buy", type: "market", quantity: "10" };

describe("accounts", () => {
  test("an advisor's client is listed, and can be read without listing first", async () => {
    const { sim, broker } = await startRealistic();
    const client = sim.accounts.at(-1);
    expect(await broker.positions(client.id).all()).toHaveLength(client.positions.length);
    const accounts = await broker.accounts();
    expect(accounts.map(({ id }) => id)).toEqual(sim.accounts.map(({ id }) => id));
    expect(accounts[0].name).toBe("Long Term");
  });

  test("an advisor's clients are read to the last page, and a page that fails is an error", async () => {
    const page = (from, count) => ({
      metadata: { total: 45 },
      subaccounts: Array.from({ length: count }, (_, at) => ({ accountId: `C${from + at}`, faclient: true })),
    });
    const route = "GET /portfolio/subaccounts2";
    const { connect, routes } = await bareGateway({ [route]: inTurn(page(0, 20), page(20, 20), page(40, 5)) });
    expect(await connect().accounts()).toHaveLength(46);
    routes[route] = inTurn(page(0, 20), undefined);
    await expect(connect().accounts()).rejects.toMatchObject({ code: "not_found" });
  });

  test("a loan is negative cash, beside each other currency", async () => {
    const { sim, broker, account } = await startRealistic();
    const balances = await broker.balances(account);
    expect(Object.fromEntries(balances.map(({ currency, cash }) => [currency, Number(cash)]))).toEqual(
      sim.account.cash,
    );
    expect(balances.filter(({ buyingPower }) => buyingPower)).toMatchObject([{ currency: "USD", cash: "-25000" }]);
  });

  test("an account that holds nothing in its base currency still shows its buying power", async () => {
    const { connect } = await bareGateway({
      "GET /portfolio/U42/ledger": { USD: { cashbalance: 100 }, BASE: { cashbalance: 90 } },
      "GET /portfolio/U42/summary": { buyingpower: { amount: 90, currency: "EUR" } },
    });
    expect(await connect().balances(ACCOUNT)).toMatchObject([
      { currency: "USD", cash: "100", buyingPower: undefined },
      { currency: "EUR", cash: "0", buyingPower: "90" },
    ]);
  });

  test("balances outlast a new log-in, after which IBKR answers with nothing", async () => {
    const { sim, broker, account } = await startRealistic();
    const before = await broker.balances(account);
    sim.revokeSession();
    sim.logIn();
    expect(await broker.balances(account)).toHaveLength(before.length);
  });
});

test("positions show a fill at once, whoever made it, and leave out what was closed today", async () => {
  const { sim, broker, connect, account } = await startRealistic({ limits: false });
  const held = async () => (await broker.positions(account).all()).map(({ symbol, quantity }) => [symbol, quantity]);
  const truth = () => sim.account.positions.map(({ instrument, quantity }) => [instrument.symbol, String(quantity)]);
  expect(await held()).toEqual(truth());
  await connect().placeOrder(account, BUY);
  await broker.placeOrder(account, { ...BUY, symbol: "IBM", quantity: "30" });
  expect(await held()).toEqual(truth());
  const path = { accountId: account, pageId: 0 };
  const { data } = await broker.api.GET("/portfolio/{accountId}/positions/{pageId}", { params: { path } });
  expect(data.filter(({ position }) => position === 0).map((row) => row.contractDesc)).toEqual(["JNJ", "IBM"]);
});

describe("the selected account", () => {
  test("each account has its own orders and executions, also when all are read at once", async () => {
    const { sim, broker } = await startRealistic();
    const read = ({ id }) => Promise.all([broker.orders(id).all(), broker.transactions(id).all()]);
    const lists = await Promise.all(sim.accounts.map(read));
    const since = sim.clock.now() - 6 * DAY;
    expect(lists.map(([orders]) => orders.length)).toEqual([4, 1, 0]);
    expect(lists.map(([, trades]) => trades.length)).toEqual(
      sim.accounts.map(
        (each) => each.transactions.filter(({ time, type }) => time > since && type !== "dividend").length,
      ),
    );
    expect(sim.counters.rateLimited).toBe(0);
    await expect(broker.orders("All").all()).rejects.toMatchObject({ code: "not_found" });
  });

  test.each([
    [1, { length: 1 }],
    [Number.POSITIVE_INFINITY, { code: "incomplete_list" }],
  ])("another program that selects another, %d times, does not empty the list", async (times, expected) => {
    const { sim, connect, account } = await startRealistic({ limits: false });
    const other = connect();
    let left = times;
    const fetch = answering(async (path) => {
      if (path === "/iserver/account/orders" && left-- > 0)
        await other.api.POST("/iserver/account", { body: { acctId: account } });
    });
    const read = await connect({ fetch })
      .orders(sim.accounts[1].id)
      .all()
      .then(
        ({ length }) => ({ length }),
        (error) => error,
      );
    expect(read).toMatchObject(expected);
  });

  test("a change in another account does not wait for IBKR to deny the order", async () => {
    const { sim, broker } = await startRealistic();
    const { id, accountId } = sim.orders.elsewhere.at(-1);
    await broker.modifyOrder(accountId, id, { quantity: "4" });
    expect(sim.requests.filter(({ status }) => status === 503)).toEqual([]);
  });

  test("an order that the book lists twice is given once", async () => {
    const { connect } = await bareGateway({ "GET /iserver/account/orders": { orders: [ROW, ROW], snapshot: true } });
    expect(await connect().orders(ACCOUNT).all()).toHaveLength(1);
  });
});

describe("executions", () => {
  test("under an alias each has its own contract's name, its currency, and the cash that it moved", async () => {
    const { sim, broker, account } = await startRealistic({}, { flex: undefined });
    const rows = await broker.transactions(account).all();
    const truth = sim.account.transactions.filter(({ type }) => type !== "dividend").slice(-rows.length);
    expect(rows.map(({ accountId, amount, currency }) => [accountId, Number(amount), currency])).toEqual(
      truth.map(({ amount, instrument }) => [account, amount, instrument.currency]),
    );
    expect(rows.filter(({ raw }) => ["OPT", "FUT", "FOP"].includes(raw.sec_type))).toMatchObject([
      { symbol: expect.stringMatching(/^MSFT [A-Z]{3}27 [\d.]+ Call$/) },
      { symbol: "MES APR27", amount: "-1", raw: { account: "Long Term", net_amount: 26_900 } },
      { symbol: "MES APR27 5200 Put", quantity: "-1" },
    ]);
  });

  test("an expiry is no trade, and a currency pair is not its first currency", async () => {
    const { sim, broker, account } = await startRealistic({ transactions: 0 });
    const { events } = collect(broker.stream(broker.topics.executions(account)));
    await until(sim, () => sim.streams.subscriptions.length > 0);
    await broker.placeOrder(account, { ...BUY, symbol: "EUR.USD", quantity: "1" });
    await until(sim, () => events.length > 1);
    await sim.clock.advance(1000);
    sim.expireOptions();
    const pair = { symbol: "EUR.USD", type: "trade", currency: "USD" };
    const euros = { kind: "currency_trade", currency: "EUR", amount: "1" };
    const expiry = { type: "other", kind: "expiry", quantity: undefined, amount: "0" };
    expect(events.at(-1).data).toMatchObject({ ...pair, accountId: account });
    expect(await broker.transactions(account).all()).toMatchObject([pair, euros, expiry, expiry]);
    expect(await broker.fills(account).all()).toMatchObject([{ symbol: "EUR.USD", side: "buy", fee: "1" }]);
  });

  test("a row that repeats, and a spread beside its legs, count once", async () => {
    const { connect, routes, clock } = await bareGateway();
    const row = { side: "B", size: 1, net_amount: 50, trade_time_r: clock.now() - 1000, order_id: 7, symbol: "ACME" };
    routes["GET /iserver/account/trades"] = [
      { ...row, execution_id: "a", sec_type: "BAG" },
      { ...row, execution_id: "b", sec_type: "OPT" },
      { ...row, execution_id: "b", sec_type: "OPT", commission: "1" },
      { ...row, execution_id: "c", sec_type: "CFD", order_id: 8, contract_description_1: "ACME" },
    ];
    expect(await connect().transactions(ACCOUNT).all()).toMatchObject([
      { id: "b", symbol: "ACME OPT", amount: "-51" },
      { id: "c", symbol: "ACME CFD", amount: "0" },
    ]);
  });

  test("a payment in lieu is a dividend", async () => {
    const { sim, broker, account } = await startRealistic({ transactions: 200 });
    const from = new Date(sim.clock.now() - 400 * DAY);
    const rows = await broker.transactions(account, { from, instrument: "AAPL" }).all();
    const types = rows.filter(({ description }) => description === "Payment In Lieu").map(({ type }) => type);
    expect(new Set(types)).toEqual(new Set(["dividend"]));
  });
});

describe("a client that starts just after another", () => {
  const VERBS = {
    accounts: (broker) => broker.accounts(),
    positions: async (broker) => broker.positions((await broker.accounts())[0].id).all(),
    balances: (broker, account) => broker.balances(account),
    orders: (broker, account) => broker.orders(account).all(),
    transactions: (broker, account) => broker.transactions(account).all(),
  };

  describe.each(["default", "realistic"])("in the %s scenario", (scenario) => {
    test.each(Object.keys(VERBS))("does not wait five seconds for its %s", async (verb) => {
      const { sim, broker, connect, account } = await start("ibkr", ibkr, { sim: { scenario } });
      await VERBS.positions(broker, account);
      const startedAt = sim.clock.now();
      const rows = await VERBS[verb](connect({ flex: undefined }), account);
      expect(sim.clock.now() - startedAt).toBeLessThan(3000);
      if (verb === "accounts") expect(rows.map(({ id }) => id)).toEqual(sim.accounts.map(({ id }) => id));
    });
  });

  test("waits its turn where the other list of accounts has only an advisor's clients", async () => {
    const { sim, broker, connect } = await start("ibkr", ibkr);
    await broker.accounts();
    const subaccounts = [{ accountId: "C1", faclient: true }];
    const fetch = answering((path) =>
      path.endsWith("2") ? Response.json({ metadata: { total: 1 }, subaccounts }) : undefined,
    );
    expect(await connect({ fetch }).accounts()).toMatchObject([{ id: sim.accountId }, { id: "C1" }]);
  });
});
