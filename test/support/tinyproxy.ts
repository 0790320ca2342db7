import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { freePort } from "./redis.js";

/** Starts a real tinyproxy on loopback. It serves the address `client` only, and its connections leave from `exit`. */
export async function startTinyproxy({ client, exit }) {
  const folder = mkdtempSync(join(tmpdir(), "brokerline-tinyproxy-"));
  const [port, file] = [await freePort(), join(folder, "tinyproxy.conf")];
  const lines = [`Port ${port}`, "Listen 127.0.0.1", `Allow ${client}`, `Bind ${exit}`, "BasicAuth trader made-up"];
  writeFileSync(file, `${lines.join("\n")}\nTimeout 600\nLogLevel Info\n`);
  const server = spawn("tinyproxy", ["-d", "-c", file], { stdio: ["ignore", "pipe", "inherit"] });
  await new Promise((resolve, reject) => {
    server.stdout.on("data", (chunk) => String(chunk).includes("Accepting connections") && resolve(undefined));
    server.on("error", (cause) => reject(new Error("tinyproxy is needed: apt-get install tinyproxy-bin", { cause })));
    server.on("exit", () => reject(new Error("tinyproxy ended")));
  });
  return {
    url: `http://trader:made-up@127.0.0.1:${port}`,
    async close() {
      if (server.kill("SIGKILL")) await once(server, "exit");
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
