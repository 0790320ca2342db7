import { expect, onTestFinished, test } from "vitest";
import { startAny } from "./brokers.js";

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
