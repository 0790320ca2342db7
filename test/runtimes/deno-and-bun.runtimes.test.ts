import { execFile } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { restingOrder, startAny } from "../../packages/brokerline/test/contract/brokers.js";
import { HAS_SECOND_ADDRESS, startProxy, watchPeers } from "../../packages/brokerline/test/support/network.js";
import { scratchFolder } from "../support/paths.js";

const run = promisify(execFile);
const installed = mkdtempSync(join(tmpdir(), "brokerline-runtimes-"));
const PROGRAM = join(import.meta.dirname, "program.mjs");
const { platform, arch } = process;

/** The packages `deno` and `bun` only fetch these in an install script, which npm may be set not to run. */
const RUNTIMES = {
  deno: {
    binaries: `@deno/${platform}-${arch}${platform === "linux" ? "-glibc" : ""}`,
    version: "2.9.6",
    path: "deno",
    flags: [
      "run",
      "--no-config",
      "--node-modules-dir=manual",
      "-RWES",
      "--allow-ffi",
      "--allow-net=127.0.0.1,127.0.0.2,localhost",
    ],
  },
  bun: {
    binaries: `@oven/bun-${platform}-${arch === "arm64" ? "aarch64" : arch}`,
    version: "1.5.0",
    path: "bin/bun",
    flags: ["--no-install"],
  },
};

beforeAll(async () => {
  const packages = Object.values(RUNTIMES).map(({ binaries, version }) => `${binaries}@${version}`);
  // Without the tests' guard, which would keep npm from its registry.
  const env = { ...process.env, NODE_OPTIONS: "" };
  await run("npm", ["install", "--prefix", ".", "--no-save", ...packages], { cwd: installed, env });
});
afterAll(() => rmSync(installed, { recursive: true, force: true }));

describe.each(Object.entries(RUNTIMES))("on %s", (_runtime, { binaries, path, flags }) => {
  async function simulated(name, https) {
    const { sim, account } = await startAny(name, { sim: { time: "real", start: undefined, tickMs: 50, https } });
    const { store: _store, clock: _clock, otp: _otp, refreshTokenIssuedAt: _at, ...plain } = sim.options;
    async function perform(job, more = {}, useFetch = false) {
      const options = { ...plain, ...more };
      const given = { job, name, options, account, useFetch, folder: scratchFolder(), order: restingOrder(sim) };
      const env = {
        ...process.env,
        NODE_OPTIONS: "",
        DENO_NO_UPDATE_CHECK: "1",
        DENO_DIR: installed,
        DO_NOT_TRACK: "1",
      };
      const binary = join(installed, "node_modules", binaries, path);
      const { stdout } = await run(binary, [...flags, PROGRAM, JSON.stringify(given)], { env, timeout: 120_000 });
      return JSON.parse(stdout);
    }
    return { sim, perform };
  }

  // HTTP with a WebSocket, HTTP with lines, and sockets alone.
  describe.each([
    ["schwab", false],
    ["fyers", true],
    ["nordnet", true],
    ["xtb", true],
  ])("%s (TLS: %s)", (name, https) => {
    test("reads and streams", async () => {
      const { sim, perform } = await simulated(name, https);
      expect([await perform("read"), await perform("stream")]).toEqual([12, sim.symbols[0]]);
    });

    test("sends an order once when its reply is lost", async () => {
      const { sim, perform } = await simulated(name, https);
      sim.faults.inject({ kind: "reset", effect: "write", when: "after" });
      expect([await perform("order"), sim.counters.faults, sim.orders.ledger.length]).toEqual(["1", 1, 1]);
    });
  });

  test("with the runtime's own fetch, which repeats requests, it reads and does not trade", async () => {
    const { sim, perform } = await simulated("schwab", false);
    expect(await perform("read", {}, true)).toBe(12);
    expect([(await perform("order", {}, true)).code, sim.orders.ledger]).toEqual(["invalid_config", []]);
  });

  test("a certificate that is not the pinned one is refused", async () => {
    const { sim, perform } = await simulated("fyers", true);
    expect([(await perform("read", { tls: { pin: "00" } })).code, sim.requests]).toEqual(["tls", []]);
  });

  test.each(["order", "stream"])("the %s goes through a proxy", async (job) => {
    const [{ sim, perform }, proxy] = [await simulated("fyers", true), await startProxy()];
    expect(await perform(job, { proxy: proxy.url })).toBe(job === "order" ? "1" : sim.symbols[0]);
    expect(proxy.tunnels.length).toBeGreaterThan(job === "order" ? 0 : 1);
  });

  test.runIf(HAS_SECOND_ADDRESS)("an order leaves from the chosen address", async () => {
    const [{ perform }, peers] = [await simulated("fyers", true), watchPeers()];
    expect([await perform("order", { localAddress: "127.0.0.2" }), [...peers]]).toEqual(["1", ["127.0.0.2"]]);
  });
});
