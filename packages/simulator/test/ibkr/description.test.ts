import { simulate } from "@brokerline/simulator";
import { describe, expect, it } from "vitest";
import { call } from "../kit/support.js";
import { startIbkr, ticket } from "./client.js";

// Every other test in this folder runs with `check` on, and fails if a reply or a frame breaks the description.
describe("the check against IBKR's description", () => {
  it("passes a selection of the account", async () => {
    const { sim, post } = await startIbkr();
    expect(await post("/iserver/account", { acctId: sim.accountId })).toEqual({ success: "Account already set" });
    expect(sim.problems).toEqual([]);
  });

  it("catches a misspelt field that the broker would ignore", async () => {
    const sim = await simulate("ibkr", { check: true });
    const body = { orders: [ticket({ outsideRth: true })] };
    const { status } = await call(`${sim.url}/v1/api/iserver/account/${sim.accountId}/orders`, {
      method: "POST",
      body,
    });
    await expect(sim.close()).rejects.toThrow("outsideRth");
    expect(status).toBe(200);
  });
});
