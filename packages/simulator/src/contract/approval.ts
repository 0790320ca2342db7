import { describe, expect, test } from "vitest";
import type { Contract } from "./subject.js";
import { lowerPrice, restingOrder, writesTo } from "./support.js";

export function testApproval({ has, hints, fullestWith }: Contract): void {
  describe.each(fullestWith("placeOrder", "positions"))("%s", (_title, start) => {
    test("an order is described as it resolves, and sent only with the symbol of its id", async () => {
      const { sim, broker, account } = await start();
      const order = restingOrder(sim, 1);
      const approved = await broker.describe.order(account, order);
      const { last } = sim.market.quote(order.symbol);
      const isPriced = has("quotes") || approved.marketPrice !== undefined;
      expect(approved).toMatchObject({
        accountId: account,
        environment: expect.stringMatching(/^(live|demo)$/),
        instrument: { id: expect.any(String), symbol: order.symbol },
        terms: { side: "buy", quantity: "2", limitPrice: order.limitPrice, timeInForce: "day" },
        value: String(2 * Number(order.limitPrice)),
        warnings: [expect.stringMatching(isPriced ? /far from the market: 2\d% below/ : /no market price/)],
      });
      if (isPriced) expect(Number(approved.marketPrice) / last).toBeCloseTo(1, 1);

      const other = (await broker.describe.order(account, { ...order, symbol: sim.symbols[1] })).instrument;
      await expect(broker.placeOrder(account, { ...order, instrumentId: other.id })).rejects.toMatchObject({
        code: "order_invalid",
        message: expect.stringContaining(other.symbol),
      });
      await expect(broker.placeOrder(account, { ...order, symbol: other.symbol }, { approved })).rejects.toMatchObject({
        code: "order_blocked",
      });
      expect(writesTo(sim)).toEqual([]);
      await broker.placeOrder(account, { ...order, instrumentId: approved.instrument.id }, { approved });
    });

    test("every symbol that the client shows beside an id goes with that id, and so does an option's underlying", async () => {
      const { sim, broker, account } = await start();
      const [symbol, stranger] = sim.symbols;
      const [option] = has("optionChain") ? (await broker.optionChain(symbol, { strikes: 1 })).contracts : [];
      const pairs = [
        ...(await broker.positions(account).all()).map((each) => [each.symbol, each.instrumentId]),
        ...(has("search") ? await broker.search(symbol) : []).map((each) => [each.symbol, each.id]),
        ...(option ? [option.symbol ?? symbol, symbol].map((each) => [each, option.id]) : []),
      ];
      const isRefused = ([named = "", instrumentId]: (string | undefined)[]): Promise<unknown> =>
        broker.describe.order(account, { ...restingOrder(sim, 99), symbol: named, instrumentId }).then(
          () => false,
          (error) => error.details?.resolvedSymbol,
        );
      for (const pair of pairs) expect(await isRefused(pair), pair.join(" with the id ")).toBeFalsy();
      if (option) expect(await isRefused([stranger, option.id])).toBeTruthy();
    });
  });

  test.each(fullestWith("modifyOrder"))(
    "%s refuses a change of an order that has changed since",
    async (_title, start) => {
      const { sim, broker, account } = await start();
      const order = restingOrder(sim);
      const { id } = await broker.placeOrder(account, order);
      const changes = { limitPrice: lowerPrice(order) };
      const approved = await broker.describe.change(account, id, changes);
      expect(approved).toMatchObject({
        current: { id, limitPrice: order.limitPrice },
        terms: { ...changes, quantity: "1" },
      });
      const since = hints.keepsQuantity ? ({ timeInForce: "gtc" } as const) : { quantity: "50" };
      const changed = await broker.modifyOrder(account, id, since);
      await expect(broker.modifyOrder(account, changed.id, changes, { approved })).rejects.toMatchObject({
        code: "order_blocked",
      });
      await sim.clock.advance(5000);
      expect(await broker.describe.cancellation(account, changed.id)).toMatchObject({
        current: { ...since, limitPrice: order.limitPrice },
        warnings: [],
      });
    },
  );
}
