import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PassThrough, Writable } from "node:stream";
import { onTestFinished, vi } from "vitest";
import { writeDotenv } from "../src/commands/simulator/serve.js";
import { startStage } from "../src/commands/simulator/stage.js";
import { run } from "../src/run.js";

export function until(holds) {
  return vi.waitFor(() => holds() || Promise.reject(new Error(`Still false: ${holds}`)), {
    timeout: 20_000,
    interval: 5,
  });
}

/** Standard output and standard error, and what has been written to each. */
export function recordedOutputs(terminal) {
  const seen = { stdout: "", stderr: "" };
  const output = (name) => {
    const write = (chunk, _, done) => {
      seen[name] += chunk;
      done();
    };
    return Object.assign(new Writable({ write }), { isTTY: terminal });
  };
  return { seen, stdout: output("stdout"), stderr: output("stderr") };
}

/** A user with an empty working folder and config folder, who runs commands in this process. */
export function user() {
  const cwd = mkdtempSync(join(tmpdir(), "brokerline-cli-"));
  const configFolder = join(cwd, "config");
  for (const name of Object.keys(process.env)) if (name.startsWith("BROKERLINE_")) vi.stubEnv(name, undefined);
  vi.stubEnv("BROKERLINE_CONFIG_DIR", configFolder);
  onTestFinished(() => {
    vi.unstubAllEnvs();
    rmSync(cwd, { recursive: true, force: true });
  });

  function start(line, { input, terminal = false }: { input?: string | Buffer; terminal?: boolean } = {}) {
    const { seen, ...outputs } = recordedOutputs(terminal);
    const stdin = Object.assign(new PassThrough(), { isTTY: terminal });
    if (input !== undefined) stdin.end(input);
    const ctrlC = new AbortController();
    const io = { stdin, ...outputs, cwd, interruption: () => ctrlC.signal };
    const ended = run(typeof line === "string" ? line.split(" ") : line, io).then((code) => ({
      code,
      ...seen,
      get json() {
        if (code !== 0 && !seen.stdout) throw new Error(seen.stderr);
        return JSON.parse(seen.stdout);
      },
      get error() {
        return JSON.parse(seen.stderr.trim().split("\n").at(-1) ?? "").error;
      },
    }));
    let answered = 0;
    const answer = async (question, keys) => {
      await until(() => seen.stderr.includes(question, answered));
      answered = seen.stderr.length;
      stdin.write(keys);
    };
    return { seen, stdin, ended, answer, interrupt: () => ctrlC.abort() };
  }

  const configFile = join(configFolder, "config.json");
  const saveConfig = (content) => {
    mkdirSync(configFolder, { recursive: true });
    const isText = typeof content === "string" || Buffer.isBuffer(content);
    writeFileSync(configFile, isText ? content : JSON.stringify({ version: 1, ...content }), { mode: 0o600 });
  };
  const saveDotenv = (content) => writeFileSync(join(cwd, ".env"), content);
  return {
    cwd,
    configFile,
    saveConfig,
    saveDotenv,
    start,
    cli: (line, options = {}) => start(line, { input: "", ...options }).ended,
  };
}

/** A user whose commands all reach one running simulator, as they would reach `brokerline simulate`. */
export async function customerOf(name, settings = {}) {
  const me = user();
  const stage = await startStage(name, { time: "real", limits: false, ...settings });
  onTestFinished(() => stage.close());
  const dotenv = writeDotenv(name, stage, me.cwd);
  const aimed = (line) => [...(typeof line === "string" ? line.split(" ") : line), "--dotenv", dotenv];
  return {
    ...me,
    sim: stage.simulation,
    mail: stage.mail,
    dotenv,
    start: (line, options = {}) => me.start(aimed(line), options),
    cli: (line, options = {}) => me.cli(aimed(line), options),
  };
}
