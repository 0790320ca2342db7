import { expect, test } from "vitest";
import { restingOrder, scenariosWith } from "./brokers.js";
import { survive } from "./outages.js";

const ORDERS = { "ibkr (default)": 1000, "schwab (default)": 1000 };

test.each(scenariosWith("placeOrder"))(
  "%s: under seeded faults no order is doubled, and none that is live is reported as failed",
  async (title, start) => {
    const count = ORDERS[title] ?? 200;
    const settings = {
      sim: { seed: 7, check: false, questions: "all" },
      client: { validate: "off", ...(title.startsWith("ibkr") && { answers: () => true }) },
    };
    const { sim, broker, account } = await start(settings);
    await broker.connect();
    sim.faults.random({ rate: 0.2, effect: "write" });
    sim.faults.random({ rate: 0.03, effect: "read" });
    sim.faults.random({ rate: 0.01, kinds: ["expire"], when: "before", effect: "write" });

    const tally = { placed: 0, unknown: 0, failed: 0 };
    const ids = new Set();
    let atBroker = 0;
    for (let index = 0; index < count; index++) {
      const before = sim.orders.ledger.length;
      // Every fifth repeats the terms of the one before, which must not be mistaken for it.
      const order = restingOrder(sim, (index % 5 === 4 ? index - 1 : index) % 97);
      const result = await broker.placeOrder(account, order).catch((error) => error);
      const outcome =
        result instanceof Error ? (result.code === "order_outcome_unknown" ? "unknown" : "failed") : "placed";
      tally[outcome]++;
      if (outcome === "placed") ids.add(result.id);
      const accepted = sim.orders.ledger.slice(before).filter(({ status }) => status !== "rejected");
      expect({ placed: [1], failed: [0], unknown: [0, 1] }[outcome], `order ${index}: ${result.message}`).toContain(
        accepted.length,
      );
      atBroker += accepted.length;
      for (const { id } of accepted) sim.orders.cancel(id);
    }
    console.log(title, { ...tally, atBroker, faults: sim.counters.faults });
    expect(ids.size).toBe(tally.placed);
    // An outcome is left unknown where the order never arrived, and hardly ever where it did.
    expect(tally.placed / atBroker).toBeGreaterThan(0.95);
    expect(tally.unknown).toBeGreaterThan(0);
  },
);

test.each(scenariosWith("streamQuotes"))(
  "%s: after 100 drops, stalls and expiries every subscription is back",
  (_title, start) => survive(start, 100),
);
