import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { constants } from "node:os";
import type { Readable, Writable } from "node:stream";
import { BrokerError } from "brokerline";

const PASSED_ON = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const;
const GRACE_MS = 5000;

/** Copies `from` to `to`, and resolves once `prompt` has gone by, however it was cut into chunks. */
function relayUntil(prompt: Buffer, from: Readable, to: Writable): Promise<void> {
  from.pipe(to, { end: false });
  return new Promise((resolve) => {
    let tail = Buffer.alloc(0);
    const look = (chunk: Buffer): void => {
      const recent = Buffer.concat([tail, chunk]);
      tail = recent.subarray(-prompt.length);
      if (!recent.includes(prompt)) return;
      from.off("data", look);
      resolve();
    };
    from.on("data", look);
  });
}

/** A child program that shares our input, output and signals. */
export class Program {
  readonly prompted: Promise<void>;
  /** The exit code, by the shell's convention where a signal ended it. */
  readonly exited: Promise<number>;
  /** The exit code that stands for the last signal passed on, if any was. */
  signalExitCode: number | undefined;
  readonly #child: ChildProcessWithoutNullStreams;

  constructor([command = "", ...args]: readonly string[], prompt: string, env: NodeJS.ProcessEnv) {
    const child = spawn(command, args, { env });
    this.#child = child;
    const wanted = Buffer.from(prompt);
    this.prompted = Promise.race([
      relayUntil(wanted, child.stdout, process.stdout),
      relayUntil(wanted, child.stderr, process.stderr),
    ]);

    // A program may close its input or exit at any time; its exit code tells what matters.
    child.stdin.on("error", () => {});
    process.stdin.pipe(child.stdin, { end: false });
    const passOn = (signal: NodeJS.Signals): void => {
      this.signalExitCode = 128 + constants.signals[signal];
      child.kill(signal);
    };
    for (const signal of PASSED_ON) process.on(signal, passOn);

    this.exited = new Promise<number>((resolve, reject) => {
      child.on("error", (error) =>
        reject(new BrokerError("invalid_argument", `Cannot run ${JSON.stringify(command)}: ${error.message}`)),
      );
      child.on("exit", (code, signal) => resolve(code ?? 128 + (signal ? constants.signals[signal] : 0)));
    }).finally(() => {
      for (const signal of PASSED_ON) process.off(signal, passOn);
      process.stdin.destroy();
    });
  }

  /** The end of our own input is held back until now, or the program would see it in place of the code. */
  type(code: string): void {
    const { stdin } = this.#child;
    stdin.write(`${code}\n`);
    if (process.stdin.readableEnded) stdin.end();
    else process.stdin.once("end", () => stdin.end());
  }

  async stop(): Promise<void> {
    this.#child.kill();
    const force = setTimeout(() => this.#child.kill("SIGKILL"), GRACE_MS);
    await this.exited.finally(() => clearTimeout(force));
  }
}
