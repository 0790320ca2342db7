import { once } from "node:events";
import { isLoopback } from "@brokerline/runtime/internal";
import { type Broker, BrokerError, isBrokerError } from "brokerline";
import type { Axiom } from "brokerline/axiom";
import { EXIT, exitCodeOf } from "../../shell/failure.js";
import type { Io } from "../../shell/io.js";
import { Prompter } from "../../shell/prompter.js";
import { jsonText, plainText } from "../../shell/text.js";
import { type Connection, promptedCodes } from "../connection.js";
import { changeSession, readSecret, type SessionFlags } from "./stored.js";

interface LoginFlags extends SessionFlags {
  readonly browser?: boolean;
  readonly tokens?: string;
  readonly force?: boolean;
}

const COOKIES = "Log in with a browser, and paste its Cookie header (it is not shown): ";

const isLocal = (url: string): boolean =>
  /^https?:/i.test(url) && URL.canParse(url) && isLoopback(new URL(url).hostname);

const takesTokens = (broker: Broker): broker is Broker & Pick<Axiom, "importTokens"> => "importTokens" in broker;

async function inBrowser({ broker, options, signal }: Connection, io: Io): Promise<void> {
  if (!broker.authorize) throw new BrokerError("invalid_argument", `${broker.name} has no browser log-in`);
  const prompter = new Prompter(io);
  const open = (url: string): unknown =>
    io.stderr.write(
      `${io.stderr.isTTY ? `Log in at this address:\n\n${plainText(url)}\n` : jsonText({ open: url })}\n`,
    );
  const paste = async (won: AbortSignal): Promise<string> => {
    for (;;) {
      const pasted = await prompter.ask("If the browser does not come back, paste the address where it ends: ", {
        signal: won,
      });
      if (pasted === undefined) break;
      if (pasted.trim()) return pasted;
    }
    // With no more input, only the callback can still bring the code.
    if (isLocal(String(options.redirectUri)) && !won.aborted) await once(won, "abort");
    throw new BrokerError("login_required", "The input ended before an address was pasted");
  };
  await broker.authorize({ open, paste, signal }).finally(() => prompter.close());
}

async function withCredentials({ broker, signal }: Connection, force: boolean | undefined): Promise<void> {
  const { state } = await broker.session.status();
  if (force || state === "logged_out") return broker.session.login({ force, signal });
  await broker.connect({ signal });
  // A stored session may have been ended at the broker, which only a call can tell.
  const { diagnosis } = await broker.health({ signal });
  if (!diagnosis || ![EXIT.login, EXIT.temporary].some((exit) => exit === exitCodeOf(diagnosis.code))) return;
  throw new BrokerError(diagnosis.code, diagnosis.message, { broker: broker.name, nextStep: diagnosis.nextStep });
}

async function logIn(connection: Connection, flags: LoginFlags, io: Io): Promise<void> {
  const { broker, options } = connection;
  const hasBrowser = broker.authorize !== undefined && options.redirectUri !== undefined;
  const hasCredentials = (options.refreshToken ?? options.accessToken ?? options.pin) !== undefined;
  if (flags.browser || (hasBrowser && !hasCredentials)) return inBrowser(connection, io);
  try {
    await withCredentials(connection, flags.force);
  } catch (error) {
    if (!isBrokerError(error, "login_required", "human_check_required")) throw error;
    if (hasBrowser) return inBrowser(connection, io);
    if (!takesTokens(broker) || !io.stdin.isTTY) throw error;
    await broker.importTokens(await readSecret("-", `${plainText(error.message)}\n${COOKIES}`, io));
    await withCredentials(connection, false);
  }
}

export async function login(flags: LoginFlags, io: Io): Promise<void> {
  const tokens = flags.tokens === undefined ? undefined : await readSecret(flags.tokens, COOKIES, io);
  const work = async (connection: Connection): Promise<void> => {
    const { broker } = connection;
    if (tokens === undefined) return logIn(connection, flags, io);
    if (!takesTokens(broker)) throw new BrokerError("invalid_argument", `${broker.name} does not take --tokens`);
    await broker.importTokens(tokens);
    await withCredentials(connection, false);
  };
  await changeSession(flags, io, work, { fallbackOtp: promptedCodes(io) });
}
