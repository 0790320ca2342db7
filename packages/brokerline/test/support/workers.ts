import { fork } from "node:child_process";
import { on, once } from "node:events";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { expect, onTestFinished } from "vitest";
import { ROOT, scratchFolder } from "../../../../test/support/paths.js";

/** Bundles the worker once, since it then starts several times as fast as under tsx. Returns what starts one. */
export async function workersOf(source) {
  const outfile = join(scratchFolder(), "worker.mjs");
  const entryPoints = [fileURLToPath(source)];
  const settings = { bundle: true, packages: "external", platform: "node", format: "esm" } as const;
  await build({ ...settings, entryPoints, outfile, tsconfig: join(ROOT, "tsconfig.json") });
  const living = new Set();
  onTestFinished(() => Promise.all([...living].map((kill) => kill())).then(() => {}));

  return async () => {
    const child = fork(outfile, { execArgv: [], serialization: "advanced" });
    const exited = once(child, "exit");
    const messages = on(child, "message", { close: ["disconnect"] });
    const next = async () => (await messages.next()).value?.[0];
    const kill = () => {
      living.delete(kill);
      child.kill("SIGKILL");
      return exited;
    };
    living.add(kill);
    expect(await next()).toBe("loaded");
    return { send: (message) => child.send(message), next, exited, kill };
  };
}
