// The capabilities against what the client does, both ways: what is listed works, and what is not is refused unsent.
import type { OrderRequest, OrderType, TimeInForce, Verbs } from "brokerline";
import { describe, expect, test } from "vitest";
import { DAY } from "../kit/time/units.js";
import type { Contract, Sim } from "./subject.js";
import { asResult, at, isBrokerError, restingOrder, writesTo } from "./support.js";

/** The compiler holds each list to its type, so a new verb or kind of order cannot be forgotten. */
const everyOf = <Key extends string>(keys: Record<Key, 1>): Key[] => Object.keys(keys) as Key[];
const TYPES = everyOf<OrderType>({ market: 1, limit: 1, stop: 1, stop_limit: 1 });
const TIMES = everyOf<TimeInForce>({ day: 1, gtc: 1, ioc: 1, fok: 1 });
const VERBS = everyOf<keyof Verbs>({
  ...{ accounts: 1, balances: 1, positions: 1, orders: 1, transactions: 1, search: 1, quotes: 1, candles: 1 },
  ...{ optionChain: 1, previewOrder: 1, placeOrder: 1, modifyOrder: 1, cancelOrder: 1 },
  ...{ order: 1, waitForOrder: 1, fills: 1, instrument: 1, depth: 1, marketClock: 1 },
  ...{ cancelAllOrders: 1, closePosition: 1 },
  ...{ previewBracket: 1, placeBracket: 1, previewOco: 1, placeOco: 1, previewSpread: 1, placeSpread: 1 },
  ...{ streamQuotes: 1, streamOrders: 1, streamPnl: 1 },
});

function orderOf(sim: Sim, type: OrderType, timeInForce: TimeInForce, index: number): OrderRequest {
  const { limitPrice, ...order } = restingOrder(sim, index);
  const above = String(Math.ceil(sim.market.quote(order.symbol).last * 1.1));
  const prices = {
    market: {},
    limit: { limitPrice },
    stop: { stopPrice: above },
    stop_limit: { stopPrice: above, limitPrice: above },
  };
  return { ...order, type, timeInForce, ...prices[type] } as OrderRequest;
}

export function testCapabilities({ capabilities, hints, scenariosWith, fullestWith, has }: Contract): void {
  describe.each(fullestWith())("%s capabilities", (_title, start) => {
    test("are plain data, and list exactly the shared verbs that the client has", async () => {
      const { broker } = await start();
      // A client's options can lengthen and widen its history.
      const { historyDays, tradesOnlyHistory } = broker.capabilities ?? capabilities;
      expect(broker.capabilities).toEqual(
        JSON.parse(JSON.stringify({ ...capabilities, historyDays, tradesOnlyHistory })),
      );
      expect(VERBS.filter((verb) => verb in broker).sort()).toEqual([...capabilities.verbs].sort());
      if (!has("placeOrder")) expect(capabilities).toMatchObject({ orderTypes: [], clientOrderIds: "none" });
    });

    test("list each class of asset that is held or reported, and each that is listed can be quoted", async () => {
      const { sim, broker } = await start();
      const reported = has("search") ? (await broker.search(sim.symbols[0])).map(({ assetClass }) => assetClass) : [];
      for (const { id } of has("positions") ? sim.accounts : [])
        for await (const { assetClass = "other" } of broker.positions(id)) reported.push(assetClass);
      const held = (has("positions") ? sim.accounts : []).flatMap(({ positions }) =>
        positions.map(({ instrument }) => instrument.kind),
      );
      const classes = new Set<string>([...reported, ...held].filter((kind) => kind !== "other"));
      expect(capabilities.assetClasses).toEqual(expect.arrayContaining([...classes]));
      for (const kind of capabilities.assetClasses.filter((each) => !classes.has(each))) {
        const listed = sim.market.instruments.find((instrument) => instrument.kind === kind);
        if (listed) expect(await broker.quotes([listed.symbol]), kind).toHaveLength(1);
      }
    });

    test("a wish for paper trading is granted as listed, and never taken for the live account", async () => {
      const { connect } = await start();
      const wishes = [{ demo: true }, { paper: true }, { sandbox: true }, { environment: "paper" }];
      for (const wish of capabilities.demo ? wishes : [...wishes, { environment: "demo" }]) {
        expect(() => connect(wish)).toThrow(expect.objectContaining({ code: "invalid_config" }));
      }
      for (const environment of capabilities.demo ? ["live", "demo"] : [])
        expect((await connect({ environment }).session.status()).key).toContain(`/${environment}`);
    });

    test.each((["orders", "fills", "transactions"] as const).filter(has))(
      "%s reach as far back as listed",
      async (verb) => {
        const { sim, broker, account } = await start({ sim: { transactions: 5 } });
        const since = (days: number): Promise<unknown> =>
          broker[verb](account, { from: new Date(sim.clock.now() - days * DAY) }).all();
        const reach = (broker.capabilities ?? capabilities).historyDays[verb];
        if (reach !== 0) expect(await since(reach ?? 400)).toEqual(expect.any(Array));
        // A broker may count in whole days of its own time zone.
        if (reach !== null)
          await expect(since(reach + 2)).rejects.toHaveProperty(
            "code",
            expect.stringMatching(/^(invalid_argument|incomplete_list)$/),
          );
      },
    );
  });

  describe.each(scenariosWith("placeOrder"))("%s capabilities", (_title, start) => {
    test("each listed order type and time in force reaches the broker, and no other is sent", async () => {
      const { sim, broker, account } = await start();
      const [types, times] = [new Set<string>(), new Set<string>()];
      const pairs = TYPES.flatMap((type) => TIMES.map((time) => [type, time] as const));
      for (const [index, [type, time]] of pairs.entries()) {
        const [writes, orders] = [writesTo(sim).length, sim.orders.ledger.length];
        const order = orderOf(sim, type, time, index);
        const more = await hints.termsFor?.(order, broker, sim.clock.now());
        const result = await broker.placeOrder(account, { ...order, ...more }).catch(asResult);
        if (isBrokerError(result)) {
          expect([result.code, writesTo(sim).length], result.message).toEqual(["order_invalid", writes]);
          continue;
        }
        expect(sim.orders.ledger.slice(orders), `${type}, ${time}`).toMatchObject([{ type, quantity: index + 1 }]);
        types.add(type);
        times.add(time);
      }
      expect([types, times]).toEqual([
        new Set(capabilities.orderTypes.filter((type) => type !== "trailing_stop")),
        new Set(capabilities.timesInForce),
      ]);
    });

    test("a client's own id is carried, or refused, as listed", async () => {
      const { sim, broker, account, connect } = await start();
      const clientOrderId = "contract1";
      const placing = broker.placeOrder(account, { ...restingOrder(sim), clientOrderId });
      if (capabilities.clientOrderIds === "none") {
        await expect(placing).rejects.toMatchObject({ code: "order_invalid" });
        return expect(writesTo(sim)).toEqual([]);
      }
      const { id } = await placing;
      expect(at(sim.orders.ledger).clientId).toBe(clientOrderId);
      await sim.clock.advance(45_000);
      expect(await connect().orders(account).all()).toContainEqual(expect.objectContaining({ id, clientOrderId }));
      await broker.placeOrder(account, { ...restingOrder(sim, 1), clientOrderId }).catch(asResult);
      const accepted = sim.orders.ledger.filter(({ status }) => status !== "rejected");
      expect(accepted).toHaveLength(capabilities.clientOrderIds === "unique" ? 1 : 2);
    });

    test("answers to the broker's questions are taken only where it asks any", async () => {
      const { sim, broker, account } = await start();
      const order = { ...restingOrder(sim), extra: { answers: () => true } };
      const result = await broker.placeOrder(account, order).catch(asResult);
      expect(isBrokerError(result) && result.code).toBe(!capabilities.orderQuestions && "order_invalid");
    });
  });
}
