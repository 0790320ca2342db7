import { readdirSync } from "node:fs";
import { join } from "node:path";
import { simulate } from "@brokerline/simulator";
import { fileStore } from "brokerline";
import { questrade } from "brokerline/questrade";
import fc from "fast-check";
import { expect, test } from "vitest";
import { scratchFolder } from "../../../../test/support/paths.js";
import { wireOptions, workers } from "./processes.js";

const KILLS = 200;
const KEY = "questrade/live/loopback";
/** Shorter than a lease, so that a lock which only times out counts as stuck. */
const LOCK_WAIT_MS = 8000;

test(`${KILLS} kills during a refresh leave the store readable and the lock free`, async () => {
  const [start, folder] = [await workers(), scratchFolder()];
  await using sim = await simulate("questrade", { time: "real" });
  const connect = () => questrade({ ...wireOptions(sim), store: fileStore({ folder }) });
  const logIn = async () => {
    sim.logIn();
    await using broker = connect();
    await broker.connect();
  };
  await logIn();
  let spare = start();

  async function refreshInChild(dieAtStep) {
    const child = await spare;
    spare = start();
    child.send({ task: "refresh", options: { ...wireOptions(sim), validate: "off" }, store: { folder }, dieAtStep });
    return child;
  }

  const unharmed = await refreshInChild(undefined);
  const steps = await unharmed.next();
  await unharmed.kill();

  const landed = { before: 0, in: 0, after: 0 };
  let holdingLock = 0;
  const points = fc.sample(fc.noBias(fc.nat(steps - 1)), { seed: 4, numRuns: KILLS });
  for (const point of points) {
    const refreshes = sim.counters.refreshes;
    const victim = await refreshInChild(point);
    expect(await victim.next(), "it dies before the refresh ends").toBeUndefined();
    expect(await victim.exited).toEqual([null, "SIGKILL"]);
    // A request that the victim had already sent is served before this one.
    await (await fetch(`${sim.url}/v1/time`)).text();

    const { link } = JSON.parse(await fileStore({ folder }).read(KEY));
    const wasSpent = sim.counters.refreshes > refreshes;
    const moment = sim.isUnspent(link.value.refreshToken) ? (wasSpent ? "after" : "before") : "in";
    const lock = readdirSync(folder).find((name) => name.endsWith(".lock"));
    if (lock && readdirSync(join(folder, lock)).length > 0) holdingLock++;
    landed[moment]++;

    await using survivor = connect();
    const renewal = survivor.session.refresh({ signal: AbortSignal.timeout(LOCK_WAIT_MS) });
    if (moment === "in") {
      expect(wasSpent).toBe(true);
      await expect(renewal).rejects.toMatchObject({
        code: "login_required",
        message: expect.stringContaining("may have spent the token"),
      });
      await logIn();
    } else await renewal;
    await using restarted = connect();
    await expect(restarted.accounts()).resolves.toHaveLength(1);
  }

  console.log(
    `Kills at ${new Set(points).size} of ${steps} steps: ${JSON.stringify(landed)}, ${holdingLock} holding the lock`,
  );
  await spare;
  expect(Math.min(...Object.values(landed))).toBeGreaterThanOrEqual(5);
  expect(holdingLock).toBeGreaterThan(KILLS / 2);
  expect(readdirSync(folder).filter((name) => /\.(tmp|lock)$/.test(name))).toEqual([]);
});
