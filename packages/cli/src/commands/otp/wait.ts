import { type OtpSource, waitForCode } from "brokerline/otp";
import { resolveSource } from "../../profile/resolve.js";
import { sourceOf } from "../../profile/source.js";
import type { Io } from "../../shell/io.js";
import type { WaitFlags } from "./flags.js";

export function configuredSource({ profile, dotenv, source, timeout: _, ...filters }: WaitFlags, io: Io): OtpSource {
  return sourceOf(resolveSource({ profile, dotenv }, io), source, filters);
}

export async function wait(flags: WaitFlags, io: Io): Promise<void> {
  const code = await waitForCode(configuredSource(flags, io), {
    timeoutMs: flags.timeout * 1000,
    send: () => io.stderr.write("Waiting for a one-time code.\n"),
  });
  io.stdout.write(`${code}\n`);
}
