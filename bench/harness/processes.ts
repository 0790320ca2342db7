import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import type { Served, ServerSettings } from "../servers/broker.js";
import { PROJECT } from "./workspace.js";

const LONGEST_RUN_MS = 180_000;

/** Runs Node.js in the project, and returns what it prints. */
export function node(...args: string[]): Promise<string> {
  return new Promise((resolve, reject) => {
    execFile(process.execPath, args, { cwd: PROJECT, timeout: LONGEST_RUN_MS }, (error, stdout, stderr) => {
      if (!error) return resolve(stdout);
      const output = `${stderr}${stdout}`.trim();
      const cause = /^\w*Error.*/m.exec(output)?.[0] ?? output.slice(0, 300);
      reject(new Error(error.killed ? `no result in ${LONGEST_RUN_MS / 1000} s` : cause));
    });
  });
}

/** Runs a file of probes/ in a fresh process. It takes JSON as its argument, and prints JSON. */
export async function probe<Result>(name: string, input: object): Promise<Result> {
  return JSON.parse(await node("--expose-gc", `probes/${name}.js`, JSON.stringify(input)));
}

/** Serves a broker from a process of its own for as long as `work` takes. */
export async function withServer<Result>(
  settings: ServerSettings,
  work: (server: Served) => Promise<Result>,
): Promise<Result> {
  const args = ["servers/broker.js", JSON.stringify(settings)];
  const server = spawn(process.execPath, args, { cwd: PROJECT, stdio: ["pipe", "pipe", "inherit"] });
  const exited = once(server, "exit");
  try {
    for await (const line of createInterface(server.stdout)) return await work(JSON.parse(line));
    throw new Error("the server did not start");
  } finally {
    server.kill();
    await exited;
  }
}
