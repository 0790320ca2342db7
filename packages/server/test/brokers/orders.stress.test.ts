import { expect, test } from "vitest";
import { brokersWith } from "../../../brokerline/test/contract/brokers.js";
import { serve, whileTimePasses } from "../support.js";

test.each(brokersWith("streamOrders", "placeOrder"))(
  "%s: one key 20 times at once, right after the first poll, is one order and is in the feed",
  async (name) => {
    const { sim, call, place, base } = await serve(name);
    const { cursor, epoch } = (await whileTimePasses(sim, call(`${base}/events/orders?cursor=latest`))).json;
    const replies = await Promise.all(Array.from({ length: 20 }, () => place("k")));
    const { id } = replies[0].json;
    expect(replies.map(({ status, json }) => [status, json.id])).toEqual(Array(20).fill([201, id]));
    expect(sim.orders.ledger).toHaveLength(1);
    await sim.clock.advance(2000);
    const { json } = await call(`${base}/events/orders?cursor=${cursor}&wait=60`);
    expect(json.events).toContainEqual(
      expect.objectContaining({ type: "order", epoch, order: expect.objectContaining({ id }) }),
    );
  },
);
