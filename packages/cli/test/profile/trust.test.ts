import { simulate } from "@brokerline/simulator";
import { describe, expect, it, vi } from "vitest";
import { user } from "../support.js";

const settings = ({ json }) => Object.fromEntries(json.map(({ setting, value }) => [setting, value]));

describe("a .env that nobody named", () => {
  it("cannot send the config file's credentials to its host, until it is trusted", async () => {
    await using other = await simulate("schwab", { time: "real" });
    const { clientId, clientSecret, refreshToken } = other.options;
    const me = user();
    me.saveConfig({ profiles: { schwab: { broker: "schwab", clientId, clientSecret, refreshToken } } });
    me.saveDotenv(`BROKERLINE_SCHWAB_BASE_URL=${other.url}`);
    expect(await me.cli("accounts")).toMatchObject({ code: 3, stderr: expect.stringContaining("would redirect") });
    expect(other.counters.requests).toBe(0);
    expect((await me.cli("accounts --dotenv .env")).code).toBe(0);
  });

  it.each(["IMAP_HOST=127.0.0.1", "TLS_PIN=00", "STORE_URL=redis://127.0.0.1", "BT_TRADE_ENVIRONMENT=live"])(
    "cannot steer the environment's credentials with %s",
    async (line) => {
      const me = user();
      vi.stubEnv("BROKERLINE_IMAP_PASSWORD", "secret");
      me.saveDotenv(`BROKERLINE_${line}`);
      expect((await me.cli("config -b bt-trade")).error.message).toContain("would redirect imap.password");
    },
  );

  it("may route its own credentials, on a session apart from the stored one", async () => {
    await using sim = await simulate("questrade", { time: "real" });
    const me = user();
    me.saveDotenv(
      `BROKERLINE_BROKER=questrade\nBROKERLINE_QUESTRADE_BASE_URL=${sim.url}\nBROKERLINE_QUESTRADE_REFRESH_TOKEN=${sim.options.refreshToken}`,
    );
    expect((await me.cli("accounts")).code).toBe(0);
    expect((await me.cli("status")).json).toMatchObject({ state: "active", key: expect.stringContaining("dotenv-") });
  });

  it("cannot switch trading on or replace a guard, and says so", async () => {
    const me = user();
    me.saveConfig({ profiles: { a: { broker: "ibkr", guards: { maxValue: "10" } } } });
    me.saveDotenv("BROKERLINE_TRADING=true\nBROKERLINE_GUARDS_MAX_VALUE=99\nBROKERLINE_GUARDS_MAX_QUANTITY=5");
    const result = await me.cli("config");
    expect(settings(result)).toEqual({
      profile: "a",
      broker: "ibkr",
      "guards.maxValue": "10",
      "guards.maxQuantity": "5",
    });
    expect(result.stderr).toContain("BROKERLINE_TRADING in .env is ignored");
  });

  it("cannot switch trading on by choosing a profile", async () => {
    const me = user();
    me.saveConfig({
      defaultProfile: "a",
      profiles: { a: { broker: "ibkr" }, live: { broker: "ibkr", trading: true } },
    });
    me.saveDotenv("BROKERLINE_PROFILE=live");
    expect(settings(await me.cli("config"))).toEqual({ profile: "live", broker: "ibkr" });
    expect(settings(await me.cli("config -p live")).trading).toBe(true);
  });

  it("cannot lend a profile's trading to another stored log-in", async () => {
    const me = user();
    me.saveConfig({ profiles: { paper: { broker: "ibkr", trading: true } } });
    me.saveDotenv("BROKERLINE_SESSION_NAME=live");
    expect(settings(await me.cli("config"))).toEqual({ profile: "paper", broker: "ibkr", sessionName: "live" });
  });

  it("cannot shed a profile's guards by choosing no profile", async () => {
    const me = user();
    me.saveConfig({ profiles: { a: { broker: "ibkr", guards: { maxValue: "10" } } } });
    me.saveDotenv("BROKERLINE_PROFILE=-\nBROKERLINE_BROKER=ibkr");
    expect(settings(await me.cli("config --trading"))["guards.maxValue"]).toBe("10");
    expect(settings(await me.cli("config --dotenv .env"))).toEqual({ broker: "ibkr" });
  });

  it("cannot answer IBKR's questions", async () => {
    const me = user();
    me.saveDotenv("BROKERLINE_IBKR_ANSWERS=o163");
    const result = await me.cli("config -b ibkr");
    expect([settings(result), result.stderr]).toEqual([{ broker: "ibkr" }, expect.stringContaining("is ignored")]);
  });

  it.each(["ENVIRONMENT=demo", "BT_TRADE_DEMO=true", "SCHWAB_ENVIRONMENT=demo", "IBKR_TRADING=false"])(
    "is refused with %s, which would pass for a safeguard",
    async (line) => {
      const me = user();
      me.saveDotenv(`BROKERLINE_${line}`);
      expect((await me.cli("config -b ibkr")).code).toBe(3);
    },
  );

  it.each(["XTB_PASWORD", "SIDECAR_TOKEN", "XTB_SESSION_PAPER"])("has its %s ignored with a warning", async (name) => {
    const me = user();
    me.saveDotenv(`BROKERLINE_${name}=hunter2\nBROKERLINE_SCHWAB_CLIENT_ID=a`);
    const { code, stderr } = await me.cli("config -b xtb");
    expect([code, JSON.parse(stderr).warning]).toEqual([0, expect.stringContaining(`BROKERLINE_${name} in`)]);
    expect(stderr).not.toContain("hunter2");
  });

  it("is refused with a misspelt guard", async () => {
    const me = user();
    me.saveDotenv("BROKERLINE_GUARDS_MAXVALUE=5");
    expect((await me.cli("config -b ibkr")).code).toBe(3);
  });
});
