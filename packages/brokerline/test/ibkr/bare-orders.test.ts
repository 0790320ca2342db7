import { describe, expect, test } from "vitest";
import { ACCOUNT, BUY, bareGateway, ROW, STATUS } from "./bare-gateway.js";

const PLACE = "POST /iserver/account/U42/orders";
const MODIFY = "POST /iserver/account/U42/order/7";
const REPLY = "POST /iserver/reply/q1";
const ASK_STATUS = "GET /iserver/account/order/status/7";
const QUESTION = { id: "q1", messageIds: ["o1"], message: ["Sure?"] };
const accepted = (id, more = {}) => ({ order_id: id, order_status: "Submitted", ...more });

describe("the raw API", () => {
  test.each([
    "order/-1",
    "order/%2D1",
    "order/-01",
    "ORDER/-1/",
    "order/-1.json",
    "order/7,-1",
    "order/0",
    "order/",
    "order",
  ])("does not send DELETE %s, which could cancel everything", async (ending) => {
    const { connect, seen } = await bareGateway();
    const sending = connect().api.fetch(`/iserver/account/U42/${ending}`, { method: "delete" });
    await expect(sending).rejects.toMatchObject({ code: "invalid_argument" });
    expect(seen).toEqual([]);
  });

  test("cancels one order, and refuses -1 as a parameter", async () => {
    const { api } = (await bareGateway()).connect();
    const cancel = (orderId) =>
      api.DELETE("/iserver/account/{accountId}/order/{orderId}", { params: { path: { accountId: ACCOUNT, orderId } } });
    await expect(cancel(-1)).rejects.toMatchObject({ code: "invalid_argument" });
    expect((await cancel(7)).data).toMatchObject({ order_id: 7 });
  });

  test("holds an order back while a question is open, which it would void", async () => {
    const { connect, seen, clock } = await bareGateway({ [PLACE]: [QUESTION], [REPLY]: [accepted("7")] });
    let raw: Promise<Response> | undefined;
    const broker = connect({
      async answers() {
        raw = broker.api.fetch("/iserver/account/U42/orders", { method: "POST", body: "{}" });
        await clock.sleep(3000);
        return true;
      },
    });
    await broker.placeOrder(ACCOUNT, BUY);
    await raw;
    expect(seen.slice(-3).map(({ route }) => route)).toEqual([PLACE, REPLY, PLACE]);
  });
});

describe("a change", () => {
  test.each(["PAX", "GTD", undefined])("does not turn the time in force %s into a day order", async (tif) => {
    const { connect, sent } = await bareGateway({
      [ASK_STATUS]: { ...STATUS, tif },
      "GET /trsrv/secdef": { secdef: [{ conid: 11, ticker: "ACME", assetClass: "STK" }] },
    });
    const broker = connect();
    await expect(broker.modifyOrder(ACCOUNT, "7", { quantity: "2" })).rejects.toMatchObject({ code: "order_invalid" });
    await broker.modifyOrder(ACCOUNT, "7", { quantity: "2", timeInForce: "gtc" });
    expect(sent(MODIFY)).toMatchObject([{ tif: "GTC" }]);
  });

  test("keeps the extras that IBKR does not show, and an exit's parent", async () => {
    const rows = [accepted("6", { local_order_id: "entry" }), accepted("7")];
    const { connect, sent } = await bareGateway({ [PLACE]: rows });
    const broker = connect();
    const entry = { ...BUY, clientOrderId: "entry", extra: { allOrNone: true } };
    await broker.placeBracket(ACCOUNT, { entry, takeProfit: "20" });
    await broker.modifyOrder(ACCOUNT, "7", { quantity: "2", extra: { allOrNone: undefined, referrer: "me" } });
    await broker.modifyOrder(ACCOUNT, "7", { quantity: "3" });
    expect(sent(MODIFY)).toMatchObject(Array(2).fill({ allOrNone: true, referrer: "me", parentId: "entry" }));
  });

  test("does not undo another that is under way, and waits for no read of the book", async () => {
    const { connect, routes, sent } = await bareGateway();
    routes[MODIFY] = ({ quantity, price }) => {
      routes[ASK_STATUS] = { ...STATUS, total_size: `${quantity}`, limit_price: `${price}` };
      return [accepted("7")];
    };
    const broker = connect();
    await Promise.all([{ quantity: "2" }, { limitPrice: "9" }].map((each) => broker.modifyOrder(ACCOUNT, "7", each)));
    expect(sent(MODIFY).at(-1)).toMatchObject({ quantity: 2, price: 9 });
    expect(sent("GET /iserver/account/orders")).toEqual([]);
  });

  test("does not turn another client's order for an amount of cash into one for a quantity", async () => {
    const { connect, sent } = await bareGateway({
      [ASK_STATUS]: { ...STATUS, total_size: "5.5" },
      "GET /iserver/account/orders": { orders: [{ ...ROW, totalCashSize: 55, totalSize: 5.5 }], snapshot: true },
    });
    await expect(connect().modifyOrder(ACCOUNT, "7", { limitPrice: "9" })).rejects.toThrow(/a size in cash/);
    expect(sent(MODIFY)).toEqual([]);
  });

  test("finds its order in the book where the gateway has no status for it", async () => {
    const row = { ...ROW, secType: "STK", orderType: "Limit", price: "10", totalSize: 1, timeInForce: "CLOSE" };
    const book = { orders: [row], snapshot: true };
    const { connect } = await bareGateway({ [ASK_STATUS]: undefined, "GET /iserver/account/orders": book });
    expect(await connect().modifyOrder(ACCOUNT, "7", { quantity: "2" })).toMatchObject({ id: "7", quantity: "2" });
  });
});

test("a preview looks its symbol up once", async () => {
  const { connect } = await bareGateway();
  expect(await connect().previewOrder(ACCOUNT, BUY)).toMatchObject({ value: "10" });
});

test("a rejection inside a list is a rejection", async () => {
  const { connect } = await bareGateway({ [PLACE]: [{ error: "No funds" }] });
  await expect(connect().placeOrder(ACCOUNT, BUY)).rejects.toMatchObject({ code: "order_rejected" });
});

test("a yes to a voided question is not reported as failed, also when the refusal comes as HTTP 200", async () => {
  const { connect } = await bareGateway({ [PLACE]: [QUESTION], [REPLY]: { error: "reply id not found: 'q1'" } });
  const placing = connect({ answers: { o1: true } }).placeOrder(ACCOUNT, BUY);
  await expect(placing).rejects.toMatchObject({ code: "order_outcome_unknown" });
});

describe("a bracket", () => {
  const bracket = { entry: { ...BUY, clientOrderId: "entry" }, takeProfit: "20" };
  const entryAndQuestion = [accepted("7", { local_order_id: "entry" }), QUESTION];

  test.each([
    [true, { complete: true, legs: [{ id: "7" }, { id: "8" }] }],
    [false, { code: "order_outcome_unknown" }],
  ])("does not forget an entry that was taken beside a question (answer: %s)", async (o1, expected) => {
    const { connect } = await bareGateway({ [PLACE]: entryAndQuestion, [REPLY]: [accepted("8")] });
    const placing = connect({ answers: { o1 } }).placeBracket(ACCOUNT, bracket);
    expect(await placing.catch((error) => error)).toMatchObject(expected);
  });

  test("has an entry where no row echoes the client id", async () => {
    const { connect } = await bareGateway({ [PLACE]: [accepted("10"), accepted("9")] });
    expect((await connect().placeBracket(ACCOUNT, bracket)).legs).toMatchObject([
      { id: "9", role: "entry" },
      { id: "10" },
    ]);
  });
});

describe.each(["abort", "close"])("%s", (how) => {
  test.each([
    ["POST /tickle", 0],
    ["GET /iserver/accounts", 0],
    ["GET /iserver/secdef/search", 0],
    ["onWrite", 0],
    ["answers", 1],
  ])("during %s lets no order go live afterwards", async (step, submissions) => {
    const { connect, routes, sent, clock } = await bareGateway({ [PLACE]: [QUESTION], [REPLY]: [accepted("7")] });
    const controller = new AbortController();
    const stopAndGive = (value) => () => {
      void (how === "abort" ? controller.abort() : broker.close());
      return value;
    };
    const broker = connect({ answers: { o1: true }, ...(step in routes ? {} : { [step]: stopAndGive(true) }) });
    routes[step] = stopAndGive(routes[step]);
    const error = await broker.placeOrder(ACCOUNT, BUY, { signal: controller.signal }).catch((error) => error);
    await clock.advance(10_000);
    expect(error.code).toBe(how === "abort" ? "aborted" : "closed");
    expect([sent(PLACE).length, sent(REPLY).filter(({ confirmed }) => confirmed)]).toEqual([submissions, []]);
  });
});

test("a refusal on the way to the session is not reported as the broker's verdict on the order", async () => {
  const { connect, routes } = await bareGateway({ [PLACE]: { error: "no bridge" } });
  const broker = connect();
  await broker.connect();
  routes["GET /iserver/accounts"] = { error: "Not now" };
  await expect(broker.placeOrder(ACCOUNT, BUY)).rejects.toMatchObject({ code: "rejected", details: { sent: false } });
});

test("a deadline keeps an order that waits for its turn from going out late", async () => {
  const { connect, sent, clock } = await bareGateway();
  const broker = connect({ rateLimits: { overall: [{ limit: 3, seconds: 60 }] } });
  const deadline = new AbortController();
  clock.timer(30_000, () => deadline.abort());
  await expect(broker.placeOrder(ACCOUNT, BUY, { signal: deadline.signal })).rejects.toMatchObject({ code: "aborted" });
  await clock.advance(61_000);
  expect([sent("GET /iserver/secdef/search").length, sent(PLACE)]).toEqual([1, []]);
});
