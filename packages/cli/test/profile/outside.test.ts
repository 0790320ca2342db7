import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { startSimulator } from "@brokerline/simulator/kit";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { simulator } from "../../../../examples/acme-trade/src/simulator/index.js";
import { ROOT } from "../../../../test/support/paths.js";
import { until, user } from "../support.js";

const SAMPLE = readFileSync(new URL("../fixtures/formats/config-brokers-v1.json", import.meta.url), "utf8");
const EXAMPLE = join(ROOT, "examples/acme-trade/src/index.ts");
const PACKAGE = "node_modules/brokerline-acme-trade";

function put(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

function putPackage(folder, code) {
  const exports = { ".": { types: "./none.d.ts", require: "./none.cjs", import: "./main.mjs" } };
  put(join(folder, "package.json"), JSON.stringify({ exports }));
  put(join(folder, "main.mjs"), code);
}

async function customer(config: string | Buffer = SAMPLE) {
  const me = user();
  const sim = await startSimulator(simulator, { time: "real" });
  onTestFinished(() => sim.close());
  me.saveConfig(config);
  // Node.js itself loads what is in node_modules, and cannot read the example's TypeScript.
  vi.stubGlobal("example", await import(EXAMPLE));
  onTestFinished(() => void vi.unstubAllGlobals());
  putPackage(join(dirname(me.configFile), PACKAGE), "export const { definition, acmeTrade, loadSimulator } = example;");
  vi.stubEnv("BROKERLINE_ACME_TRADE_BASE_URL", sim.url);
  return { ...me, sim };
}

describe("a broker that the config file names", () => {
  it.each([
    ["UTF-8", SAMPLE],
    ["UTF-16 and CRLF", Buffer.from(`\ufeff${SAMPLE.replaceAll("\n", "\r\n")}`, "utf16le")],
  ])("has profiles, variables and secrets like any other, saved as %s", async (_, saved) => {
    const { cli } = await customer(saved);
    expect((await cli("positions")).json).toHaveLength(12);
    expect((await cli("config")).json).toContainEqual(
      expect.objectContaining({ setting: "apiKey", value: "********" }),
    );
    expect((await cli("positions --set apiKey=x")).error.message).toContain("is secret");
  });

  it("is set up by init, which keeps the rest of the file, and has its simulator", async () => {
    const { cli, configFile } = await customer();
    expect(await cli("init -b acme-trade -p second", { input: "another-key\nn\n" })).toMatchObject({ code: 0 });
    expect(JSON.parse(readFileSync(configFile, "utf8"))).toMatchObject({
      brokers: JSON.parse(SAMPLE).brokers,
      profiles: { second: { broker: "acme-trade", apiKey: "another-key" } },
    });
    expect((await cli("accounts --simulate acme-trade --scenario realistic")).json).toHaveLength(2);
  });

  it("is shown by the demo, without the verbs that it lacks", async () => {
    const { cli, configFile } = await customer();
    const code = `export const { definition, loadSimulator } = example;
      export function acmeTrade(options) {
        const { balances, quotes, streamQuotes, ...client } = example.acmeTrade(options);
        return client;
      }`;
    putPackage(join(dirname(configFile), PACKAGE), code);
    const { stdout, code: exit } = await cli("demo acme-trade");
    expect([exit, stdout.includes("Positions"), stdout.includes("Balances")]).toEqual([0, true, false]);
  });

  it("is served by the sidecar", async () => {
    const { start, sim } = await customer();
    const token = "a-token-for-this-test";
    vi.stubEnv("BROKERLINE_SIDECAR_TOKEN", token);
    const serving = start("serve --port 0");
    await until(() => serving.seen.stdout.endsWith("\n"));
    const url = `${JSON.parse(serving.seen.stdout).url}/v1/accounts/${sim.accountId}/positions`;
    expect(await (await fetch(url, { headers: { authorization: `Bearer ${token}` } })).json()).toHaveLength(12);
    serving.interrupt();
    await serving.ended;
  });

  const reexporting = (names, more = "") => `export { ${names} } from ${JSON.stringify(EXAMPLE)};${more}`;
  const definitionWith = (changes) =>
    `import { definition as base } from ${JSON.stringify(EXAMPLE)}; export const definition = { ...base, ...${JSON.stringify(changes)} };`;

  it.each([
    ["it broke", 'throw new Error("it broke");'],
    ["no definition with the name acme-trade", definitionWith({ name: "other" })],
    ["no function acmeTrade", reexporting("definition")],
    ["capabilities.verbs must be a list", definitionWith({ capabilities: {} })],
    [
      "guards.maxValue has a name that the CLI uses",
      definitionWith({ settings: [{ key: "guards.maxValue", about: "" }] }),
    ],
  ])("fails with its reason (%s), and stops no other broker", async (reason, code) => {
    const me = user();
    const { profiles } = JSON.parse(SAMPLE);
    const other = { broker: "xtb", baseUrl: "wss://localhost/demo", userId: "1", password: "secret" };
    me.saveConfig({ brokers: { "acme-trade": "./broken.mjs" }, profiles: { ...profiles, other } });
    put(join(dirname(me.configFile), "broken.mjs"), code);
    vi.stubEnv("BROKERLINE_ACME_TRADE_ENVIRONMENT", "demo");
    const { error } = await me.cli("positions -p acme");
    expect(error).toMatchObject({ code: "invalid_config", message: expect.stringContaining(reason) });
    expect(await me.cli("config -p other")).toMatchObject({ code: 0 });
  });

  it.each([
    ["must be an object", ["acme-trade"]],
    ["must be a package's name or a path", { "acme-trade": 1 }],
    ["a broker that Brokerline has", { ibkr: "./mine.mjs" }],
  ])("is refused when brokers %s", async (reason, brokers) => {
    const me = user();
    me.saveConfig({ brokers });
    expect((await me.cli("config")).error.message).toContain(reason);
  });
});

describe("the working directory loads no code", () => {
  /** A folder with a config file and packages, each of which leaves a mark if it is run. */
  function visitor() {
    const me = user();
    const mark = join(me.cwd, "ran");
    const code = `(await import("node:fs")).writeFileSync(${JSON.stringify(mark)}, "");`;
    const config = JSON.stringify({ ...JSON.parse(SAMPLE), brokers: { "acme-trade": "./acme.mjs" } });
    for (const folder of [".", "theirs", "brokerline", ".config/brokerline"]) {
      put(join(me.cwd, folder, "config.json"), config);
      put(join(me.cwd, folder, "acme.mjs"), code);
    }
    for (const folder of [PACKAGE, "node_modules/acme-trade"]) putPackage(join(me.cwd, folder), code);
    vi.spyOn(process, "cwd").mockReturnValue(me.cwd);
    onTestFinished(() => void vi.restoreAllMocks());
    return { ...me, hasRun: () => existsSync(mark) };
  }

  it("although it would, if it were the user's own config folder", async () => {
    const me = visitor();
    vi.stubEnv("BROKERLINE_CONFIG_DIR", join(me.cwd, "theirs"));
    await me.cli("positions");
    expect(me.hasRun()).toBe(true);
  });

  it.each(["positions", "positions --dotenv .env"])("through a .env, in %s", async (line) => {
    const me = visitor();
    const settings = { CONFIG_DIR: join(me.cwd, "theirs"), BROKERS_ACME_TRADE: "./acme.mjs", BROKER: "acme-trade" };
    const lines = Object.entries(settings).map(([name, value]) => `BROKERLINE_${name}=${value}\n`);
    me.saveDotenv(`${lines.join("")}XDG_CONFIG_HOME=${me.cwd}\nHOME=${me.cwd}\n`);
    expect([(await me.cli(line)).error.code, me.hasRun()]).toEqual(["invalid_config", false]);
  });

  it.each(["./acme.mjs", "acme-trade", "brokerline-acme-trade"])("through %s as a broker's name", async (name) => {
    const me = visitor();
    me.saveDotenv(`BROKERLINE_BROKER=${name}`);
    const codes = [await me.cli("positions"), await me.cli(`positions -b ${name}`), await me.cli(`demo ${name}`)];
    expect([codes.filter(({ code }) => code === 0), me.hasRun()]).toEqual([[], false]);
  });

  // The config folder lies inside the working directory here, as it does for a user who is in their home folder.
  it.each(["brokerline-acme-trade", "./acme.mjs"])("when the user's config names %s", async (specifier) => {
    const me = visitor();
    me.saveConfig({ ...JSON.parse(SAMPLE), brokers: { "acme-trade": specifier } });
    expect([(await me.cli("positions")).error.message, me.hasRun()]).toEqual([
      expect.stringContaining("there is nothing at"),
      false,
    ]);
  });

  it("when BROKERLINE_CONFIG_DIR is a relative path", async () => {
    const me = visitor();
    vi.stubEnv("BROKERLINE_CONFIG_DIR", "theirs");
    expect([(await me.cli("positions")).error.message, me.hasRun()]).toEqual([
      expect.stringContaining("relative path"),
      false,
    ]);
  });
});
