import { resolve } from "node:path";
import { type SidecarOptions, startSidecar } from "@brokerline/server";
import type { Broker, Logger } from "brokerline";
import { definitionOf } from "../../profile/brokers.js";
import { configError } from "../../profile/errors.js";
import { type OpenedBroker, openBroker } from "../../profile/open.js";
import { nameOf, withProfiles } from "../../profile/several.js";
import { warn } from "../../shell/failure.js";
import { type Io, untilInterrupted } from "../../shell/io.js";
import { jsonText, plainText } from "../../shell/text.js";
import type { ServeFlags } from "./flags.js";
import { findToken } from "./token.js";

function gatewayLogin({ profile, options }: OpenedBroker, port: number | undefined): SidecarOptions["gatewayLogin"] {
  if (port === undefined) return undefined;
  const gateway = definitionOf(profile.broker).gatewayOf?.(options);
  if (gateway !== undefined) return { gateway, port };
  throw configError("--gateway-login is for a broker that is reached through its gateway", "Leave the flag out.");
}

/** Nobody is watching a server when it fails, so its warnings carry their cause. */
function withCauses(logger: Logger | undefined, io: Io): Logger | undefined {
  const notice: Logger["warn"] = (message, { error, requestId } = {}) =>
    warn(io, [message, requestId, error].filter(Boolean).join(": "));
  return logger && { ...logger, warn: notice, error: notice };
}

/** One line of JSON for a program that started the sidecar, and a short list for a person. */
function announce({ stdout }: Io, facts: Readonly<Record<string, unknown>>): void {
  const known = Object.entries(facts).filter(([, value]) => value !== undefined);
  const lines = stdout.isTTY
    ? known.map(([name, value]) => `${name.padEnd(10)} ${plainText(String(value))}`)
    : [jsonText(facts)];
  stdout.write(`${lines.join("\n")}\n`);
}

async function serveOpened(
  opened: OpenedBroker,
  others: Record<string, Broker>,
  flags: ServeFlags,
  io: Io,
): Promise<void> {
  const { broker, trading, options } = opened;
  const { token, tokenFile } = findToken(flags.tokenFile, io);
  const interrupted = untilInterrupted(io);
  const sidecar = await startSidecar({
    broker,
    portfolio: { [nameOf(opened)]: broker, ...others },
    token,
    host: flags.host,
    port: flags.port,
    history:
      flags.history === undefined ? undefined : { file: resolve(io.cwd, flags.history), retentionMs: flags.retention },
    gatewayLogin: gatewayLogin(opened, flags.gatewayLogin),
    limits: { requests: flags.maxRequests, listeners: flags.maxListeners },
    logger: withCauses(options.logger, io),
  });
  const { url, loginUrl } = sidecar;
  announce(io, {
    url,
    loginUrl,
    broker: broker.name,
    simulated: flags.simulate !== undefined,
    trading,
    tokenFile,
    pid: process.pid,
  });
  await interrupted;
  await sidecar.close();
}

export async function serve(flags: ServeFlags, io: Io): Promise<void> {
  const opened = await openBroker(flags, io);
  try {
    const names = flags.portfolioProfile?.filter((name) => name !== opened.profile.name) ?? [];
    const choices = new Map(names.map((profile) => [profile, { profile, trading: false, verbose: flags.verbose }]));
    await withProfiles(choices, io, (others) => serveOpened(opened, others, flags, io));
  } finally {
    await opened.close();
  }
}
