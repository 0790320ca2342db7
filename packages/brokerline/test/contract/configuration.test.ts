import { simulate, simulatedBrokers } from "@brokerline/simulator";
import { describe, expect, onTestFinished, test } from "vitest";
import { factoryOf, startAny } from "./brokers.js";

const WITH_DEMO = ["questrade", "nubra", "bt-trade"];

describe.each(simulatedBrokers)("%s", (name) => {
  test("never takes a wish for paper trading as the live account", async () => {
    await using sim = await simulate(name);
    const factory = await factoryOf(name);
    const wishes = [{ demo: true }, { paper: true }, { sandbox: true }, { environment: "paper" }];
    for (const wish of WITH_DEMO.includes(name) ? wishes : [...wishes, { environment: "demo" }]) {
      expect(() => factory({ ...sim.options, ...wish })).toThrow(expect.objectContaining({ code: "invalid_config" }));
    }
  });
});

test.each(WITH_DEMO)("%s keeps the sessions of its two environments apart", async (name) => {
  const { connect } = await startAny(name);
  const keyOf = async (environment) => (await connect({ environment }).session.status()).key;
  expect([await keyOf("live"), await keyOf("demo")]).toEqual([
    expect.stringContaining(`${name}/live`),
    expect.stringContaining(`${name}/demo`),
  ]);
});

test.each([
  ["schwab", "SCHWAB_REFRESH", (sim) => sim.options.refreshToken],
  ["questrade", "QUESTRADE_REFRESH", (sim) => sim.options.refreshToken],
  ["bt-trade", "BT_TRADE_REFRESH", (sim) => sim.browserToken()],
  ["fyers", "FYERS_ACCESS", (sim) => sim.issueAccessToken()],
  ["axiom", "AXIOM_REFRESH", (sim) => sim.browserLogin().refreshToken],
])("%s starts from a token in the environment, as it was pasted", async (name, kind, tokenOf) => {
  const { sim, connect } = await startAny(name);
  const variable = `BROKERLINE_${kind}_TOKEN_PASTED`;
  process.env[variable] = ` '${tokenOf(sim)}'\r\n`;
  onTestFinished(() => void delete process.env[variable]);
  const credentials = ["refreshToken", "accessToken", "password", "passwordHash", "pin", "totpSecret"];
  const broker = connect({ sessionName: "pasted", ...Object.fromEntries(credentials.map((key) => [key, undefined])) });
  expect((await broker.accounts()).map(({ id }) => id)).toContain(sim.accountId);
});
