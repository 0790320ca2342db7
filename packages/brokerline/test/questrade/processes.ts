import { simulate } from "@brokerline/simulator";
import { fileStore, redisStore } from "brokerline";
import { questrade } from "brokerline/questrade";
import { expect, onTestFinished } from "vitest";
import { systemClock } from "../../src/core/clock.js";
import { workersOf } from "../support/workers.js";

export const workers = () => workersOf(new URL("./worker.ts", import.meta.url));

/** The part of a simulation's options that can be sent to another process. */
export const wireOptions = ({ options: { baseUrl, refreshToken } }) => ({ baseUrl, refreshToken });

/** Hears each request to the token endpoint as it arrives, through a fault that never matches. */
function onTokenRequest(sim, listener) {
  const match = ({ path }) => {
    if (path === "/oauth2/token") listener();
    return false;
  };
  sim.faults.inject({ kind: "delay", match });
}

export const EXPIRIES = [
  ["has expired by its own time", 31 * 60_000],
  ["looks valid but is refused", 0],
];

/** Runs 8 processes of 50 calls each, with every default and the broker's limits on. Returns the number of 429s. */
export async function eightProcesses(storeOptions, sessionAgeMs) {
  const start = await workers();
  await using sim = await simulate("questrade", { time: "real" });
  const store = storeOptions.url ? redisStore(storeOptions) : fileStore(storeOptions);
  onTestFinished(() => store.close?.());
  const clock = { ...systemClock, now: () => Date.now() - sessionAgeMs };
  const earlier = questrade({ ...wireOptions(sim), store, clock });
  await earlier.connect();
  await earlier.close();
  sim.expireSession();
  let tokenRequests = 0;
  onTokenRequest(sim, () => tokenRequests++);

  const children = await Promise.all(Array.from({ length: 8 }, start));
  const began = Date.now();
  for (const child of children) child.send({ task: "call", options: wireOptions(sim), store: storeOptions });
  const outcomes = await Promise.all(children.map((child) => child.next()));
  console.log(`400 calls took ${Date.now() - began} ms, and ${sim.counters.rateLimited} requests drew a 429`);

  expect(outcomes.flat()).toEqual(Array(400).fill(sim.accountId));
  expect(await Promise.all(children.map((child) => child.exited))).toEqual(Array(8).fill([0, null]));
  expect(tokenRequests).toBe(1);
  return sim.counters.rateLimited;
}
