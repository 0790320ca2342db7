import { expect, test } from "vitest";
import { lastOrderSent, RESTING, startSchwab } from "./support.js";

test("a change to a day order ends a longer duration, which any other change keeps", async () => {
  const { sim, broker, account } = await startSchwab();
  const placed = await broker.placeOrder(account, { ...RESTING, extra: { duration: "END_OF_WEEK" } });
  const changed = await broker.modifyOrder(account, placed.id, { quantity: "2" });
  expect(lastOrderSent(sim).duration).toBe("END_OF_WEEK");
  await broker.modifyOrder(account, changed.id, { timeInForce: "day" });
  expect(lastOrderSent(sim).duration).toBe("DAY");
});

test("a change keeps the last day and the kind of trigger of an order that was entered elsewhere", async () => {
  const terms = { cancelTime: "2031-03-14T20:00:00+0000", stopType: "BID" };
  const enteredElsewhere = async (url, init) => {
    const reply = await fetch(url, init);
    const isOrder = init.method === "GET" && /orders\/\d+$/.test(String(url));
    return isOrder ? Response.json({ ...(await reply.json()), ...terms }) : reply;
  };
  const { sim, broker, account } = await startSchwab({ client: { fetch: enteredElsewhere } });
  const stop = { symbol: "AAPL", side: "buy", type: "stop", quantity: "1", stopPrice: "900", timeInForce: "gtc" };
  const placed = await broker.placeOrder(account, stop);
  const changed = await broker.modifyOrder(account, placed.id, { stopPrice: "910" });
  expect(lastOrderSent(sim)).toMatchObject({ cancelTime: "2031-03-14T20:00:00.000Z", stopType: "BID" });
  await broker.modifyOrder(account, changed.id, { type: "limit", limitPrice: "100", timeInForce: "day" });
  expect(Object.keys(lastOrderSent(sim)).filter((key) => key in terms)).toEqual([]);
});
