import { ibkr } from "brokerline/ibkr";
import { expect, test } from "vitest";
import { start } from "../support/broker.js";

test("500 OAuth 1.0a handshakes pass the simulator's own verification, the sign-byte case among them", async () => {
  const { sim, broker } = await start("ibkr", ibkr, { sim: { auth: "oauth1" } });
  for (let round = 0; round < 500; round++) {
    await broker.session.login();
    expect((await broker.api.POST("/tickle")).error).toBeUndefined();
  }
  expect(sim.handshakes.total).toBe(500);
  expect(sim.handshakes.withSignByte).toBeGreaterThan(100);
  expect(sim.handshakes.withSignByte).toBeLessThan(400);
});
