import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { until, user } from "../support.js";

function withFile() {
  const me = user();
  writeFileSync(
    join(me.cwd, "acme.csv"),
    "Date;Open;High;Low;Close\r\n01/02/2024;20,5;21;20;21\r\n02/02/2024;20,5;22;20;21\r\n",
  );
  return me;
}

test("simulate replays a file, with the user's cash and commission", async () => {
  const { start, cli } = withFile();
  const server = start(
    "simulate schwab --candles ACME=acme.csv --date-order day-first --candle-seconds 3600 --cash 1000 --commission 1%",
  );
  await until(() => server.seen.stdout.includes("\n"));
  const { dotenv, symbols } = JSON.parse(server.seen.stdout);
  await cli([..."order place buy 10 ACME --limit 21 --trading --yes --dotenv".split(" "), dotenv]);
  const { json } = await cli(["balances", "--dotenv", dotenv]);
  server.interrupt();
  await server.ended;
  expect([symbols, json[0].cash]).toEqual([["ACME"], "792.95"]);
});

test.each([
  ["--candles ACME=acme.csv", 'acme.csv: line 2: "01/02/2024" could have the day or the month first'],
  ["--candles acme.csv", "such as ACME=acme.csv"],
  ["--time-zone UTC", "need --candles"],
  ["--cash 1,000", "Give a number such as"],
])("simulate refuses %s", async (flags, message) => {
  const { code, error } = await withFile().cli(`simulate schwab ${flags}`);
  expect([code, error.message]).toEqual([2, expect.stringContaining(message)]);
});
