import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fyers } from "brokerline/fyers";
import { expect, onTestFinished, test, vi } from "vitest";
import { callsTo, startFyers } from "../fyers/support.js";
import { begin, calls } from "../nubra/support.js";

const [MINUTE, HOUR] = [60_000, 3_600_000];
/** 10:30 in India. */
const start = Date.UTC(2026, 10, 4, 5);

function scratch() {
  const folder = mkdtempSync(join(tmpdir(), "brokerline-cache-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

function setEnv(variables) {
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value);
  onTestFinished(() => void vi.unstubAllEnvs());
}

const filesIn = (folder) =>
  readdirSync(join(folder, "instruments-v1")).map((name) => join(folder, "instruments-v1", name));
const downloads = (sim) => calls(sim, "/refdata/").length;
const warnings = () => ({ debug() {}, info() {}, error() {}, warn: vi.fn() });

test("a second client reads Nubra's lists from disk, until midnight in India", async () => {
  const { sim, broker, connect } = await begin({ start });
  const found = await broker.search("NIFTY");
  await sim.clock.advance(13 * HOUR + 29 * MINUTE);
  expect(await connect().search("NIFTY")).toEqual(found);
  expect([downloads(sim), calls(sim, "/indexes").length]).toEqual([1, 1]);
  await sim.clock.advance(MINUTE);
  await connect().search("NIFTY");
  await broker.search("NIFTY");
  expect([downloads(sim), filesIn(sim.options.cacheDir).length]).toEqual([2, 2]);
  await sim.close();
  expect(existsSync(sim.options.cacheDir)).toBe(false);
});

test("a second client reads Fyers' lists from disk, for six hours", async () => {
  const { sim, broker, connect } = await startFyers();
  const found = await broker.search("SBIN");
  await sim.clock.advance(6 * HOUR - 1);
  expect([await connect().search("SBIN"), callsTo(sim, "NSE_CM_sym_master.json").length]).toEqual([found, 1]);
  await sim.clock.advance(1);
  await connect().search("SBIN");
  expect(callsTo(sim, "NSE_CM_sym_master.json")).toHaveLength(2);
});

test("a slow download outlasts the time-out, and serves everyone who waits", async () => {
  const { sim, broker } = await begin({}, { timeoutMs: 5000 });
  sim.faults.inject({ kind: "delay", ms: 200_000, match: "/refdata/", times: 9 });
  const impatient = new AbortController();
  const gaveUp = broker.quotes(["TCS"], { signal: impatient.signal }).catch(({ code }) => code);
  const quotes = broker.quotes(["SBIN", "INFY"]);
  impatient.abort();
  await sim.clock.advance(210_000);
  expect([await gaveUp, (await quotes).length, downloads(sim)]).toEqual(["aborted", 2, 1]);
});

test("hosts, environments and replaced transports do not share a list", async () => {
  const cacheDir = scratch();
  const [one, two] = [await begin({ start }, { cacheDir }), await begin({ start }, { cacheDir })];
  const proxied = (url, init) => one.sim.clock.hold(fetch(url, init));
  for (const broker of [
    one.broker,
    two.broker,
    one.connect({ environment: "demo" }),
    one.connect({ fetch: proxied }),
  ]) {
    await broker.instruments.underlying("TCS");
  }
  const served = ({ sim }) => calls(sim, "/refdata/").filter(({ status }) => status === 200).length;
  expect([served(one), served(two), filesIn(cacheDir).length]).toEqual([3, 1, 4]);
});

test.each([
  ["empty", () => ""],
  ["cut short", (text) => text.slice(0, -40)],
  ["changed in one id", (text) => text.replace(/"ref_id":\d/, '"ref_id":9')],
  ["of another version", (text) => text.replace('"version":1', '"version":2')],
  ["another list's", (text) => text.replace("nubra-nse", "nubra-bse")],
  ["saved as UTF-16", (text) => Buffer.from(text, "utf16le")],
])("a file that is %s is replaced by a download", async (_, damage) => {
  const { sim, broker, connect } = await begin({ check: false });
  const [row, logger] = [await broker.instruments.underlying("TCS"), warnings()];
  const [file] = filesIn(sim.options.cacheDir);
  writeFileSync(file, damage(readFileSync(file, "utf8")));
  for (const _client of [2, 3]) expect(await connect({ logger }).instruments.underlying("TCS")).toEqual(row);
  expect([downloads(sim), logger.warn.mock.calls.length]).toEqual([2, 1]);
});

test("a list from the future is not trusted", async () => {
  const { sim, broker, connect } = await startFyers();
  await broker.instruments("NSE_CM").all();
  const [file] = filesIn(sim.options.cacheDir);
  writeFileSync(file, readFileSync(file, "utf8").replace('"downloadedAt":1', '"downloadedAt":2'));
  await connect().instruments("NSE_CM").all();
  expect(callsTo(sim, "_sym_master.json")).toHaveLength(2);
});

test("a disk that cannot be written fails no call, and is left clean", async () => {
  const { sim, broker, connect } = await begin();
  await broker.instruments.underlying("TCS");
  const [[file], logger] = [filesIn(sim.options.cacheDir), warnings()];
  expect(await connect({ logger, cacheDir: join(file, "under-a-file") }).quotes(["TCS"])).toHaveLength(1);
  rmSync(file);
  mkdirSync(file);
  expect(await connect({ logger }).quotes(["TCS"])).toHaveLength(1);
  expect(logger.warn.mock.calls.filter(([message]) => message.includes("saved to disk"))).toHaveLength(2);
  expect(filesIn(sim.options.cacheDir)).toEqual([file]);
});

test("saving a list removes those that are a week old, and nothing else", async () => {
  const { sim, broker } = await startFyers();
  await broker.instruments("NSE_CM").all();
  const [old] = filesIn(sim.options.cacheDir);
  writeFileSync(`${old}.txt`, "");
  for (const file of filesIn(sim.options.cacheDir)) utimesSync(file, new Date(0), new Date(0));
  await broker.instruments("BSE_CM").all();
  expect(filesIn(sim.options.cacheDir).sort()).toEqual([expect.stringContaining("bse-cm"), `${old}.txt`]);
});

test("a symbol that is missing renews the list, but only once in half an hour", async () => {
  const { sim, broker } = await begin({ start, check: false });
  const yesterday = { refdata: [{ ref_id: 1, stock_name: "OLD", asset: "OLD", derivative_type: "STOCK" }] };
  sim.faults.inject({ kind: "status", status: 200, body: yesterday, match: "/refdata/" });
  const lookUp = () =>
    broker.quotes(["TCS@NSE"]).then(
      ([{ symbol }]) => symbol,
      ({ code }) => code,
    );
  expect([await lookUp(), await lookUp(), downloads(sim)]).toEqual(["not_found", "not_found", 1]);
  await sim.clock.advance(30 * MINUTE);
  sim.faults.inject({ kind: "status", status: 400, match: "/refdata/" });
  expect([await lookUp(), await lookUp(), downloads(sim)]).toEqual(["not_found", "not_found", 2]);
  expect(await broker.instruments.underlying("OLD")).toMatchObject({ id: "1" });
  await sim.clock.advance(30 * MINUTE);
  expect([await Promise.all([lookUp(), lookUp()]), downloads(sim)]).toEqual([["TCS", "TCS"], 3]);
});

test.skipIf(process.platform !== "linux").each([
  ["a plain client", {}, {}, ["xdg"]],
  ["BROKERLINE_CONFIG_DIR", {}, { BROKERLINE_CONFIG_DIR: "config" }, ["config"]],
  ["BROKERLINE_CACHE_DIR", {}, { BROKERLINE_CONFIG_DIR: "config", BROKERLINE_CACHE_DIR: "cache" }, ["cache"]],
  ["cacheDir: false", { cacheDir: false }, { BROKERLINE_CACHE_DIR: "cache" }, []],
  ["a replaced fetch", { fetch: (url, init) => fetch(url, init) }, {}, []],
  ["a replaced clock", { clock: { now: () => start, timer: () => () => {} } }, {}, []],
])("the folder for %s", async (_, options, variables, written) => {
  const [home, { connect }] = [scratch(), await startFyers()];
  const paths = Object.entries({ XDG_CACHE_HOME: "xdg", ...variables }).map(([name, path]) => [name, join(home, path)]);
  setEnv({ BROKERLINE_CONFIG_DIR: "", ...Object.fromEntries(paths) });
  await connect({ cacheDir: undefined, clock: undefined, ...options })
    .instruments("NSE_CM")
    .all();
  expect(readdirSync(home)).toEqual(written);
});

test("a cacheDir that is no path is refused", () => {
  expect(() => fyers({ clientId: "AB-100", cacheDir: true })).toThrow(/cacheDir must be a folder's path, or false/);
});

// Users have files like this one. Add a sample for a new version, and never change the old one.
test("version 1 keeps opening", async () => {
  const cacheDir = scratch();
  cpSync(new URL("../fixtures/formats/cache-v1", import.meta.url), cacheDir, { recursive: true });
  const { sim, connect } = await startFyers({ start });
  const broker = connect({ cacheDir, clientId: "SAMPLE-100", baseUrl: "http://127.0.0.1:9" });
  expect([await broker.instruments("NSE_CM").all(), sim.requests]).toMatchObject([[{ symbol: "NSE:ACME-EQ" }], []]);
});
