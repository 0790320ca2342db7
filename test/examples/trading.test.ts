import { expect, test } from "vitest";
import { putSpread } from "../../examples/put-spread.js";
import { roundTrip } from "../../examples/round-trip.js";
import { scenariosWith } from "../../packages/brokerline/test/contract/brokers.js";
import { isWorking } from "../../packages/simulator/src/kit/trading/order.js";

async function run(program, start) {
  const { sim, broker, account } = await start();
  const before = new Map(sim.account.positions.map(({ instrument, quantity }) => [instrument, quantity]));
  const lines = [];
  await program(broker, account, sim.symbols[0], (line) => lines.push(line));
  const after = new Map(sim.account.positions.map(({ instrument, quantity }) => [instrument, quantity]));
  return { sim, broker, lines, before, after };
}

test.each(scenariosWith("cancelOrder"))(
  "the round trip ends flat at %s, with no order left",
  async (_title, start) => {
    const { sim, broker, lines, before, after } = await run(roundTrip, start);
    const [symbol] = sim.symbols;
    expect([lines[0], lines.at(-1)]).toEqual(["The entry is filled", `Flat in ${symbol}`]);
    expect(lines.filter((line) => /refused|may still|close .* is (?!filled)|undefined/.test(line))).toEqual([]);
    const [entry] = sim.orders.ledger;
    const bought = lines.flatMap((line) => /^Bought ([\d.]+) at/.exec(line)?.[1] ?? []);
    if (broker.fills) expect(bought.reduce((sum, each) => sum + Number(each), 0)).toBe(entry.quantity);

    before.delete(sim.market.quote(symbol).instrument);
    expect(after).toEqual(before);
    const ofAccount = ({ accountId = sim.accountId }) => accountId === sim.accountId;
    expect([...sim.orders.ledger, ...sim.orders.elsewhere].filter(ofAccount).filter(isWorking)).toEqual([]);
  },
  60_000,
);

test.each(scenariosWith("placeSpread"))(
  "a put spread is sold and bought back at %s",
  async (_title, start) => {
    const { sim, lines, before, after } = await run(putSpread, start);
    expect(lines).toEqual([
      expect.stringMatching(/credit [\d.]+: filled$/),
      expect.stringMatching(/debit [\d.]+: filled$/),
    ]);
    const traded = sim.orders.ledger.flatMap(({ executions }) => executions);
    expect(traded.length).toBeGreaterThanOrEqual(4);
    expect(after).toEqual(before);
  },
  60_000,
);
