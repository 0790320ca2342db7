import { afterAll, expect, test } from "vitest";
import { startTinyproxy } from "../../../../test/support/tinyproxy.js";
import { brokersWith, restingOrder, startAny } from "../contract/brokers.js";
import { watchPeers } from "../support/network.js";

const [CHOSEN, EXIT] = ["127.0.0.2", "127.0.0.3"];
const proxy = await startTinyproxy({ client: CHOSEN, exit: EXIT });
afterAll(() => proxy.close());

const CASES = brokersWith("placeOrder", "streamQuotes").flatMap((name) => [false, true].map((https) => [name, https]));

test.each(CASES)(
  "%s (TLS: %s): an order and a stream go through tinyproxy, from the chosen address",
  async (name, https) => {
    const peers = watchPeers();
    const settings = { sim: { time: "real", https, tickMs: 50 }, client: { proxy: proxy.url, localAddress: CHOSEN } };
    const { sim, broker, account } = await startAny(name, settings);
    await broker.placeOrder(account, restingOrder(sim));
    for await (const event of broker.streamQuotes([sim.symbols[0]])) {
      expect(event.type).toBe("quote");
      break;
    }
    expect([sim.orders.ledger.length, [...peers]]).toEqual([1, [EXIT]]);
  },
);

test.each([
  ["another address", { proxy: proxy.url }],
  ["a wrong password", { proxy: proxy.url.replace("made-up", "wrong"), localAddress: CHOSEN }],
])("tinyproxy's refusal of %s is not taken for the broker's", async (_case, client) => {
  const { sim, broker } = await startAny("schwab", { sim: { time: "real" }, client });
  await expect(broker.accounts()).rejects.toMatchObject({
    code: "invalid_config",
    message: expect.stringContaining("The proxy"),
  });
  expect(sim.requests).toEqual([]);
});
