import { ibkr } from "brokerline/ibkr";
import { describe, expect, test } from "vitest";
import { collect, start, until } from "../support/broker.js";
import { ACCOUNT, BUY, bareGateway, ROW } from "./bare-gateway.js";
import { answering, heldId, startRealistic } from "./realistic.js";

const [PLACE, BOOK] = ["POST /iserver/account/U42/orders", "GET /iserver/account/orders"];
const SELL = { symbol: "AAPL", side: "sell", quantity: "2" };
const GAIN = { ...SELL, type: "limit", limitPrice: "300" };

const writes = (sim) => sim.requests.filter(({ effect }) => effect === "write");
const lastTickets = (sim) => JSON.parse(writes(sim).at(-1).body).orders;
const bookOf = (...rows) => ({ orders: rows.map((row) => ({ ...ROW, secType: "STK", ...row })), snapshot: true });
const failing = (part) =>
  answering((path) => (path.includes(part) && Response.json({ error: "down" }, { status: 503 })) || undefined);

describe("kinds of order", () => {
  test.each([
    [
      { type: "trailing_stop", trail: { percent: "2.5" } },
      { orderType: "TRAIL", trailingAmt: 2.5, trailingType: "%" },
    ],
    [
      { type: "market", auction: "open" },
      { orderType: "MKT", tif: "OPG" },
    ],
    [
      { ...GAIN, auction: "close" },
      { orderType: "LOC", price: 300 },
    ],
    [
      { ...GAIN, extra: { outsideRTH: true } },
      { orderType: "LMT", price: 300, outsideRTH: true },
    ],
    [
      { type: "market", quantity: undefined, amount: "500" },
      { orderType: "MKT", quantity: undefined, cashQty: 500 },
    ],
  ])("%j is sent as %j", async (terms, expected) => {
    const { sim, broker, account } = await start("ibkr", ibkr);
    const { id } = await broker.placeOrder(account, { ...SELL, ...terms, clientOrderId: "mine" });
    const ticket = { acctId: account, conid: 265598, cOID: "mine", side: "SELL", quantity: 2, tif: "DAY" };
    expect(lastTickets(sim)).toEqual([{ ...ticket, ...expected }]);
    const { extra: _extra, ...shown } = JSON.parse(JSON.stringify(terms));
    expect(await broker.order(account, id)).toMatchObject({ ...shown, clientOrderId: "mine", currency: "USD" });
  });

  test("what IBKR cannot hold, and what contradicts itself, is not sent", async () => {
    const { sim, broker, account } = await startRealistic();
    const future = { symbol: "MES", instrumentId: heldId(sim, ({ kind }) => kind === "future") };
    for (const order of [
      { ...GAIN, ...future, quantity: undefined, amount: "9000" },
      { ...GAIN, extendedHours: true, extra: { outsideRTH: false } },
    ])
      await expect(broker.placeOrder(account, order)).rejects.toMatchObject({ code: "order_invalid" });
    expect(writes(sim)).toEqual([]);
  });

  test("a change can still turn the extended hours off", async () => {
    const { sim, broker, account } = await start("ibkr", ibkr);
    const { id } = await broker.placeOrder(account, { ...GAIN, extendedHours: true });
    await broker.modifyOrder(account, id, { extra: { outsideRTH: false } });
    expect(sim.orders.ledger[0].details.outsideRTH).toBe(false);
  });

  test("what has filled of a size in cash is not taken for a quantity", async () => {
    const cash = { totalCashSize: 1000, totalSize: 920.5 };
    const book = bookOf(
      { ...cash, status: "Filled", filledQuantity: 999.99 },
      { ...cash, orderId: 8, filledQuantity: 400 },
    );
    const { connect } = await bareGateway({ [BOOK]: book });
    expect(await connect().orders(ACCOUNT).all()).toMatchObject([
      { amount: "1000", quantity: "920.5", filledQuantity: "920.5" },
      { status: "partially_filled", filledQuantity: undefined },
    ]);
  });
});

describe("a bracket", () => {
  const bracket = { entry: { ...BUY, clientOrderId: "in" }, takeProfit: "20", stopLoss: "5" };
  const entry = { order_id: "7", order_status: "Submitted", local_order_id: "in" };
  const [live, failed] = [
    { order_id: "8", order_status: "PreSubmitted" },
    { order_id: "-1", order_status: "Failed", text: "No" },
  ];

  test.each([
    ["Limit", "open", "rejected"],
    ["Stop", "rejected", "open"],
  ])("of whose exits only the %s lives says which one was refused", async (orderType, takeProfit, stopLoss) => {
    const book = bookOf({ order_ref: "in" }, { orderId: 8, parentId: "in", orderType });
    const { connect } = await bareGateway({ [PLACE]: [failed, live, entry], [BOOK]: book });
    expect(await connect().placeBracket(ACCOUNT, bracket)).toMatchObject({
      complete: false,
      legs: [{ id: "7" }, { exit: "takeProfit", status: takeProfit }, { exit: "stopLoss", status: stopLoss }],
    });
  });

  test("names no exit where the book cannot tell which is which", async () => {
    const { connect } = await bareGateway({ [PLACE]: [live, failed, entry], [BOOK]: undefined });
    expect((await connect().placeBracket(ACCOUNT, bracket)).legs).toMatchObject([
      { role: "entry", id: "7" },
      { role: "exit", exit: undefined, id: "8" },
      { role: "exit", exit: undefined, status: "rejected", message: "No" },
    ]);
  });

  test("is previewed under a client id that is not the caller's", async () => {
    const { connect, sent } = await bareGateway();
    await connect().previewBracket(ACCOUNT, bracket);
    const [{ cOID }, ...exits] = sent(`${PLACE}/whatif`)[0].orders;
    expect([cOID === "in", ...exits.map(({ parentId }) => parentId)]).toEqual([false, cOID, cOID]);
  });

  test("has exits that name their entry when another client reads one by its id", async () => {
    const { broker, connect, account } = await start("ibkr", ibkr, { sim: { limits: false, questions: "none" } });
    const { legs } = await broker.placeBracket(account, { ...bracket, entry: { ...BUY, symbol: "AAPL" } });
    expect(await connect().order(account, legs[2].id)).toMatchObject({ type: "stop", parentId: legs[0].id });
  });
});

test("a pair whose reply names one order is completed from the book, and a repeat finds both", async () => {
  const { sim, broker, connect, account } = await startRealistic({ limits: false });
  const pair = [
    { ...GAIN, clientOrderId: "out" },
    { ...SELL, type: "stop", stopPrice: "90" },
  ];
  for (const client of [broker, connect()]) {
    const result = await client.placeOco(account, pair);
    expect(result).toMatchObject({ complete: true, legs: sim.orders.ledger.map(({ id }) => ({ id })) });
  }
  const [first, second] = await Promise.all(sim.orders.ledger.map(({ id }) => broker.order(account, id)));
  expect([sim.orders.ledger.length, first.groupId]).toEqual([2, second.groupId ?? "a group"]);
});

describe("a spread", () => {
  const leg = (instrumentId, side, ratio = 1) => ({ symbol: "MES", instrumentId, side, ratio });

  test("on a futures exchange names it, and says who entered it", async () => {
    const { sim, broker, account } = await startRealistic({ questions: "none" });
    const future = heldId(sim, ({ kind }) => kind === "future");
    const put = heldId(sim, ({ option }) => option?.underlying.kind === "future");
    const legs = [leg(future, "sell"), leg(put, "sell", 2)];
    await broker.placeSpread(account, { legs, quantity: "1", price: { credit: "9000" }, clientOrderId: "mine" });
    const conidex = `28812380@CME;;;${future}/-1,${put}/-2`;
    expect(lastTickets(sim)).toEqual([
      {
        acctId: account,
        cOID: "mine",
        conidex,
        side: "BUY",
        orderType: "LMT",
        price: -9000,
        quantity: 1,
        tif: "DAY",
        manualIndicator: false,
      },
    ]);
  });

  test("in two currencies is refused, even in a preview", async () => {
    const { broker, account } = await startRealistic();
    const legs = [
      { symbol: "SAP", side: "buy" },
      { symbol: "IBM", side: "sell" },
    ];
    await expect(broker.previewSpread(account, { legs, quantity: "1", price: "market" })).rejects.toThrow(
      /one currency/,
    );
  });

  test("that was sold elsewhere has its legs and its price turned around", async () => {
    const row = {
      secType: "BAG",
      conidex: "28812380@CME;;;11/1,12/-2",
      side: "SELL",
      orderType: "Limit",
      price: "1.5",
      totalSize: 3,
    };
    const { connect } = await bareGateway({ [BOOK]: bookOf(row) });
    expect(await connect().orders(ACCOUNT).all()).toMatchObject([
      {
        netPrice: { credit: "1.5" },
        legs: [
          { instrumentId: "11", side: "sell", quantity: "3" },
          { instrumentId: "12", side: "buy", quantity: "6" },
        ],
      },
    ]);
  });

  test("streams with its legs' terms, and has a fill for each leg", async () => {
    const { sim, broker, account } = await start("ibkr", ibkr);
    const { events } = collect(broker.streamOrders(account));
    await until(sim, () => sim.streams.subscriptions.length > 0);
    const [call, put] = (await broker.optionChain("AAPL", { strikes: 1 })).contracts;
    const legs = [call, put].map(({ id }, index) => ({
      symbol: "AAPL",
      instrumentId: id,
      side: index ? "sell" : "buy",
    }));
    const { id } = await broker.placeSpread(account, { legs, quantity: "2", price: "market" });
    await until(sim, () => events.at(-1)?.order?.status === "filled");
    const terms = [
      { right: "call", side: "buy" },
      { right: "put", side: "sell" },
    ].map((each) => ({ ...each, underlying: "AAPL", quantity: "2" }));
    expect(events.at(-1).order.legs).toMatchObject(terms);
    expect(await broker.fills(account, { orderId: id }).all()).toMatchObject(terms);
  });
});

describe("contracts", () => {
  test("lists go on without terms where these cannot be looked up", async () => {
    const { sim, broker, account } = await startRealistic({}, { fetch: failing("/trsrv/secdef"), retries: 0 });
    const positions = await broker.positions(account).all();
    expect(positions.filter(({ currency, marketValue }) => currency && marketValue)).toHaveLength(
      sim.account.positions.length,
    );
    expect(await broker.orders(account).all()).toContainEqual(expect.objectContaining({ assetClass: "future" }));
  });

  test("a chain without market data still has its contracts", async () => {
    const { broker } = await start("ibkr", ibkr, { client: { fetch: failing("/snapshot"), retries: 0 } });
    const { contracts } = await broker.optionChain("AAPL");
    expect(contracts[0]).toMatchObject({ right: "call", multiplier: "100", bid: undefined, greeks: undefined });
  });

  test("an option is found without its chain's prices, and a miss names the strikes near it", async () => {
    const { sim, broker } = await start("ibkr", ibkr);
    const [{ id, ...option }] = (await broker.optionChain("AAPL", { strikes: 1 })).contracts;
    const before = sim.requests.length;
    expect(await broker.instrument(`AAPL ${option.expiry} ${option.strike} call`)).toMatchObject({
      id,
      tickSize: "0.01",
    });
    expect(sim.requests.slice(before).filter(({ path }) => /snapshot|secdef\/info/.test(path))).toHaveLength(1);
    await expect(broker.instrument(`AAPL ${option.expiry} 191 call`)).rejects.toMatchObject({
      code: "not_found",
      details: { strikes: ["185", "190", "195", "200"] },
    });
  });

  test("a tick size that grows with the price is the one at the last price", async () => {
    const incrementRules = [0, 3, 50].map((lowerEdge) => ({ lowerEdge, increment: lowerEdge / 10 || 0.01 }));
    const { connect } = await bareGateway({
      "GET /trsrv/secdef": { secdef: [{ conid: 11, ticker: "ACME", assetClass: "STK", incrementRules }] },
    });
    expect((await connect().instrument("ACME")).tickSize).toBe("0.3");
  });
});

test("without Flex, a currency trade is one row, and its fill has the commission in the account's currency", async () => {
  const { connect, routes, clock } = await bareGateway({
    "GET /portfolio/accounts": [{ accountId: ACCOUNT, currency: "CHF" }],
  });
  const pair = {
    sec_type: "CASH",
    symbol: "EUR",
    contract_description_1: "EUR.USD",
    side: "S",
    size: 100,
    price: "1.1",
  };
  routes["GET /iserver/account/trades"] = [
    { ...pair, execution_id: "a", net_amount: 110, commission: "1.8", trade_time_r: clock.now() },
  ];
  const broker = connect();
  const rows = await broker.transactions(ACCOUNT).all();
  expect(rows.map(({ kind, amount, currency }) => `${kind} ${amount} ${currency}`)).toEqual(["currency_trade 110 USD"]);
  expect(await broker.fills(ACCOUNT).all()).toMatchObject([{ currency: "USD", fee: "1.8", feeCurrency: "CHF" }]);
});

test("the clock is of the exchange that is asked for, and an unknown one is an error", async () => {
  const { sim, broker } = await startRealistic();
  const nextClose = new Date(sim.market.nextClose("IBM"));
  expect(await broker.marketClock({ exchange: "nyse" })).toMatchObject({ exchange: "NYSE", isOpen: true, nextClose });
  await expect(broker.marketClock({ exchange: "MOON" })).rejects.toMatchObject({ code: "not_found" });
});

test("depth that never comes names the subscription that it needs", async () => {
  const { connect, clock } = await bareGateway({ "GET /trsrv/secdef": { secdef: [{ conid: 11, ticker: "ACME" }] } }, [
    { topic: "sbd+U42+11", data: [{ row: 0, price: "10.00" }] },
  ]);
  let failure: unknown;
  connect()
    .depth("ACME")
    .catch((error) => (failure = error));
  await until({ clock }, () => failure);
  expect(failure).toMatchObject({
    code: "timeout",
    nextStep: expect.stringMatching(/level 2/),
  });
});
