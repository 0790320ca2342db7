import { chmodSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, it, vi } from "vitest";
import { parseDotenv } from "../../src/profile/dotenv.js";
import { resolveProfile } from "../../src/profile/resolve.js";
import { user } from "../support.js";

const SAMPLE = readFileSync(new URL("../fixtures/formats/config-v1.json", import.meta.url), "utf8");
const PASSWORD = `p$HOME #1 "it's" é\\n`;
const valuesOf = ({ cwd }, flags = {}) =>
  Object.fromEntries([...resolveProfile(flags, { cwd } as never).values].map(([key, { value }]) => [key, value]));

const SAVED_AS = Object.entries({
  "UTF-8": (text) => text,
  "a BOM and CRLF": (text) => `\ufeff${text.replaceAll("\n", "\r\n")}`,
  "UTF-16": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "UTF-16 big-endian with no mark": (text) => Buffer.from(text, "utf16le").swap16(),
});

describe("the config file", () => {
  it.each(SAVED_AS)("of version 1 opens, saved with %s", (_, save) => {
    const me = user();
    me.saveConfig(save(SAMPLE));
    expect(valuesOf(me)).toMatchObject({
      password: PASSWORD,
      environment: "demo",
      "guards.maxValue": "2500.50",
      "imap.port": 1143,
    });
  });

  it.each([
    ["version 2", SAMPLE.replace('"version": 1', '"version": 2')],
    ["profiles.paper.guards.maxvalue is not a setting", SAMPLE.replace("maxValue", "maxvalue")],
    ["profiles.paper.__proto__ is not a setting", SAMPLE.replace('"store"', '"__proto__"')],
    ["line 11: the key trading is given twice", SAMPLE.replace('"environment"', '"trading"')],
    ["line 8: not valid JSON", SAMPLE.replace('"p$HOME', "p$HOME")],
    ["password must be saved as UTF-8", Buffer.from(SAMPLE, "latin1")],
    ["nested too deeply", "[".repeat(200_000)],
    ["limit of 1 MiB", " ".repeat(2 ** 21)],
  ])("is refused, unquoted and untouched: %s", async (problem, content) => {
    const me = user();
    me.saveConfig(content);
    const { code, error, stderr } = await me.cli("init -b ibkr");
    expect([code, error.message]).toEqual([3, expect.stringContaining(problem)]);
    expect(stderr).not.toContain("HOME");
    expect(readFileSync(me.configFile).equals(Buffer.from(content))).toBe(true);
  });

  it("is shown with its secrets hidden, and with a warning when others can read it", async () => {
    const me = user();
    me.saveConfig(SAMPLE);
    chmodSync(me.configFile, 0o644);
    const { json, stdout, stderr } = await me.cli("config --set baseUrl=http://me:hunter2@127.0.0.1");
    expect(json).toContainEqual(expect.objectContaining({ setting: "password", value: "********" }));
    expect(stdout).not.toMatch(/HOME|mail secret|hunter2/);
    expect(stderr).toContain("mode 600");
  });
});

describe(".env", () => {
  it.each(SAVED_AS)("keeps a password, saved with %s", (_, save) => {
    const me = user();
    me.saveDotenv(
      save(
        `# mine\nnot ours\nexport BROKERLINE_BROKER = xtb # why\nBROKERLINE_XTB_PASSWORD="p$HOME #1 \\"it's\\" é\\n"\n`,
      ),
    );
    expect(valuesOf(me).password).toBe(PASSWORD);
  });

  it.each([
    ["a$b#c'd\"e f", "a$b#c'd\"e f"],
    ["#first", "#first"],
    ["' a \\ $b ' # note", " a \\ $b "],
    ['"two\nlines"', "two\nlines"],
  ])("reads %s", (written, value) => {
    expect(parseDotenv(`BROKERLINE_A=${written}\n`, ".env").get("BROKERLINE_A")).toBe(value);
  });

  it("gives back any quoted value", () => {
    const holds = (value) =>
      parseDotenv(`BROKERLINE_A="${value.replace(/["\\]/g, "\\$&")}"`, ".env").get("BROKERLINE_A") === value;
    fc.assert(fc.property(fc.string({ unit: fc.constantFrom(..."a \"'`\\$#=\n{}é") }), holds), { seed: 1 });
  });

  it.each(['BROKERLINE_A="open\nBROKERLINE_B=2"', "BROKERLINE_A='it's'", "BROKERLINE_A: 1"])(
    "refuses %s by its line",
    (text) => {
      expect(() => parseDotenv(`\n${text}`, ".env")).toThrow(".env, line 2");
    },
  );
});

describe("precedence", () => {
  it("is flags, the environment, .env, the config file", () => {
    const me = user();
    me.saveConfig({ profiles: { a: { broker: "ibkr", account: "file", retries: 1, timeoutMs: 1, maxWaitMs: 1 } } });
    me.saveDotenv("BROKERLINE_RETRIES=2\nBROKERLINE_TIMEOUT_MS=2\nBROKERLINE_MAX_WAIT_MS=2");
    vi.stubEnv("BROKERLINE_TIMEOUT_MS", "3");
    vi.stubEnv("BROKERLINE_MAX_WAIT_MS", "3");
    expect(valuesOf(me, { set: ["maxWaitMs=4"] })).toEqual({ account: "file", retries: 2, timeoutMs: 3, maxWaitMs: 4 });
    expect(valuesOf(me, { dotenv: ".env" }).timeoutMs).toBe(2);
  });

  it("gives one broker nothing of another's profile", () => {
    const me = user();
    me.saveConfig(SAMPLE);
    expect(valuesOf(me, { broker: "xtb" })).toEqual({});
    expect(valuesOf(me, { broker: "ibkr" }).account).toBe("DU1234567");
  });

  it.each(["--set password=hunter2", "--password=hunter2"])("takes no secret from %s", async (flag) => {
    const { code, stderr } = await user().cli(`config -b xtb ${flag}`);
    expect([code, stderr.includes("hunter2")]).toEqual([2, false]);
  });
});
