import { existsSync, readFileSync, statSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { user } from "../support.js";

const saved = ({ configFile }) => JSON.parse(readFileSync(configFile, "utf8"));
const PASSWORD = ` a$b #c "d" 'e' `;

describe("brokerline init", () => {
  it("takes piped answers, and writes a file that only its owner can read", async () => {
    const me = user();
    const input = ["bt-trade", "", "ana", PASSWORD, "demo", "ntfy", "topic", "", "", "yes", "500"].join("\r\n");
    expect((await me.cli("init", { input })).code).toBe(0);
    const profile = {
      username: "ana",
      password: PASSWORD,
      environment: "demo",
      ntfy: { topic: "topic" },
      trading: true,
    };
    expect(saved(me)).toEqual({
      version: 1,
      defaultProfile: "bt-trade",
      profiles: { "bt-trade": { broker: "bt-trade", ...profile, guards: { maxQuantity: "500" } } },
    });
    expect(statSync(me.configFile).mode & 0o777).toBe(0o600);
  });

  it("saves nothing that the broker's client would refuse", async () => {
    const me = user();
    const { code, error } = await me.cli("init -b nubra -p a", { input: "123\n4321\n" });
    expect([code, error.message, existsSync(me.configFile)]).toEqual([3, expect.stringContaining("phone"), false]);
  });

  it("keeps comments, other profiles and the settings that it does not ask about", async () => {
    const me = user();
    me.saveConfig(
      `// mine\n{"version": 1, "profiles": {"a": {"broker": "ibkr", "guards": {"allowedSymbols": ["F"]}}}}`,
    );
    await me.cli("init -p a", { input: "\nhttps://localhost:5001\n" });
    await me.cli("init -p b -b ibkr");
    expect(readFileSync(me.configFile, "utf8")).toContain("// mine");
    const shown = (await me.cli("config --fields value")).json.map(({ value }) => value);
    expect(shown).toEqual(["a", "ibkr", false, ["F"], "https://localhost:5001"]);
  });

  it("asks again on a terminal, and echoes no secret", async () => {
    const me = user();
    const { answer, ended } = me.start("init -b schwab -p a", { terminal: true });
    await answer("App key", "\r");
    await answer("clientId is needed", "key\r");
    await answer("App secret", "hunter2\r");
    await answer("callback", "\r");
    await answer("Allow orders", "\r");
    expect((await ended).stderr).not.toContain("hunter2");
    expect(saved(me).profiles.a).toEqual({
      broker: "schwab",
      clientId: "key",
      clientSecret: "hunter2",
      trading: false,
    });
  });
});
