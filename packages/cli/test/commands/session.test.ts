import { appendFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { customerOf, until, user } from "../support.js";

describe("login", () => {
  it("reads an e-mailed code once, and later commands use the stored session", async () => {
    const { cli, sim } = await customerOf("axiom");
    expect((await cli("status")).json.state).toBe("logged_out");
    expect((await cli("login")).json.state).toBe("active");
    expect([(await cli("balances")).code, sim.counters.logins]).toEqual([0, 1]);
    expect((await cli("logout")).json.state).toBe("logged_out");
  });

  it("asks for the code when no source is set", async () => {
    const { sim } = await customerOf("bt-trade");
    const { baseUrl, username, password, environment } = sim.options;
    const me = user();
    me.saveConfig({ profiles: { a: { broker: "bt-trade", baseUrl, username, password, environment } } });
    const { seen, stdin, ended } = me.start("login");
    await until(() => seen.stderr.includes("One-time code"));
    stdin.end(`${sim.inbox.latest.code}\n`);
    expect((await ended).json.state).toBe("active");
  });

  it("takes the browser's address, pasted", async () => {
    const { start, sim } = await customerOf("schwab");
    const { seen, stdin, ended } = start("login --browser");
    await until(() => seen.stderr.includes("open"));
    stdin.end(`${await sim.approve(JSON.parse(seen.stderr).open)}\n`);
    expect([(await ended).json.state, sim.counters.logins]).toEqual(["active", 1]);
  });

  it("imports Axiom's cookies where a human check bars the way", async () => {
    const { cli, sim } = await customerOf("axiom", { humanCheck: true });
    expect((await cli("login")).error).toMatchObject({
      code: "human_check_required",
      nextStep: expect.stringContaining("--tokens"),
    });
    const input = `auth-refresh-token=${sim.browserLogin().refreshToken}`;
    expect((await cli("login --tokens -", { input })).json.state).toBe("active");
  });
});

it("moves a session to another store", async () => {
  const { cli, sim } = await customerOf("bt-trade");
  await cli("login");
  const input = (await cli("session export")).stdout;
  expect((await cli("session import --set store.folder=other", { input })).json.state).toBe("active");
  expect([(await cli("balances --set store.folder=other")).code, sim.counters.logins]).toEqual([0, 1]);
});

describe("doctor", () => {
  it("stops at a mailbox that refuses, before the broker is asked for a code", async () => {
    const { cli, sim, dotenv } = await customerOf("axiom");
    appendFileSync(dotenv, "BROKERLINE_IMAP_PASSWORD=wrong\n");
    const { code, json } = await cli("doctor");
    expect([code, json.diagnosis.step, sim.counters.requests]).toEqual([4, "codes", 0]);
  });

  it("finds a broken config, and a gateway that is logged out", async () => {
    expect((await user().cli("doctor")).json.diagnosis).toMatchObject({
      step: "config",
      nextStep: expect.stringContaining("init"),
    });
    const { cli, sim } = await customerOf("ibkr");
    expect((await cli("doctor")).json.ok).toBe(true);
    sim.revokeSession();
    expect(await cli("doctor")).toMatchObject({ code: 4, json: { ok: false, diagnosis: { code: "login_required" } } });
  });
});
