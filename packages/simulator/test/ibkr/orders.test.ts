import { describe, expect, it } from "vitest";
import { AAPL, startTrading, ticket } from "./client.js";

const YES = { confirmed: true };
const MARKET = { orderType: "MKT", price: undefined };

describe("IBKR's order questions", () => {
  it("places an order only once all are confirmed", async () => {
    const { sim, post, place } = await startTrading({ questions: "all" });
    const asked = [];
    let [row] = await place(ticket({ ...MARKET, cOID: "a" }));
    while (row.id) {
      asked.push(...row.messageIds);
      expect(sim.orders.ledger).toEqual([]);
      [row] = await post(`/iserver/reply/${row.id}`, YES);
    }
    expect(asked).toEqual(["o354", "o10151", "o10153"]);
    expect(row).toMatchObject({ order_id: sim.orders.ledger[0].id, local_order_id: "a", order_status: "Filled" });
  });

  it("discards a declined order, and skips suppressed questions until a reset", async () => {
    const { sim, post, place } = await startTrading();
    const [{ id }] = await place(ticket({ quantity: 501 }));
    expect(await post(`/iserver/reply/${id}`, { confirmed: false })).toHaveProperty("error");
    expect(sim.orders.ledger).toEqual([]);
    await post("/iserver/questions/suppress", { messageIds: ["o383"] });
    expect((await place(ticket({ quantity: 501 })))[0]).toHaveProperty("order_id");
    await post("/iserver/questions/suppress/reset");
    expect((await place(ticket({ quantity: 501 })))[0].messageIds).toEqual(["o383"]);
  });

  it("voids a question when another order is submitted", async () => {
    const { send, place } = await startTrading();
    const [{ id }] = await place(ticket({ quantity: 501 }));
    await place(ticket());
    expect([400, 503]).toContain((await send("POST", `/iserver/reply/${id}`, YES)).status);
  });

  it.each([
    ["refused", 400, 0],
    ["live", 503, 1],
  ])("answers a late reply (%s) with %i, leaving %i live", async (late, status, live) => {
    const { sim, send, place } = await startTrading();
    sim.askNext({ id: "o999", text: "<b>Sure?</b>" });
    sim.voidNextQuestion(late);
    const [{ id, message }] = await place(ticket());
    expect(message).toEqual(["<b>Sure?</b>"]);
    expect((await send("POST", `/iserver/reply/${id}`, YES)).status).toBe(status);
    expect(sim.orders.ledger).toHaveLength(live);
  });
});

describe("IBKR's orders", () => {
  it("rejects inside a 200: a reused cOID, a refusal and a prompt", async () => {
    const { sim, post, place } = await startTrading();
    await place(ticket({ cOID: "once" }));
    expect((await place(ticket({ cOID: "once" }))).error).toContain("Local order ID=once is already registered");
    sim.orders.rejectNext("No");
    expect(await place(ticket())).toEqual({ error: "No" });
    sim.promptNext("Use an algorithm?");
    const { orderId, reqId, options } = await place(ticket());
    expect(await post("/iserver/notification", { orderId, reqId, text: options[0] })).toBe("Success");
    expect(sim.orders.ledger).toHaveLength(1);
  });

  it.each([{ conid: `${AAPL}` }, { side: "B" }, { orderType: "Limit" }, { tif: "CLOSE" }, { cOID: "x".repeat(65) }])(
    "refuses a ticket with %j",
    async (fields) => {
      const { place } = await startTrading();
      expect((await place(ticket(fields))).statusCode).toBe(400);
    },
  );

  it("wants to know whether a person entered an order for a future", async () => {
    const { get, place } = await startTrading({ questions: "none" });
    const [{ conid }] = (await get("/trsrv/futures?symbols=ES")).ES;
    expect((await place(ticket({ conid }))).error).toContain("manualIndicator");
    expect((await place(ticket({ conid, manualIndicator: false })))[0].order_status).toBe("Submitted");
  });

  it("reads orders and trades cold at first, and in other words than it took them", async () => {
    const { sim, get, place } = await startTrading({ limits: false });
    const [{ order_id }] = await place(ticket({ ...MARKET, cOID: "mine" }));
    await place(ticket({ orderType: "STOP_LIMIT", price: 301, auxPrice: 300 }));
    expect(await get("/iserver/account/orders")).toEqual({ orders: [], snapshot: false });
    expect((await get("/iserver/account/orders")).orders).toMatchObject([
      { orderId: Number(order_id), order_ref: "mine", orderType: "Market", price: "", timeInForce: "CLOSE" },
      { status: "Submitted", price: "301.00", stop_price: "300.00" },
    ]);
    expect((await get("/iserver/account/orders?filters=filled")).orders).toHaveLength(1);
    expect(await get("/iserver/account/trades")).toEqual([]);
    expect(await get("/iserver/account/trades")).toMatchObject([{ side: "B", size: 2, order_ref: "mine" }]);
    expect(await get(`/iserver/account/order/status/${order_id}`)).toMatchObject({
      cum_fill: "2.0",
      order_status: "Filled",
    });
    const before = sim.clock.now();
    expect((await get("/iserver/account/order/status/1")).statusCode).toBe(503);
    expect(sim.clock.now() - before).toBeGreaterThanOrEqual(5000);
  });

  it("holds a bracket's children until the parent fills, and lets one cancel the other", async () => {
    const { sim, place } = await startTrading();
    const child = { side: "SELL", parentId: "p" };
    await place(
      ticket({ cOID: "p" }),
      ticket({ ...child, price: 250 }),
      ticket({ ...child, orderType: "STP", price: 90 }),
    );
    const statuses = () => sim.orders.ledger.map((order) => order.status);
    expect(statuses()).toEqual(["open", "held", "held"]);
    sim.market.tick("AAPL", 99);
    expect(statuses()).toEqual(["filled", "open", "open"]);
    sim.market.tick("AAPL", 89);
    expect(statuses()).toEqual(["filled", "cancelled", "filled"]);
  });

  it("fails a bad leg by itself, listed before its live parent", async () => {
    const { place } = await startTrading();
    const rows = await place(
      ticket({ cOID: "p" }),
      ticket({ side: "SELL", parentId: "p", orderType: "STP", price: 0 }),
    );
    expect(rows).toMatchObject([{ order_id: "-1", order_status: "Failed" }, { order_status: "Submitted" }]);
    expect((await place(ticket(), ticket())).statusCode).toBe(400);
  });

  it("modifies in place, cancels one, and cancels all for the id -1", async () => {
    const { sim, account, send, post, place } = await startTrading();
    for (const quantity of [1, 2, 3]) await place(ticket({ quantity }));
    const [first, second] = sim.orders.ledger;
    expect(await post(`${account}/order/${first.id}`, ticket({ price: 101 }))).toMatchObject([{ order_id: first.id }]);
    expect(first.limitPrice).toBe(101);
    expect((await send("DELETE", `${account}/order/${second.id}`)).body).toMatchObject({ conid: -1, account: null });
    expect(sim.orders.ledger.map((order) => order.status)).toEqual(["open", "cancelled", "open"]);
    await send("DELETE", `${account}/order/-1`);
    expect(sim.orders.ledger.map((order) => order.status)).toEqual(["cancelled", "cancelled", "cancelled"]);
  });

  it("previews only after a snapshot", async () => {
    const { sim, account, get, post } = await startTrading();
    const preview = () => post(`${account}/orders/whatif`, { orders: [ticket({ quantity: 20 })] });
    expect((await preview()).error).toContain("snapshot");
    await get(`/iserver/marketdata/snapshot?conids=${AAPL}`);
    expect(await preview()).toMatchObject({ error: null, amount: { total: "2,001 USD" } });
    expect(sim.orders.ledger).toEqual([]);
  });
});
