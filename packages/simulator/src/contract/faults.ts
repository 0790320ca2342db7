import { expect, test } from "vitest";
import { survive } from "./outages.js";
import type { Contract } from "./subject.js";
import { asResult, restingOrder } from "./support.js";

export function testFaults({ hints, has, scenariosWith }: Contract): void {
  test.each(scenariosWith("placeOrder"))(
    "%s: under seeded faults no order is doubled, and none that is live is reported as failed",
    async (title, start) => {
      const count = (title.endsWith("(default)") && hints.faultOrders) || 200;
      const settings = {
        sim: { seed: 7, check: false, ...hints.hardest?.sim },
        client: { validate: "off", ...hints.hardest?.client },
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
        const result = await broker.placeOrder(account, order).catch(asResult);
        const outcome =
          result instanceof Error ? (result.code === "order_outcome_unknown" ? "unknown" : "failed") : "placed";
        tally[outcome]++;
        if (!(result instanceof Error)) ids.add(result.id);
        const accepted = sim.orders.ledger.slice(before).filter(({ status }) => status !== "rejected");
        expect(
          { placed: [1], failed: [0], unknown: [0, 1] }[outcome],
          `order ${index}: ${result instanceof Error ? result.message : result.id}`,
        ).toContain(accepted.length);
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
    (_title, start) => survive(start, 100, has("streamOrders")),
  );
}
