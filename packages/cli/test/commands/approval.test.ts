import { expect, it } from "vitest";
import { customerOf, user } from "../support.js";

const PLACE = "order place buy 2 AAPL --limit 100 --trading";
const writes = (sim) => sim.requests.filter(({ effect }) => effect === "write");

async function confirmation(start, line, keys = "y\r") {
  const { answer, ended } = start(line, { terminal: true });
  await answer("Send it?", keys);
  return (await ended).stderr;
}

it("names the instrument, the account, the market price and the value, and shows the order to change or cancel", async () => {
  const { start, sim } = await customerOf("schwab");
  const placing = await confirmation(start, PLACE.replace("AAPL", "aapl"));
  expect(placing).toContain(`BUY 2 AAPL in account ${sim.accountId} (LIVE)`);
  expect(placing).toMatch(/Instrument: AAPL, Apple.*Market price: 1\d\d.* USD.*Value: 200 USD.*Warning: .*far from/is);

  const changing = await confirmation(start, `order modify ${sim.orders.ledger[0].id} --limit 900 --trading`, "n\r");
  expect(changing).toMatch(/Now: BUY 2 AAPL: type limit, limit price 100.*Value: 1800 USD.*does not protect/s);
  const cancelling = await confirmation(start, `order cancel ${sim.orders.ledger[0].id} --trading`);
  expect(cancelling).toMatch(/CANCEL order \d+ in account \d+ \(LIVE\).*Now: BUY 2 AAPL/s);
  expect(sim.orders.ledger).toMatchObject([{ limitPrice: 100, status: "cancelled" }]);
});

it("does not call a simulator live", async () => {
  expect(await confirmation(user().start, `${PLACE} --simulate schwab`, "n\r")).toContain("(demo)");
});

it.each([true, false])("refuses an id that is another instrument's (on a terminal: %s)", async (terminal) => {
  const { start, sim } = await customerOf("schwab");
  const { code, stderr } = await start(`${PLACE} --instrument-id MSFT${terminal ? "" : " -y"}`, { terminal }).ended;
  expect([code, stderr, writes(sim)]).toEqual([2, expect.stringContaining("is MSFT"), []]);
});

it("sends no change when the order was changed while the question was open", async () => {
  const { cli, start, sim } = await customerOf("fyers");
  const { id } = (await cli(`order place buy 2 ${sim.symbols[0]} --limit 100 --trading -y`)).json;
  const { seen, answer, ended } = start(`order modify ${id} --limit 101 --trading`, { terminal: true });
  await expect.poll(() => seen.stderr, { timeout: 20_000 }).toContain("Send it?");
  await cli(`order modify ${id} --quantity 500 --trading -y`);
  await answer("Send it?", "y\r");
  expect([(await ended).code, sim.orders.ledger[0].limitPrice]).toEqual([7, 100]);
});
