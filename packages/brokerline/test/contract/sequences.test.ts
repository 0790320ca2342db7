// Seeded runs of writes, exchange events and reads. After each step the client's book must agree with its own writes,
// and once the broker has caught up, with the simulator.
import fc from "fast-check";
import { expect, test } from "vitest";
import { ownOrders, restingOrder, scenariosWith } from "./brokers.js";

const STEPS = 24;
const SEEDS = (process.env.SEQUENCE_SEEDS ?? "1,2").split(",").map(Number);
/** Longer than any book lags, and than a client remembers its writes. */
const CATCH_UP_MS = 45_000;

const total = (positions) => Number(positions.reduce((sum, { quantity }) => sum + Number(quantity), 0).toFixed(6));
const termsOf = ({ quantity, limitPrice }) => `${Number(quantity)} at ${Number(limitPrice)}`;

function stepsOf(sim, broker, account) {
  /** What the client has been told is working, by id. */
  const working = new Map();
  /** Ids that the client has cancelled or replaced. */
  const ended = new Set();
  let count = 0;
  const atBroker = (order) => sim.orders.ledger.findLast((each) => termsOf(each) === termsOf(order));

  async function change(order, changes) {
    const changed = await broker.modifyOrder(account, order.id, changes);
    expect(changed).toMatchObject({ quantity: order.quantity, limitPrice: order.limitPrice, ...changes });
    working.delete(order.id);
    if (changed.id !== order.id) ended.add(order.id);
    working.set(changed.id, changed);
  }

  // Each quantity is used once, so that an order's terms identify it in the simulator's ledger.
  const steps = {
    async place() {
      const placed = await broker.placeOrder(account, restingOrder(sim, ++count));
      working.set(placed.id, placed);
    },
    resize: broker.modifyOrder && ((order) => change(order, { quantity: String(1 + ++count) })),
    reprice: broker.modifyOrder && ((order) => change(order, { limitPrice: String(order.limitPrice - 1) })),
    cancel:
      broker.cancelOrder &&
      (async ({ id }) => {
        await broker.cancelOrder(account, id);
        working.delete(id);
        ended.add(id);
      }),
    async endAtExchange(order, roll) {
      // The exchange may not have a change yet that the broker has acknowledged.
      await sim.clock.advance(5000);
      const { id } = atBroker(order);
      [() => sim.orders.fill(id), () => sim.orders.cancel(id), () => sim.orders.rejectLate(id)][roll % 3]();
      working.delete(order.id);
    },
    async buy() {
      const before = total(await broker.positions(account).all());
      const order = { symbol: sim.symbols[1], side: "buy", type: "limit", quantity: String(1 + ++count) };
      const limitPrice = String(Math.ceil(sim.market.quote(order.symbol).ask + 1));
      const { id } = await broker.placeOrder(account, { ...order, limitPrice });
      const listed = (await broker.orders(account).all()).find((each) => each.id === id);
      expect(listed, "the order that was just placed").toBeDefined();
      // A rebalancer that sees the fill and not the position would buy again.
      if (listed.status !== "filled") return sim.clock.advance(CATCH_UP_MS);
      expect(total(await broker.positions(account).all())).toBeGreaterThanOrEqual(
        before + Number(order.quantity) - 1e-6,
      );
    },
    wait: (_order, roll) => sim.clock.advance(roll * 40),
  };
  return { working, ended, steps: Object.entries(steps).filter(([, step]) => step) };
}

test.each(scenariosWith("placeOrder").flatMap(([title, start]) => SEEDS.map((seed) => [title, seed, start])))(
  "%s, seed %i: reads never contradict the client's writes, and end at the truth",
  async (_title, seed, start) => {
    const { sim, broker, account } = await start({ sim: { seed, positions: 3 }, client: { answers: () => true } });
    const { working, ended, steps } = stepsOf(sim, broker, account);
    const rolls = fc.sample(fc.noBias(fc.tuple(fc.nat(99), fc.nat(99))), { seed, numRuns: STEPS });
    const done = [];

    for (const [choice, roll] of rolls) {
      const order = [...working.values()][roll % working.size];
      const [name, step] = steps[order ? choice % steps.length : 0];
      done.push(name);
      await step(order, roll);
      if (roll % 3 === 0) continue;
      const open = await broker.orders(account, { status: "open" }).all();
      const shown = (id) => open.filter((each) => each.id === id);
      for (const [id, own] of working) expect(shown(id).map(termsOf), done.join()).toEqual([termsOf(own)]);
      for (const id of ended)
        expect(
          shown(id).filter(({ status }) => status !== "cancelling"),
          done.join(),
        ).toEqual([]);
    }

    await sim.clock.advance(CATCH_UP_MS);
    const expected = [...working.values()].map(termsOf).sort();
    const isWorking = ({ status }) => status === "open" || status === "held";
    expect(sim.orders.ledger.filter(isWorking).map(termsOf).sort()).toEqual(expected);
    const open = await broker.orders(account, { status: "open" }).all();
    expect(
      ownOrders(
        sim,
        open.filter(({ side }) => side),
      )
        .map(termsOf)
        .sort(),
    ).toEqual(expected);
    for (const { id, positions } of sim.accounts) {
      expect(total(await broker.positions(id).all())).toBe(total(positions));
      if (id !== account) expect((await broker.orders(id).all()).filter((each) => working.has(each.id))).toEqual([]);
    }
  },
);

test.each(scenariosWith("placeOrder", "orders"))(
  "%s: an order goes to the account named, and a range finds it or is refused",
  async (_title, start) => {
    const { sim, broker } = await start();
    const { id: account } = sim.accounts.at(-1);
    const from = new Date(sim.clock.now() - 60_000);
    const { id } = await broker.placeOrder(account, restingOrder(sim));
    expect(sim.orders.ledger.map(({ accountId = sim.accountId }) => accountId)).toEqual([account]);
    await sim.clock.advance(CATCH_UP_MS);
    const idsIn = async (range) => (await broker.orders(account, range).all()).map((order) => order.id);
    const since = await idsIn({ from }).catch((error) => error);
    if (since instanceof Error) return expect(since.code).toBe("invalid_argument");
    expect([since.includes(id), (await idsIn({ to: from })).includes(id)]).toEqual([true, false]);
  },
);
