import { expect, test } from "vitest";
import { customerOf, user } from "../support.js";

const GO = "--trading --yes";
const words = (line) => line.split(" ");

test("a bracket is confirmed leg by leg, waited for, and closed with its exits", async () => {
  const { cli, start, sim } = await customerOf("schwab");
  const asked = start("order place buy 4 MSFT --type market --take-profit 500 --stop-loss 300 --trading -o json", {
    terminal: true,
  });
  await asked.answer("Send it?", "y\n");
  const { json, stderr } = await asked.ended;
  expect(stderr).toMatch(
    /BRACKET in account .*BUY 4 MSFT: type market.*SELL 4 MSFT: type limit, limit price 500.*SELL 4 MSFT: type stop, stop price 300/s,
  );
  expect(json).toMatchObject({
    complete: true,
    legs: [{ role: "entry" }, { exit: "takeProfit" }, { exit: "stopLoss" }],
  });
  expect(JSON.stringify(json)).not.toContain('"raw"');

  const [{ id }, exit] = json.legs;
  expect(await cli(`order wait ${id}`)).toMatchObject({ code: 0, json: { status: "filled" } });
  expect((await cli(`order get ${exit.id}`)).json).toMatchObject({ side: "sell", limitPrice: "500" });
  expect((await cli(`fills --order-id ${id}`)).json).toMatchObject([{ quantity: "4", fee: "1" }]);
  expect((await cli("order list --open")).json).toEqual((await cli("orders --open")).json);

  expect((await cli(`position close MSFT ${GO}`)).error.nextStep).toContain("--cancel-orders");
  expect((await cli(`position close MSFT --quantity 1 --limit 900 ${GO}`)).json).toMatchObject({
    quantity: "1",
    limitPrice: "900",
  });
  expect((await cli(`position close MSFT --cancel-orders ${GO}`)).code).toBe(0);
  expect(sim.account.positions.map(({ instrument }) => instrument.symbol)).not.toContain("MSFT");
  expect(await cli(`order wait ${exit.id}`)).toMatchObject({ code: 9, json: { status: "cancelled" } });
});

test.each([
  ["schwab", "sell 1 AAPL --trail 5% --tif gtc", { trail: { percent: 5 } }],
  ["schwab", "sell 1 AAPL --trail 2.50", { trail: { amount: 2.5 } }],
  ["schwab", "buy 1 AAPL --type market --auction close", { auction: "close" }],
  ["alpaca", "buy 500 AAPL --cash --type market", { amount: 500 }],
])("at %s, %s", async (name, line, truth) => {
  const { cli, sim } = await customerOf(name);
  expect((await cli(`order place ${line} ${GO}`)).code).toBe(0);
  expect(sim.orders.ledger).toMatchObject([truth]);
});

test("a spread and a pair can be typed, and cancel-all says what became of each", async () => {
  const { cli, sim } = await customerOf("schwab");
  const [{ expiry }] = (await cli("chain AAPL --expiries")).json;
  const spread = ["order", "spread", "2", `SELL AAPL ${expiry} 190 put`, `buy 2x AAPL ${expiry} 185 put`, ...words(GO)];
  expect((await cli(spread)).error.nextStep).toContain("--debit, --credit or --market");
  expect((await cli(["order", "spread", "2", "AAPL", "--market", ...words(GO)])).error.message).toBe(
    '"AAPL" is not a leg',
  );
  expect((await cli([...spread, "--credit", "4.90"])).json).toMatchObject({
    netPrice: { credit: "4.9" },
    legs: [
      { side: "sell", quantity: "2", strike: "190" },
      { side: "buy", quantity: "4", strike: "185" },
    ],
  });
  expect((await cli(`order oco sell 1 AAPL --take-profit 300 --stop-loss 100 ${GO}`)).json.complete).toBe(true);

  const withdraw = sim.faults.inject({ kind: "status", status: 400, effect: "write", times: 9 });
  expect(await cli(`order cancel-all ${GO}`)).toMatchObject({
    code: 9,
    stderr: expect.stringContaining("may still be working"),
  });
  withdraw();
  expect((await cli(`order cancel-all ${GO}`)).code).toBe(0);
  expect(new Set(sim.orders.ledger.map(({ status }) => status))).toEqual(new Set(["cancelled"]));
});

test("a bracket that lacks its stop-loss is no success", async () => {
  const { cli, sim } = await customerOf("questrade");
  sim.orders.rejectNext("Too near", { skip: 2 });
  const { code, stdout, stderr } = await cli(
    `order place buy 1 ${sim.symbols[0]} --limit 100 --take-profit 900 --stop-loss 90 ${GO} -o csv`,
  );
  expect([code, stderr]).toEqual([9, expect.stringContaining("without its protection")]);
  expect(stdout).toMatch(/^role,exit,id,status,message\r?\n(.+\r?\n){2}exit,stopLoss,\d*,rejected/);
});

test("what a broker lacks is refused with what it can do instead", async () => {
  const { cli } = user();
  const place = `order place buy 1 TLV --simulate bt-trade ${GO}`;
  expect((await cli(`${place} --limit 9 --stop-loss 8`)).error.nextStep).toContain("Place the entry alone");
  expect((await cli(`${place} --trail 1`)).error.nextStep).toContain("Place a fixed stop");
});

test("depth is a ladder in a table, and whole as JSON", async () => {
  const { cli, sim } = await customerOf("fyers");
  const { bids, asks } = (await cli(`depth ${sim.symbols[0]}`)).json;
  const rows = (await cli(`depth ${sim.symbols[0]} -o csv --fields side,price`)).stdout.trim().split(/\r?\n/);
  expect(rows.slice(asks.length, asks.length + 2)).toEqual([`ask,${asks[0].price}`, `bid,${bids[0].price}`]);
});
