import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { simulate } from "@brokerline/simulator";
import { expect, onTestFinished } from "vitest";
import { scratchFolder } from "../../support/paths.js";

const SERVE = fileURLToPath(new URL("../drivers/serve.py", import.meta.url));

/** Clients in other processes live in wall time. Prices move only when a test ticks them. */
export async function simulateForPeer(name, settings = {}) {
  const sim = await simulate(name, { time: "real", tickMs: 0, check: true, ...settings });
  onTestFinished(() => sim.close());
  return sim;
}

/** Polls until an assertion holds. */
export const eventually = (read) => expect.poll(read, { timeout: 30_000, interval: 100 });

/** No proxy and no setting of the developer's reaches a client, and it writes only to `folder`. */
export function sandbox() {
  const folder = scratchFolder();
  return { cwd: folder, env: { PATH: process.env.PATH, HOME: folder, TMPDIR: folder } };
}

/** Starts `drivers/<driver>.py` under the guard. `call` runs one of its functions. */
export const startPeer = (python: string, driver: string) => serve(python, ["-B", SERVE, driver]);

/** The same for `drivers/<driver>.mjs`, which loads its client from `folder`. */
export const startNodePeer = (folder: string, driver: string) =>
  serve(process.execPath, [SERVE.replace(/py$/, "mjs"), driver, folder]);

function serve(command: string, values: string[]) {
  const child = spawn(command, values, sandbox());
  const closed = once(child, "close");
  const replies = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  let printed = "";
  child.stderr.on("data", (text) => {
    printed += text;
  });
  child.stdin.on("error", () => {});
  onTestFinished(async () => {
    child.kill("SIGKILL");
    await closed;
  });

  async function call(name: string, ...values: unknown[]) {
    child.stdin.write(`${JSON.stringify([name, ...values])}\n`);
    const { value: line, done } = await replies.next();
    if (done) throw new Error(`The driver has ended: ${await closed}\n${printed}`);
    const { result, error, refused } = JSON.parse(line);
    if (refused.length > 0) throw new Error(`The client tried to reach ${refused.join(", ")}`);
    if (error) throw new Error(`${error}\n${printed.slice(-2000)}`);
    return result;
  }

  /** Waits for a stream to deliver an event of that kind with these fields. */
  const receives = (kind: string, fields: object) =>
    eventually(() => call("received", kind)).toContainEqual(containing(fields));
  return { call, receives };
}

function containing(value) {
  if (value?.constructor !== Object) return value;
  return expect.objectContaining(
    Object.fromEntries(Object.entries(value).map(([key, part]) => [key, containing(part)])),
  );
}
