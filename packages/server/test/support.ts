import { mkdtempSync, rmSync } from "node:fs";
import { connect } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { startSidecar } from "@brokerline/server";
import { onTestFinished } from "vitest";
import { restingOrder, startAny } from "../../brokerline/test/contract/brokers.js";

export const TOKEN = "a-token-for-tests-only";

export function temporaryFile(name) {
  const folder = mkdtempSync(join(tmpdir(), "sidecar-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return join(folder, name);
}

/** A caller that has the token. `call` reads the whole reply; `open` does not. */
export function callerOf(url, token = TOKEN) {
  const open = (path, { body, headers, ...init } = {}) =>
    fetch(url + path, {
      ...init,
      body: [Object, Array].includes(body?.constructor) ? JSON.stringify(body) : body,
      headers: { authorization: `Bearer ${token}`, ...headers },
      redirect: "manual",
    });
  const call = async (path, init = {}) => {
    const response = await open(path, init);
    const text = await response.text();
    const isJson = text && response.headers.get("content-type")?.includes("json");
    return { status: response.status, headers: response.headers, text, json: isJson ? JSON.parse(text) : undefined };
  };
  return { open, call };
}

/** The sidecar's time, which moves only when told to. The simulator's is a separate one. */
export function manualClock() {
  let now = Date.UTC(2030, 0, 7);
  const timers = new Set();
  return {
    now: () => now,
    timer(ms, callback) {
      const timer = { at: now + ms, ms, callback };
      timers.add(timer);
      return () => timers.delete(timer);
    },
    hasTimer: (ms) => [...timers].some((timer) => timer.ms === ms),
    advance(ms) {
      now += ms;
      for (const timer of [...timers]) if (timer.at <= now && timers.delete(timer)) timer.callback();
    },
  };
}

/** A simulator, a client of it, and a sidecar over that. `again` starts another sidecar over the same client. */
export async function serve(
  name = "schwab",
  { sim: simulated = {}, client = {}, wrap = (broker) => broker, ...settings } = {},
) {
  const { sim, broker, account } = await startAny(name, { sim: simulated, client });
  const clock = manualClock();
  const base = `/v1/accounts/${encodeURIComponent(account)}`;
  const order = restingOrder(sim);
  const again = async (more = {}) => {
    const sidecar = await startSidecar({ broker: wrap(broker), token: TOKEN, clock, ...settings, ...more });
    onTestFinished(() => sidecar.close());
    const caller = callerOf(sidecar.url);
    const place = (key, body = order, init = {}) =>
      caller.call(`${base}/orders`, { method: "POST", body, headers: key ? { "idempotency-key": key } : {}, ...init });
    return { sidecar, ...caller, place };
  };
  return { sim, broker, account, base, order, clock, again, ...(await again()) };
}

/** Moves the simulator's time while a reply is awaited, for a feed that is live only with its first heartbeat. */
export async function whileTimePasses(sim, reply) {
  let isAwaited = true;
  const awaited = reply.finally(() => {
    isAwaited = false;
  });
  while (isAwaited) await sim.clock.advance(250);
  return awaited;
}

/** Holds `placeOrder` back until `release()`. Pass `wrap` to `serve`. */
export function heldOrders() {
  const held = { arrived: 0, signals: [] };
  const released = new Promise((resolve) => Object.assign(held, { release: resolve }));
  held.wrap = (broker) => ({
    ...broker,
    async placeOrder(account, order, options) {
      held.arrived++;
      await released;
      return broker.placeOrder(account, order, options);
    },
  });
  return held;
}

/** Sends a request exactly as it is spelled, which no HTTP client would. */
export function sendAsSpelled(url, line, headers = {}, body = "") {
  const { host, hostname, port } = new URL(url);
  const all = {
    host,
    authorization: `Bearer ${TOKEN}`,
    connection: "close",
    "content-length": body.length,
    ...headers,
  };
  const lines = Object.entries(all).flatMap(([name, value]) => (value === undefined ? [] : `${name}: ${value}\r\n`));
  return new Promise((resolve, reject) => {
    let text = "";
    const socket = connect(Number(port), hostname).setEncoding("utf8").on("error", reject);
    socket.on("data", (chunk) => {
      text += chunk;
    });
    socket.on("close", () => resolve({ status: Number(text.split(" ")[1]), text }));
    socket.write(`${line} HTTP/1.1\r\n${lines.join("")}\r\n${body}`);
  });
}

/** The blocks of a stream of server-sent events, each as its fields. A comment is the field `""`. */
export async function* messagesOf(response) {
  let rest = "";
  for await (const text of response.body.pipeThrough(new TextDecoderStream())) {
    const blocks = (rest + text).split("\n\n");
    rest = blocks.pop();
    for (const block of blocks)
      yield Object.fromEntries(block.split("\n").map((line) => /^(.*?): (.*)$/.exec(line).slice(1)));
  }
}
