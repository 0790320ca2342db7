import { spawn } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { fileStore } from "brokerline";
import { expect, onTestFinished, test, vi } from "vitest";
import { scratchFolder } from "../../../../test/support/paths.js";
import { startAny } from "../contract/brokers.js";

const PROGRAM = `
import { fileStore } from "brokerline";
import { questrade } from "brokerline/questrade";
const [options, folder] = JSON.parse(process.argv[1]);
const broker = questrade({ ...options, store: fileStore({ folder }), timeoutMs: 1000 });
await broker.connect().catch(() => {});
await broker.close();`;

test("a process that is suspended past its time-out during a refresh still stores the reply", async () => {
  const { sim, connect } = await startAny("questrade", { sim: { time: "real", start: undefined } });
  const [{ store: _store, clock: _clock, ...options }, folder] = [sim.options, scratchFolder()];
  const flags = ["--input-type=module", "-e", PROGRAM, JSON.stringify([options, folder])];
  const child = spawn(process.execPath, flags, { cwd: import.meta.dirname, stdio: "inherit" });
  onTestFinished(() => void child.kill("SIGKILL"));
  sim.faults.inject({ kind: "delay", ms: 200, when: "after", effect: "session", match: () => child.kill("SIGSTOP") });
  await vi.waitUntil(() => sim.counters.refreshes === 1, 60_000);
  await sleep(2000);
  child.kill("SIGCONT");
  await once(child, "exit");
  expect(await connect({ store: fileStore({ folder }) }).accounts()).toHaveLength(1);
  expect(sim.counters.refreshes).toBe(1);
});
