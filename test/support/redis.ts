import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";

export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

function launch(args) {
  const server = spawn("redis-server", args, { stdio: ["ignore", "pipe", "inherit"] });
  return new Promise((resolve, reject) => {
    let output = "";
    server.stdout.on("data", (chunk) => {
      output += chunk;
      if (output.includes("Ready to accept connections")) resolve(server);
    });
    server.on("error", (cause) => reject(new Error("redis-server is needed: apt-get install redis-server", { cause })));
    server.on("exit", () => reject(new Error(`redis-server ended:\n${output}`)));
  });
}

/** Starts a real redis-server on loopback. Its data survives `kill` and `restart`, and `close` removes it. */
export async function startRedis({ password = "" } = {}) {
  const folder = mkdtempSync(join(tmpdir(), "brokerline-redis-"));
  const port = await freePort();
  const settings = { bind: "127.0.0.1", port, dir: folder, save: "", appendonly: "yes", requirepass: password };
  const args = Object.entries(settings).flatMap(([name, value]) => [`--${name}`, String(value)]);
  let server = await launch(args);
  const kill = async () => {
    if (server.exitCode === null && server.signalCode === null && server.kill("SIGKILL")) await once(server, "exit");
  };
  return {
    url: `redis://${password && `:${password}@`}127.0.0.1:${port}`,
    port,
    kill,
    async restart() {
      await kill();
      server = await launch(args);
    },
    async close() {
      await kill();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
