import { createInterface, type Interface } from "node:readline";
import { BrokerError } from "brokerline";
import type { Io } from "./io.js";

export interface AskOptions {
  /** Nothing that is typed is shown. */
  readonly secret?: boolean | undefined;
  readonly signal?: AbortSignal | undefined;
}

export const interrupted = (): BrokerError => new BrokerError("aborted", "Interrupted");

/** Asks on standard error. Answers come from the terminal, or a line each from a pipe. */
export class Prompter {
  readonly #io: Io;
  #piped: { reader: Interface; lines: AsyncIterator<string> } | undefined;

  constructor(io: Io) {
    this.#io = io;
  }

  get isInteractive(): boolean {
    return this.#io.stdin.isTTY === true;
  }

  /** Resolves with nothing at the end of the input. Ctrl-C throws `aborted`. */
  ask(question: string, options: AskOptions = {}): Promise<string | undefined> {
    const signal = options.signal ?? this.#io.interruption();
    if (signal.aborted) return Promise.reject(interrupted());
    return this.isInteractive ? this.#fromTerminal(question, options.secret, signal) : this.#fromPipe(signal);
  }

  async confirm(question: string): Promise<boolean> {
    return /^y(es)?$/i.test((await this.ask(`${question} [y/N] `))?.trim() ?? "");
  }

  close(): void {
    this.#piped?.reader.close();
  }

  #fromTerminal(question: string, secret: boolean | undefined, signal: AbortSignal): Promise<string | undefined> {
    const { stdin, stderr } = this.#io;
    const output = secret ? undefined : stderr;
    const reader = createInterface({ input: stdin, output, terminal: true, prompt: question, historySize: 0, signal });
    if (secret) stderr.write(question);
    else reader.prompt();
    return new Promise((resolve, reject) => {
      let answer: string | undefined;
      let isInterrupted = false;
      reader.once("line", (line) => {
        answer = line;
        reader.close();
      });
      reader.once("SIGINT", () => {
        isInterrupted = true;
        reader.close();
      });
      reader.once("close", () => {
        if (secret || answer === undefined) stderr.write("\n");
        if (isInterrupted || signal.aborted) reject(interrupted());
        else resolve(answer);
      });
    });
  }

  async #fromPipe(signal: AbortSignal): Promise<string | undefined> {
    if (!this.#piped) {
      const reader = createInterface({ input: this.#io.stdin, terminal: false, crlfDelay: Infinity });
      this.#piped = { reader, lines: reader[Symbol.asyncIterator]() };
    }
    const close = (): void => this.close();
    signal.addEventListener("abort", close);
    const { value } = await this.#piped.lines.next().finally(() => signal.removeEventListener("abort", close));
    if (signal.aborted) throw interrupted();
    return value?.replace(/^\ufeff/, "");
  }
}
