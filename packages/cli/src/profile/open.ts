import type { SimulateOptions, Simulation } from "@brokerline/simulator";
import type { Broker, BrokerOptions, Logger } from "brokerline";
import { warn } from "../shell/failure.js";
import type { Io } from "../shell/io.js";
import { clearStatus } from "../shell/status-line.js";
import { jsonText, plainText } from "../shell/text.js";
import { auditLog } from "./audit-log.js";
import { type BrokerName, entryOf, simulateBroker } from "./brokers.js";
import { AUDIT_LOG } from "./common.js";
import type { BrokerFlags } from "./flags.js";
import { factoryOptions } from "./options.js";
import { type Profile, resolveProfile } from "./resolve.js";

export interface OpenedBroker {
  readonly broker: Broker;
  readonly profile: Profile;
  /** Whether writes are allowed. */
  readonly trading: boolean;
  /** What the factory was given. It holds secrets. */
  readonly options: BrokerOptions & Readonly<Record<string, unknown>>;
  /** Present with `--simulate`. */
  readonly simulation: Simulation | undefined;
  /** Closes the client, after any write that is out, and then the simulator. */
  close(): Promise<void>;
}

export interface OpenOptions {
  /** Options for the factory, which win over the profile's. */
  readonly client?: (BrokerOptions & Readonly<Record<string, unknown>>) | undefined;
  /** Used where the profile names no source of codes. */
  readonly fallbackOtp?: BrokerOptions["otp"];
  /** For `--simulate`. Its time is real by default. */
  readonly simulator?: SimulateOptions | undefined;
}

/** Under a name of its own, a client takes no real session or token from the environment. */
export const SIMULATED_SESSION = "simulated";

function loggerOf(io: Io, verbose: boolean | undefined): Logger {
  const detail = (message: string, fields?: object): void => {
    if (!verbose) return;
    const line = io.stderr.isTTY
      ? `${plainText(message)} ${jsonText(fields ?? {})}`
      : jsonText({ log: message, ...fields });
    clearStatus(io.stderr);
    io.stderr.write(`${line}\n`);
  };
  const notice = (message: string): void => warn(io, message);
  return { debug: detail, info: detail, warn: notice, error: notice };
}

export async function createBroker(name: BrokerName, options: object): Promise<Broker> {
  return (await entryOf(name).load())(options as never);
}

/** Makes the client that the flags, the environment and the config file describe. It does not log in. */
export async function openBroker(flags: BrokerFlags, io: Io, more: OpenOptions = {}): Promise<OpenedBroker> {
  const profile = resolveProfile(flags, io);
  const configured = await factoryOptions(profile);
  const simulation = flags.simulate
    ? await simulateBroker(flags.simulate, {
        time: "real",
        scenario: flags.scenario,
        ...more.simulator,
      })
    : undefined;
  try {
    const defaults = { otp: more.fallbackOtp, logger: loggerOf(io, flags.verbose) };
    const simulated = simulation && { ...simulation.options, sessionName: SIMULATED_SESSION };
    const logPath = profile.values.get(AUDIT_LOG.key)?.value;
    const audited = logPath !== undefined && { onWrite: auditLog(String(logPath), more.client?.onWrite) };
    const options = { ...defaults, ...configured, ...simulated, ...more.client, ...audited } as OpenedBroker["options"];
    const broker = await createBroker(profile.broker, options);
    const close = (): Promise<void> => broker.close().finally(() => simulation?.close());
    return { broker, profile, trading: options.trading === true, options, simulation, close };
  } catch (error) {
    await simulation?.close();
    throw error;
  }
}
