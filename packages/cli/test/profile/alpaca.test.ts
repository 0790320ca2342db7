import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { customerOf, user } from "../support.js";

it("sets up Alpaca's paper trading as the README says", async () => {
  const me = user();
  expect((await me.cli("init --broker alpaca -p a", { input: "keys\ndemo\nkey\nsecret\n\n" })).code).toBe(0);
  expect(JSON.parse(readFileSync(me.configFile, "utf8")).profiles.a).toEqual({
    broker: "alpaca",
    environment: "demo",
    keyId: "key",
    secretKey: "secret",
    trading: false,
  });
});

it("logs in to Alpaca with keys and no browser, and says which feed a quote is from", async () => {
  const { cli } = await customerOf("alpaca");
  expect((await cli("login")).code).toBe(0);
  expect((await cli("quote AAPL")).json).toMatchObject([{ symbol: "AAPL", feed: "iex" }]);
  expect((await cli("quote AAPL -o table")).stdout).toMatch(/FEED\n.*iex/);
});

it("logs in to Alpaca by browser with an OAuth app", async () => {
  const { cli, start, sim } = await customerOf("alpaca", { login: "oauth" });
  expect((await cli("accounts")).error).toMatchObject({ code: "login_required" });
  const { seen, stdin, ended } = start("login");
  await expect.poll(() => seen.stderr).toContain("open");
  stdin.end(`${await sim.approve(JSON.parse(seen.stderr).open)}\n`);
  expect([(await ended).json.state, (await cli("accounts")).json]).toMatchObject(["active", [{ environment: "demo" }]]);
});
