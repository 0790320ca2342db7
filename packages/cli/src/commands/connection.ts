import { ReadStream } from "node:fs";
import { type Broker, BrokerError, type Verbs } from "brokerline";
import type { BrokerFlags } from "../profile/flags.js";
import { type OpenedBroker, type OpenOptions, openBroker } from "../profile/open.js";
import { warn } from "../shell/failure.js";
import type { Io } from "../shell/io.js";
import { clearStatus } from "../shell/status-line.js";
import { jsonText } from "../shell/text.js";
import { keepSpacing } from "./spacing.js";

/** An open broker, for the span of one command. */
export interface Connection extends OpenedBroker {
  /** Aborts on Ctrl-C. */
  readonly signal: AbortSignal;
  /** The account that was named, or else the only one. */
  account(): Promise<string>;
}

export type AccountFlags = BrokerFlags & { readonly account?: string | undefined };

/** What to do where a broker lacks a verb. */
const INSTEAD: Partial<Record<keyof Verbs, string>> = {
  placeBracket: "Place the entry alone, wait with `brokerline order wait`, and then place a stop.",
  previewBracket: "Preview the entry without --take-profit and --stop-loss.",
  placeOco: "Place the stop alone: two separate orders could both fill.",
  placeSpread: "Place each leg as an order of its own, the purchase first.",
};

export function requireVerb(broker: Broker, name: keyof Verbs): void {
  if (broker[name]) return;
  throw new BrokerError("invalid_argument", `${broker.name} does not support ${name}`, {
    broker: broker.name,
    nextStep: INSTEAD[name] ?? "`brokerline api` lists what the broker offers.",
    details: { unsupported: name },
  });
}

/** A verb of the broker, or a refusal where it has none. */
export function verb<Name extends keyof Verbs>(broker: Broker, name: Name): Verbs[Name] {
  requireVerb(broker, name);
  return broker[name]?.bind(broker) as Verbs[Name];
}

async function onlyAccount(broker: Broker, signal: AbortSignal): Promise<string> {
  const accounts = (await verb(broker, "accounts")({ signal })).map(({ id }) => id);
  const [only, another] = accounts;
  if (only !== undefined && another === undefined) return only;
  throw new BrokerError("invalid_argument", `This log-in has ${accounts.length} accounts`, {
    nextStep: `Give --account, or set account in the profile${only ? `: one of ${accounts.join(", ")}` : ""}.`,
    details: { accounts },
  });
}

/** Loads the code sources only when a code is wanted. */
export function promptedCodes({ stdin: input, stderr: output }: Io): OpenOptions["fallbackOtp"] {
  // A file or /dev/null cannot hold a code that is yet to be sent, and the attempt would be wasted.
  if (input instanceof ReadStream) return undefined;
  const question = output.isTTY ? undefined : `${jsonText({ prompt: "One-time code" })}\n`;
  return {
    async arm(request) {
      const armed = await (await import("brokerline/otp")).prompt({ input, output, question }).arm(request);
      return {
        ...armed,
        wait(options) {
          clearStatus(output);
          return armed.wait(options);
        },
      };
    },
  };
}

export async function withConnection<Result>(
  flags: AccountFlags,
  io: Io,
  work: (connection: Connection) => Promise<Result>,
  options: OpenOptions = {},
): Promise<Result> {
  const fallbackOtp = io.stdin.isTTY ? promptedCodes(io) : undefined;
  const opened = await openBroker(flags, io, { fallbackOtp, simulator: { time: "flowing" }, ...options });
  const markEnd = await keepSpacing(opened.profile);
  const signal = io.interruption();
  io.mayQuit = true;
  const named = flags.account ?? opened.profile.values.get("account")?.value ?? opened.simulation?.accountId;
  const account = async (): Promise<string> => named?.toString() ?? onlyAccount(opened.broker, signal);
  try {
    return await work({ ...opened, signal, account });
  } finally {
    // A failure here must not hide what the command did, least of all an order.
    await opened.close().catch((error: Error) => warn(io, `The client did not close cleanly: ${error.message}`));
    await markEnd();
  }
}
