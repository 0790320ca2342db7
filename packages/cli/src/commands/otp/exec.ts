import { BrokerError } from "brokerline";
import { waitForCode } from "brokerline/otp";
import { SOURCE_NAMES } from "../../profile/common.js";
import type { Io } from "../../shell/io.js";
import type { WaitFlags } from "./flags.js";
import { Program } from "./program.js";
import { onTerminal, passKeysThrough } from "./terminal.js";
import { configuredSource } from "./wait.js";

export interface ExecFlags extends WaitFlags {
  readonly prompt: string;
  readonly tty?: boolean;
}

/** A program that is given one code has no need of the mailbox's password. */
function environmentWithoutSources(): NodeJS.ProcessEnv {
  const ofSource = new RegExp(`^BROKERLINE_(${SOURCE_NAMES.join("|")})_`, "i");
  return Object.fromEntries(Object.entries(process.env).filter(([variable]) => !ofSource.test(variable)));
}

export async function exec(command: string[], { prompt, tty, ...flags }: ExecFlags, io: Io): Promise<void> {
  if (!prompt) throw new BrokerError("invalid_argument", "--prompt must not be empty");
  const commandLine = tty ? onTerminal(command, process.env.SHELL) : command;
  const ended = new AbortController();
  let program: Program | undefined;
  const start = (): Promise<void> => {
    program = new Program(commandLine, prompt, environmentWithoutSources());
    if (tty) passKeysThrough();
    const abort = (): void => ended.abort();
    program.exited.then(abort, abort);
    return program.prompted;
  };

  try {
    const options = { send: start, timeoutMs: flags.timeout * 1000, signal: ended.signal };
    const code = await waitForCode(configuredSource(flags, io), options);
    program?.type(code);
  } catch (error) {
    if (!ended.signal.aborted) {
      await program?.stop();
      throw error;
    }
  }
  const exitCode = await program?.exited;
  // `script` reports success when a signal makes it end the program.
  io.exitCode = tty && exitCode === 0 ? (program?.signalExitCode ?? 0) : exitCode;
}
