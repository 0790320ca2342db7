import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { simulate } from "@brokerline/simulator";
import { expect, test } from "vitest";

const PROGRAM = `
import { memoryStore } from "brokerline";
import { xtb } from "brokerline/xtb";
const broker = xtb({ ...JSON.parse(process.argv[1]), store: memoryStore() });
console.log((await broker.accounts())[0].id);
`;

test.each(["websocket", "tls"])(
  "a program that never closes its %s client waits for its reply, then ends",
  async (transport) => {
    await using sim = await simulate("xtb", { time: "real", transport, limits: false });
    sim.faults.inject({ kind: "delay", ms: 500, effect: "read" });
    const { clock: _clock, store: _store, ...options } = sim.options;
    const args = ["--import", "tsx", "--input-type=module", "--eval", PROGRAM, JSON.stringify(options)];
    const { stdout } = await promisify(execFile)(process.execPath, args, { timeout: 40_000 });
    expect(stdout.trim()).toBe(sim.accountId);
  },
);
