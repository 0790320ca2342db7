import type { Readable, Writable } from "node:stream";

export type Output = Writable & { readonly isTTY?: boolean; readonly columns?: number; readonly rows?: number };

/** What a command has of its process. */
export interface Io {
  readonly stdin: Readable & { readonly isTTY?: boolean };
  readonly stdout: Output;
  readonly stderr: Output;
  readonly cwd: string;
  /** Aborts on SIGINT or SIGTERM. From the first call on, those no longer end the process: the command must. */
  interruption(): AbortSignal;
  /** For a command that ends without an error, and not with 0. */
  exitCode?: number | undefined;
  /** While true, a second interruption ends the process at once. */
  mayQuit?: boolean | undefined;
}

/** Launchers such as npx pass on a signal that the process also got itself. */
const ECHO_MS = 500;

export function processIo(): Io {
  let interrupted: AbortController | undefined;
  let firstAt: number | undefined;
  const onSignal = (): void => {
    firstAt ??= Date.now();
    if (io.mayQuit && Date.now() - firstAt > ECHO_MS) process.exit(130);
    interrupted?.abort();
  };
  // A failed write is reported to its callback. Unheard, the event would end the process with a stack trace.
  for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});
  const io: Io = {
    get stdin() {
      return process.stdin;
    },
    stdout: process.stdout,
    stderr: process.stderr,
    cwd: process.cwd(),
    interruption() {
      if (!interrupted) for (const name of ["SIGINT", "SIGTERM"]) process.on(name, onSignal);
      interrupted ??= new AbortController();
      return interrupted.signal;
    },
  };
  return io;
}

/** Resolves once the text has gone out, so a slow reader slows the command. Rejects with EPIPE when it has left. */
export function write(output: Output, text: string | Uint8Array): Promise<void> {
  return new Promise((resolve, reject) => output.write(text, (error) => (error ? reject(error) : resolve())));
}

/** Resolves at the first SIGINT or SIGTERM. */
export function untilInterrupted(io: Io): Promise<void> {
  const signal = io.interruption();
  return new Promise((resolve) => (signal.aborted ? resolve() : signal.addEventListener("abort", () => resolve())));
}
