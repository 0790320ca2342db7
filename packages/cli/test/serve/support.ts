import { once } from "node:events";
import { createInterface } from "node:readline";
import { onTestFinished } from "vitest";
import { startCli } from "../../../../test/support/cli.js";

/** Runs `brokerline serve` with `folder` as its home, and waits until it listens. */
export async function startServe(folder, args, env = {}) {
  const child = startCli(["serve", ...args], { cwd: folder, env: { BROKERLINE_CONFIG_DIR: folder, ...env } });
  const output = { text: "" };
  for (const stream of [child.stdout, child.stderr]) {
    stream.on("data", (text) => {
      output.text += text;
    });
  }
  const exited = once(child, "close").then(([code]) => code);
  onTestFinished(() => child.kill() && exited);
  const failed = exited.then(() => Promise.reject(new Error(output.text)));
  const [line] = await Promise.race([once(createInterface(child.stdout), "line"), failed]);
  const facts = JSON.parse(line);
  const stop = (signal) => {
    process.kill(facts.pid, signal);
    return exited;
  };
  return { ...facts, output, stop };
}
