import { expect, test } from "vitest";
import { startAny } from "../contract/brokers.js";

test("keeps a token that only a person can replace when a proxy's page answers with 401", async () => {
  const { sim, connect } = await startAny("fyers");
  const broker = connect({ pin: undefined, totpSecret: undefined, accessToken: sim.issueAccessToken() });
  sim.faults.inject({ kind: "html", status: 401 });
  expect(await broker.accounts()).toHaveLength(1);
});
