import { scrypt } from "node:crypto";
import { readFile } from "node:fs/promises";
import { SimulatedClock, simulate } from "@brokerline/simulator";
import { describe, expect, it } from "vitest";
import { call } from "./support.js";

const frozen = () => new SimulatedClock({ time: "frozen", start: 0 });

describe("the simulated clock", () => {
  it("fires timers in order, each at its own time, and none that was cancelled", async () => {
    const clock = frozen();
    const fired = [];
    const note = (name) => () => fired.push([name, clock.now()]);
    clock.timer(30, note("late"));
    clock.timer(10, () => clock.timer(5, note("nested")));
    clock.timer(30, note("later"));
    clock.timer(20, note("cancelled"))();
    clock.timer(101, note("beyond"));
    await Promise.all([clock.advance(60), clock.advance(40)]);
    expect(fired).toEqual([
      ["nested", 15],
      ["late", 30],
      ["later", 30],
    ]);
    expect([clock.now(), clock.pendingTimers]).toEqual([100, 1]);
  });

  it("skips ahead for a sleep, and never for a timer", async () => {
    const clock = frozen();
    clock.timer(7_200_000, () => {});
    await clock.settle();
    expect(clock.now()).toBe(0);
    await clock.sleep(3_600_000);
    await clock.settle();
    expect([clock.now(), clock.pendingTimers]).toEqual([3_600_000, 1]);
  });

  it("rejects an aborted sleep with the reason, and does not skip for it", async () => {
    const clock = frozen();
    const controller = new AbortController();
    const sleeping = clock.sleep(1000, controller.signal);
    controller.abort(new Error("Stop"));
    await expect(sleeping).rejects.toThrow("Stop");
    await clock.settle();
    expect([clock.now(), clock.pendingTimers]).toEqual([0, 0]);
  });

  it("lets a TLS round trip on a new connection finish before its deadline", async () => {
    await using sim = await simulate("ibkr", { time: "frozen", https: true });
    const results = [];
    const keepAlive = async () => {
      const cancel = sim.clock.timer(1, () => results.push("deadline"));
      results.push((await call(`${sim.url}/v1/api/tickle`, { method: "POST", rejectUnauthorized: false })).status);
      cancel();
      sim.clock.timer(60_000, keepAlive);
    };
    sim.clock.timer(60_000, keepAlive);
    await sim.clock.advance(20 * 60_000);
    expect(results).toEqual(Array(20).fill(200));
  });

  it.each([
    ["a file read", () => readFile(new URL(import.meta.url))],
    ["thread-pool crypto", () => new Promise((resolve) => scrypt("a", "b", 32, resolve))],
    ["work that it was told of", (clock) => clock.hold(new Promise((resolve) => setTimeout(resolve, 20)))],
  ])("waits for %s", async (_name, work) => {
    const clock = frozen();
    let endedAt = -1;
    clock.timer(10, async () => {
      await work(clock);
      endedAt = clock.now();
    });
    await clock.advance(1000);
    expect(endedAt).toBe(10);
  });

  it("steps the wall clock without moving timers", async () => {
    const clock = frozen();
    const fired = [];
    clock.timer(100, () => fired.push(clock.now()));
    clock.jump(5000);
    await clock.advance(99);
    clock.jump(-6000);
    await clock.advance(1);
    expect(fired).toEqual([-900]);
  });

  it("follows wall time when flowing, and skips on top of it", async () => {
    const clock = new SimulatedClock();
    await new Promise((resolve) => clock.timer(5, resolve));
    await clock.sleep(86_400_000);
    expect(clock.now() - Date.now()).toBeGreaterThan(86_000_000);
  });

  it("does not skip in real time", async () => {
    const clock = new SimulatedClock({ time: "real" });
    await clock.sleep(20);
    expect(clock.now()).toBeLessThanOrEqual(Date.now());
  });

  it("refuses to run backwards, and an unknown mode", async () => {
    await expect(frozen().advance(-1)).rejects.toThrow("jump()");
    expect(() => new SimulatedClock({ time: "fast" })).toThrow("flowing");
  });
});
