// One process of the tests in processes.ts: worker.ts <task> <store options as JSON> [the broker's URL]
import { once } from "node:events";
import { createContext } from "../../src/client/context.js";
import { BrokerError } from "../../src/core/errors.js";
import { SessionManager } from "../../src/session/manager.js";
import { fileStore, redisStore } from "../../src/stores/index.js";

const [task, json, broker] = process.argv.slice(2);
const options = JSON.parse(json);
const store = options.url ? redisStore(options) : fileStore(options);

const manager = new SessionManager(
  createContext("toy", {}),
  {
    environment: "live",
    seed: { refresh: process.env.SEED, expiresAt: 0 },
    isSession: (value) => typeof value?.refresh === "string",
    secrets: ({ refresh }) => [refresh],
    expiresAt: (session) => session.expiresAt,
    async refresh({ refresh }) {
      const reply = await fetch(`${broker}/${refresh}`);
      if (!reply.ok) throw new BrokerError("login_required", "The token is spent");
      return reply.json();
    },
  },
  store,
);

const tasks = {
  async call() {
    const sessions = await Promise.all(Array.from({ length: 50 }, () => manager.current()));
    console.log([...new Set(sessions.map(({ refresh }) => refresh))].join());
  },
  async count() {
    for (let turn = 0; turn < 20; turn++) {
      await store.withLock("count", async () =>
        store.write("count", String(Number((await store.read("count")) ?? 0) + 1)),
      );
    }
  },
  hold: () =>
    store.withLock("count", () => {
      console.log("holding");
      return new Promise(() => setInterval(() => {}, 1000));
    }),
  async churn() {
    await manager.control.refresh();
    console.log("refreshed");
    for (;;) await manager.control.refresh();
  },
};

console.log("ready");
await once(process.stdin.resume(), "end");
await tasks[task]();
