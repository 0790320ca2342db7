import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { ROOT } from "../../../../test/support/paths.js";
import { fileStore, redisStore } from "../../src/stores/index.js";

const WORKER = fileURLToPath(new URL("./worker.ts", import.meta.url));
const KILLS = Number(process.env.KILLS ?? 20);

/** Rotates one single-use token. */
async function tokenServer() {
  const broker = { live: "token-0", requests: 0, url: "" };
  const server = createServer((request, response) => {
    broker.requests++;
    if (request.url !== `/${broker.live}`) return void response.writeHead(400).end();
    broker.live = `token-${broker.requests}`;
    response.end(JSON.stringify({ refresh: broker.live, expiresAt: Date.now() + 1_800_000 }));
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  broker.url = `http://127.0.0.1:${server.address().port}`;
  return broker;
}

/** Resolves when the process has loaded. It starts its task on `go`. */
async function worker(task, options, broker, seed = "token-0") {
  const args = ["--import=tsx", WORKER, task, JSON.stringify(options), broker?.url ?? ""];
  const env = { ...process.env, SEED: seed };
  const child = spawn(process.execPath, args, { cwd: ROOT, env, stdio: ["pipe", "pipe", "inherit"] });
  const exited = once(child, "exit").then(([code]) => code);
  const kill = () => child.kill("SIGKILL") && exited;
  onTestFinished(async () => void (await kill()));
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  const line = async () => (await lines.next()).value;
  await line();
  return { go: () => child.stdin.end(), line, exited, kill };
}

const eight = (start) => Promise.all(Array.from({ length: 8 }, start));

/** What a store that processes share must survive. `newOptions` describes an empty store. */
export function acrossProcesses(newOptions) {
  function open(options) {
    const store = options.url ? redisStore(options) : fileStore(options);
    onTestFinished(() => store.close?.());
    return store;
  }

  test("8 processes with 50 calls each make one refresh, and exit by themselves", async () => {
    const [options, broker] = [newOptions(), await tokenServer()];
    const workers = await eight(() => worker("call", options, broker));
    for (const each of workers) each.go();
    expect(await Promise.all(workers.map((each) => each.line()))).toEqual(Array(8).fill("token-1"));
    expect(await Promise.all(workers.map((each) => each.exited))).toEqual(Array(8).fill(0));
    expect(broker.requests).toBe(1);
  });

  test("a living holder keeps the lock past its lease; once it is killed, 8 waiters lose no update", async () => {
    const options = newOptions();
    const holder = await worker("hold", options);
    holder.go();
    await holder.line();
    const workers = await eight(() => worker("count", options));
    for (const each of workers) each.go();
    await sleep(11_000);
    expect(await open(options).read("count")).toBeUndefined();
    await holder.kill();
    await Promise.all(workers.map((each) => each.exited));
    expect(await open(options).read("count")).toBe("160");
  });

  test(`${KILLS} kills during refreshes leave the store readable and the lock free`, async () => {
    const [options, broker] = [newOptions(), await tokenServer()];
    const store = open(options);
    let seed = broker.live;
    for (let kill = 0; kill < KILLS; kill++) {
      const victim = await worker("churn", options, broker, seed);
      victim.go();
      expect(await victim.line()).toBe("refreshed");
      await sleep((kill * 7) % 40);
      await victim.kill();
      // Sooner than any lease runs out.
      const stored = await store.withLock("toy/live", () => store.read("toy/live"), AbortSignal.timeout(8_000));
      const { link } = JSON.parse(stored);
      // Lets a request that was already on its way arrive.
      await sleep(20);
      if (link.value.refresh === broker.live) continue;
      expect(link.unanswered, "a token is lost only between its request and its write").toBe(true);
      seed = broker.live = `seed-${kill}`;
    }
  });
}
