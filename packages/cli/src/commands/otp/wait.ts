import { waitForCode } from "brokerline/otp";
import type { WaitFlags } from "./flags.js";
import { sourceFromEnvironment } from "./source.js";

export async function wait(flags: WaitFlags): Promise<void> {
  const code = await waitForCode(sourceFromEnvironment(flags), {
    timeoutMs: flags.timeout * 1000,
    send: () => process.stderr.write("Waiting for a one-time code.\n"),
  });
  process.stdout.write(`${code}\n`);
}
