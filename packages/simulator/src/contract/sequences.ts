// Seeded runs of writes, exchange events and reads. After each step the client's book must agree with its own writes,
// and once the broker has caught up, with the simulator.
import type { Order, OrderChanges, OrdersOptions } from "brokerline";
import fc from "fast-check";
import { expect, test } from "vitest";
import { isWorking, type Ticket } from "../kit/trading/order.js";
import type { Contract, Started } from "./subject.js";
import { asResult, at, CATCH_UP_MS, lowerPrice, ownOrders, restingOrder } from "./support.js";

const STEPS = 24;
const SEEDS = (process.env.SEQUENCE_SEEDS ?? "1,2").split(",").map(Number);

type Terms = Pick<Order | Ticket, "quantity" | "limitPrice">;
type Step = (order: Order, roll: number) => Promise<unknown>;

interface Run {
  readonly working: Map<string, Order>;
  readonly ended: Set<string>;
  readonly steps: [name: string, step: Step][];
}

const total = (positions: readonly { quantity: string | number }[]): number =>
  Number(positions.reduce((sum, { quantity }) => sum + Number(quantity), 0).toFixed(6));
const termsOf = ({ quantity, limitPrice }: Terms): string => `${Number(quantity)} at ${Number(limitPrice)}`;

function stepsOf({ sim, broker, account }: Started, { has, hints }: Pick<Contract, "has" | "hints">): Run {
  /** What the client has been told is working, by id. */
  const working = new Map<string, Order>();
  /** Ids that the client has cancelled or replaced. */
  const ended = new Set<string>();
  let count = 0;
  const atBroker = (order: Order): { id: string } =>
    at(
      sim.orders.ledger.filter((each) => termsOf(each) === termsOf(order)),
      -1,
    );

  async function change(order: Order, changes: OrderChanges): Promise<void> {
    const changed = await broker.modifyOrder(account, order.id, changes);
    expect(changed).toMatchObject({ quantity: order.quantity, limitPrice: order.limitPrice, ...changes });
    working.delete(order.id);
    if (changed.id !== order.id) ended.add(order.id);
    working.set(changed.id, changed);
  }

  // Each quantity is used once, so that an order's terms identify it in the simulator's ledger.
  const steps: Record<string, Step | false> = {
    async place() {
      const placed = await broker.placeOrder(account, restingOrder(sim, ++count));
      working.set(placed.id, placed);
    },
    resize: has("modifyOrder") && !hints.keepsQuantity && ((order) => change(order, { quantity: String(1 + ++count) })),
    reprice: has("modifyOrder") && ((order) => change(order, { limitPrice: lowerPrice(order) })),
    cancel:
      has("cancelOrder") &&
      (async ({ id }) => {
        await broker.cancelOrder(account, id);
        working.delete(id);
        ended.add(id);
      }),
    async endAtExchange(order, roll) {
      // The exchange may not have a change yet that the broker has acknowledged.
      await sim.clock.advance(5000);
      const { id } = atBroker(order);
      sim.orders[at(["fill", "cancel", "rejectLate"] as const, roll % 3)](id);
      working.delete(order.id);
    },
    async buy() {
      const before = total(await broker.positions(account).all());
      const order = { symbol: sim.symbols[1], side: "buy", type: "limit", quantity: String(1 + ++count) } as const;
      const limitPrice = String(Math.ceil(sim.market.quote(order.symbol).ask + 1));
      const { id } = await broker.placeOrder(account, { ...order, limitPrice });
      const listed = (await broker.orders(account).all()).find((each) => each.id === id);
      expect(listed, "the order that was just placed").toBeDefined();
      // A rebalancer that sees the fill and not the position would buy again.
      if (listed?.status !== "filled") return sim.clock.advance(CATCH_UP_MS);
      expect(total(await broker.positions(account).all())).toBeGreaterThanOrEqual(
        before + Number(order.quantity) - 1e-6,
      );
    },
    wait: (_order, roll) => sim.clock.advance(roll * 40),
  };
  return { working, ended, steps: Object.entries(steps).flatMap(([name, step]) => (step ? [[name, step]] : [])) };
}

export function testSequences({ hints, has, scenariosWith }: Contract): void {
  test.each(
    scenariosWith("placeOrder").flatMap(([title, start]) => SEEDS.map((seed) => [title, seed, start] as const)),
  )("%s, seed %i: reads never contradict the client's writes, and end at the truth", async (_title, seed, start) => {
    const started = await start({ sim: { seed, positions: 3 }, client: hints.hardest?.client });
    const { sim, broker, account } = started;
    const { working, ended, steps } = stepsOf(started, { has, hints });
    const rolls = fc.sample(fc.noBias(fc.tuple(fc.nat(99), fc.nat(99))), { seed, numRuns: STEPS });
    const done: string[] = [];

    for (const [choice, roll] of rolls) {
      const order = [...working.values()][roll % working.size];
      const [name, step] = at(steps, order ? choice % steps.length : 0);
      done.push(name);
      // The first step, which places an order, is the only one that runs without one.
      await step(order as Order, roll);
      if (roll % 3 === 0) continue;
      const open = await broker.orders(account, { status: "open" }).all();
      const shown = (id: string): Order[] => open.filter((each) => each.id === id);
      for (const [id, own] of working) expect(shown(id).map(termsOf), done.join()).toEqual([termsOf(own)]);
      for (const id of ended)
        expect(
          shown(id).filter(({ status }) => status !== "cancelling"),
          done.join(),
        ).toEqual([]);
    }

    await sim.clock.advance(CATCH_UP_MS);
    const expected = [...working.values()].map(termsOf).sort();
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
  });

  test.each(scenariosWith("placeOrder", "orders"))(
    "%s: an order goes to the account named, and a range finds it or is refused",
    async (_title, start) => {
      const { sim, broker } = await start();
      const { id: account } = at(sim.accounts, -1);
      const from = new Date(sim.clock.now() - 60_000);
      const { id } = await broker.placeOrder(account, restingOrder(sim));
      expect(sim.orders.ledger.map(({ accountId = sim.accountId }) => accountId)).toEqual([account]);
      await sim.clock.advance(CATCH_UP_MS);
      const idsIn = async (range: OrdersOptions): Promise<string[]> =>
        (await broker.orders(account, range).all()).map((order) => order.id);
      const since = await idsIn({ from }).catch(asResult);
      if (since instanceof Error) return expect(since.code).toBe("invalid_argument");
      expect([since.includes(id), (await idsIn({ to: from })).includes(id)]).toEqual([true, false]);
    },
  );
}
