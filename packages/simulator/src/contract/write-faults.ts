// The order-fault run, for the writes that are more than one order.
import { expect, test } from "vitest";
import { isWorking } from "../kit/trading/order.js";
import { groupsOf } from "./groups.js";
import { positionsIn } from "./lifecycle.js";
import type { Contract, Sim, Start, Started } from "./subject.js";
import { asResult, CATCH_UP_MS, heldOf, isBrokerError, restingOrder } from "./support.js";
import { fillingOrder } from "./tickets.js";

const RUNS = 40;

function disturb(sim: Sim): void {
  sim.faults.random({ rate: 0.3, effect: "write" });
  sim.faults.random({ rate: 0.03, effect: "read" });
}

export function testWriteFaults(contract: Contract): void {
  const { hints, has, scenariosWith } = contract;
  const startHard = (start: Start): Promise<Started> =>
    start({
      sim: { seed: 11, check: false, ...hints.hardest?.sim },
      client: { validate: "off", ...hints.hardest?.client },
    });

  for (const shape of ["Bracket", "Oco", "Spread"] as const) {
    const verb = `place${shape}` as const;
    test.each(scenariosWith(verb))(
      `%s ${verb}: under seeded faults no leg is doubled, and none is missing in silence`,
      async (_title, start) => {
        const started = await startHard(start);
        const { sim, broker, account } = started;
        const group = await groupsOf(shape, started, contract);
        const send = async (index: number): Promise<{ result: object; accepted: number }> => {
          const known = sim.orders.ledger.length;
          const result = await broker[verb](account, group(index)).catch(asResult);
          const accepted = sim.orders.ledger.slice(known).filter(isWorking);
          for (const { id } of accepted) sim.orders.cancel(id);
          return { result, accepted: accepted.length };
        };
        const { accepted: size } = await send(0);
        disturb(sim);
        const tally = { whole: 0, atBroker: 0 };
        for (let index = 0; index < RUNS; index++) {
          if (size > 1 && index % 7 === 3) sim.orders.rejectNext("Too near", { skip: size - 1 });
          // Every fifth repeats the terms of the one before, which must not be mistaken for it.
          const { result, accepted } = await send(index % 5 === 4 ? index - 1 : index);
          const about = `${index}: ${isBrokerError(result) ? result.message : JSON.stringify(Object.keys(result))}`;
          const isWhole = !isBrokerError(result) && (!("complete" in result) || result.complete === true);
          if (isWhole) expect(accepted, about).toBe(size);
          else if (isBrokerError(result) && result.code !== "order_outcome_unknown") expect(accepted, about).toBe(0);
          else expect(accepted, about).toBeLessThanOrEqual(size);
          tally.whole += Number(isWhole);
          tally.atBroker += Number(accepted === size);
        }
        expect([sim.counters.faults > 5, tally.whole / tally.atBroker > 0.9]).toEqual([true, true]);
      },
    );
  }

  test.each(scenariosWith("cancelAllOrders"))(
    "%s cancelAllOrders: under seeded faults, every order that still works is named as failed",
    async (_title, start) => {
      const { sim, broker, account } = await startHard(start);
      await broker.cancelAllOrders(account);
      let failed = 0;
      for (let run = 0; run < RUNS / 5; run++) {
        sim.faults.clear();
        const placed = new Map<string, string>();
        for (let index = 0; index < 5; index++) {
          const { id } = await broker.placeOrder(account, restingOrder(sim, index));
          placed.set(sim.orders.ledger.at(-1)?.id as string, id);
        }
        disturb(sim);
        const results = await broker.cancelAllOrders(account);
        await sim.clock.advance(CATCH_UP_MS);
        const left = sim.orders.ledger.filter(isWorking);
        const named = results.filter(({ status }) => status === "failed").map(({ orderId }) => orderId);
        expect(named).toEqual(expect.arrayContaining(left.map(({ id }) => placed.get(id))));
        failed += left.length;
        for (const { id } of left) sim.orders.cancel(id);
        await sim.clock.advance(CATCH_UP_MS);
      }
      expect([failed > 0, failed < RUNS / 2]).toEqual([true, true]);
    },
  );

  // The two clients share no budget. Where each question is a write too, hardly a close escapes a fault, so only the
  // run without questions must often end flat.
  const closingRuns = scenariosWith("closePosition", "quotes").flatMap(([title, start]) => [
    { title, start, settings: {}, leastFlat: 3 },
    ...(hints.hardest?.sim ? [{ title: `${title}, hardest`, start, settings: hints.hardest.sim, leastFlat: 1 }] : []),
  ]);
  test.each(closingRuns)(
    "$title closePosition: under seeded faults and lags, retries never open the other side",
    async ({ start, settings, leastFlat }) => {
      const { sim, broker, account, connect } = await start({
        sim: { seed: 11, check: false, limits: false, ...settings },
        client: { validate: "off", ...hints.hardest?.client },
      });
      const clients = [broker, connect()] as const;
      let flat = 0;
      for (let run = 0; run < RUNS / 4; run++) {
        sim.faults.clear();
        await broker.placeOrder(account, fillingOrder(sim, "10"));
        await sim.clock.advance(2 * CATCH_UP_MS);
        const positions = await positionsIn(sim.symbols[0], broker, account);
        const stopLagging = sim.faults.lagPositions((run % 3) * 4000);
        disturb(sim);
        for (const [attempt, quantity] of ["3", undefined, undefined, undefined].entries())
          for (const position of positions) {
            const client = clients[(attempt + run) % 3 === 0 ? 1 : 0];
            await client
              .closePosition(account, position, { quantity, cancelOrders: has("cancelOrder") })
              .catch(asResult);
            await sim.clock.advance((run % 2) * 2500);
            expect(heldOf(sim), `run ${run}, attempt ${attempt}`).toBeGreaterThanOrEqual(0);
          }
        stopLagging();
        await sim.clock.advance(CATCH_UP_MS);
        expect(heldOf(sim)).toBeGreaterThanOrEqual(0);
        flat += Number(heldOf(sim) === 0);
        // Without client ids, a close with no known outcome leaves those like it in doubt for five minutes.
        sim.faults.clear();
        if (contract.capabilities.clientOrderIds === "none") await sim.clock.advance(6 * 60_000);
      }
      expect([sim.counters.faults > 3, flat >= leastFlat]).toEqual([true, true]);
    },
  );
}
