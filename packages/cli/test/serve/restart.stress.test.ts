import { setTimeout as sleep } from "node:timers/promises";
import { simulate } from "@brokerline/simulator";
import { expect, onTestFinished, test, vi } from "vitest";
import { scratchFolder } from "../../../../test/support/paths.js";
import { restingOrder } from "../../../brokerline/test/contract/brokers.js";
import { callerOf, TOKEN } from "../../../server/test/support.js";
import { startServe } from "./support.js";

const until = (holds) => vi.waitUntil(holds, { timeout: 120_000, interval: 20 });

/** The binary over a gateway that outlives it. `start` runs it again on the same port. */
async function setUp(flags) {
  const sim = await simulate("ibkr", { time: "real", limits: false, tickMs: 0 });
  onTestFinished(() => sim.close());
  const folder = scratchFolder();
  const args = ["--broker", "ibkr", "--set", `gateway=${sim.url}`, "--trading", ...flags];
  const run = (port) => startServe(folder, [...args, "--port", port], { BROKERLINE_SIDECAR_TOKEN: TOKEN });
  const first = await run("0");
  const { call } = callerOf(first.url);
  const base = `/v1/accounts/${sim.accountId}`;
  const order = { ...restingOrder(sim), quantity: "200" };
  const place = (key) => call(`${base}/orders`, { method: "POST", body: order, headers: { "idempotency-key": key } });
  return { sim, first, call, place, path: `${base}/events/orders`, start: () => run(new URL(first.url).port) };
}

/** Polls as the manual says to, and notes a 412 as a gap. Pollers differ in their page size and their patience. */
function startPoller(call, path, start, index) {
  const poller = { seen: [], errors: [], isStopped: false };
  onTestFinished(() => {
    poller.isStopped = true;
  });
  void (async () => {
    for (let cursor = start; !poller.isStopped; ) {
      const reply = await call(`${path}?cursor=${cursor}&limit=${1 + (index % 25)}&wait=${index % 4 && 5}`).catch(
        () => {},
      );
      if (reply?.status === 200) {
        poller.seen.push(...reply.json.events);
        cursor = reply.json.cursor;
      } else if (reply?.status === 412) {
        poller.seen.push({ type: "gap", reason: "expired" });
        cursor = "oldest";
      } else {
        if (reply && ![204, 503].includes(reply.status)) poller.errors.push(reply.text);
        await sleep(250);
      }
    }
  })();
  return poller;
}

const filledOf = (event) => Number(event.order?.filledQuantity ?? 0);

/** Each fill is of one share, so an event that was lost, repeated or moved shows in the filled quantity. */
function faultsOf(seen) {
  const faults = [];
  let [filled, epoch, isAfterGap] = [0, undefined, false];
  for (const event of seen) {
    const isGap = event.type === "gap";
    if (epoch && event.epoch && isGap === (event.epoch === epoch)) faults.push(`a wrong epoch after ${filled}`);
    epoch = event.epoch;
    isAfterGap ||= isGap;
    if (isGap || filledOf(event) === 0) continue;
    // After a gap the broker tells how the order stands, which may be as it was.
    if (isAfterGap ? filledOf(event) < filled : filledOf(event) !== filled + 1)
      faults.push(`${filledOf(event)} after ${filled}`);
    [filled, isAfterGap] = [filledOf(event), false];
  }
  return faults;
}

test.each([
  ["with history", ["--history", "history.db"], "restarted"],
  ["without history", [], "expired"],
])(
  "%s, 100 pollers across a reconnect and a kill see each event once and in order, or a gap",
  async (_name, flags, restart) => {
    const { sim, first, call, place, path, start } = await setUp(flags);
    const { cursor } = (await call(`${path}?cursor=latest`)).json;
    const pollers = Array.from({ length: 100 }, (_, index) => startPoller(call, path, cursor, index));
    const { id } = (await place("k")).json;
    let total = 0;
    const fill = async (count) => {
      for (const end = total + count; total < end; total++) {
        sim.orders.fill(id, { quantity: 1 });
        await sleep(3);
      }
    };
    const allHave = (holds) => until(() => pollers.every(({ seen }) => seen.some(holds)));
    const allCaughtUp = () => allHave((event) => filledOf(event) === total);

    await fill(30);
    await allCaughtUp();
    sim.streams.drop();
    await fill(10);
    await allHave(({ reason }) => reason === "disconnected");
    await fill(30);
    await allCaughtUp();
    await Promise.all([fill(30), sleep(40).then(() => first.stop("SIGKILL"))]);
    await fill(10);
    await start();
    await allHave(({ reason }) => reason === restart);
    await fill(30);
    await allCaughtUp();

    for (const { seen, errors } of pollers) {
      expect([...errors, ...faultsOf(seen)]).toEqual([]);
      expect(seen.flatMap(({ reason }) => reason ?? [])).toEqual(["disconnected", restart]);
      expect(new Set(seen.map((event) => event.cursor)).size).toBe(seen.length);
    }
    if (flags.length === 0) return;
    // Whatever was shown before the kill is still there, unchanged.
    const { events } = (await call(`${path}?cursor=${cursor}&limit=1000`)).json;
    for (const { seen } of pollers) expect(seen).toEqual(events);
  },
);

test("after a kill, a finished key is replayed and one that was under way is found at the broker", async () => {
  const { sim, first, place, start } = await setUp(["--history", "history.db"]);
  const finished = await place("finished");
  sim.faults.inject({ kind: "stall", when: "after", effect: "write" });
  const cut = place("under-way").catch(() => "cut");
  await until(() => sim.orders.ledger.length === 2);
  await first.stop("SIGKILL");
  expect(await cut).toBe("cut");
  await start();
  expect((await place("finished")).text).toBe(finished.text);
  expect(await place("under-way")).toMatchObject({ status: 201, json: { id: sim.orders.ledger[1].id } });
  expect(sim.orders.ledger).toHaveLength(2);
});

test("SIGTERM lets an order under way have its reply", async () => {
  const { sim, first, place } = await setUp([]);
  sim.faults.inject({ kind: "delay", when: "after", effect: "write", ms: 1500 });
  const placing = place("k");
  await until(() => sim.orders.ledger.length === 1);
  expect(await first.stop("SIGTERM")).toBe(0);
  expect((await placing).status).toBe(201);
});
