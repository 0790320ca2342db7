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

  it("is refused with a misspelt guard", async () => {
    const me = user();
    me.saveDotenv("BROKERLINE_GUARDS_MAXVALUE=5");
    expect((await me.cli("config -b ibkr")).code).toBe(3);
  });
});
