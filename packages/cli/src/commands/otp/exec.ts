import { BrokerError } from "brokerline";
import { waitForCode } from "brokerline/otp";
import type { WaitFlags } from "./flags.js";
import { Program } from "./program.js";
import { environmentWithoutSources, sourceFromEnvironment } from "./source.js";

export interface ExecFlags extends WaitFlags {
  readonly prompt: string;
}

export async function exec(command: string[], { prompt, ...flags }: ExecFlags): Promise<void> {
  if (!prompt) throw new BrokerError("invalid_argument", "--prompt must not be empty");
  const ended = new AbortController();
  let program: Program | undefined;
  const start = (): Promise<void> => {
    program = new Program(command, prompt, environmentWithoutSources());
    const abort = (): void => ended.abort();
    program.exited.then(abort, abort);
    return program.prompted;
  };

  try {
    const options = { send: start, timeoutMs: flags.timeout * 1000, signal: ended.signal };
    const code = await waitForCode(sourceFromEnvironment(flags), options);
    program?.type(code);
  } catch (error) {
    if (!ended.signal.aborted) {
      await program?.stop();
      throw error;
    }
  }
  process.exitCode = await program?.exited;
}
