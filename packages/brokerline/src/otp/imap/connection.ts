import { isLoopback } from "@brokerline/runtime/internal";
import type { ImapFlow, ImapFlowOptions, MailboxObject } from "imapflow";
import { raceAbort, throwIfAborted } from "../../core/abort.js";
import { type Clock, held } from "../../core/clock.js";
import type { Network } from "../../core/network.js";
import { Secrets } from "../../core/secrets.js";
import { busy, reasonOf, tokenFrom, unavailable } from "../failure.js";
import type { ImapOptions } from "./options.js";
import type { Refusals } from "./refusals.js";

export interface Surroundings {
  readonly network: Network;
  readonly refusals: Refusals;
  readonly options: ImapOptions;
  readonly clock: Clock;
  readonly signal: AbortSignal;
}

function clientOptions({ options, network }: Surroundings, auth: ImapFlowOptions["auth"]): ImapFlowOptions {
  const { host, ca, secure = options.port !== 143, port = secure ? 993 : 143 } = options;
  const startTls = secure ? {} : { doSTARTTLS: ca !== undefined || !isLoopback(host) };
  const tls = { ca, rejectUnauthorized: true };
  const proxy = network.proxyFor(host, port, true)?.href;
  return {
    host,
    port,
    secure,
    auth,
    tls,
    ...startTls,
    ...(proxy && { proxy }),
    logger: false,
    disableAutoIdle: true,
    disableCompression: true,
  };
}

/** One logged-in connection with one folder open. Any failure closes it for good. */
export class Connection {
  readonly #surroundings: Surroundings;
  readonly #folder: string;
  readonly #secrets = new Secrets();
  readonly #ended = new AbortController();
  #client: ImapFlow | undefined;
  #hasNews = false;
  #announced = 0;
  #wake = (): void => {};

  constructor(surroundings: Surroundings, folder: string) {
    this.#surroundings = surroundings;
    this.#folder = folder;
    this.#secrets.keep(surroundings.options.password);
  }

  async open(): Promise<MailboxObject> {
    const { options, clock, signal } = this.#surroundings;
    const { ImapFlow } = await held(clock, import("imapflow"));
    const { user, password: pass } = options;
    const accessToken = options.accessToken && (await tokenFrom(options.accessToken, this.#secrets));
    throwIfAborted(signal);
    const client = new ImapFlow(
      clientOptions(this.#surroundings, accessToken ? { user, accessToken } : { user, pass }),
    );
    this.#client = client;
    signal.addEventListener("abort", () => this.close(), { signal: this.#ended.signal });
    // Without a listener, a socket's time-out would end the process.
    client.on("error", () => this.close());
    client.on("exists", ({ count, prevCount }) => {
      this.#announced += count - prevCount;
      this.wake();
    });
    await this.run(() => client.connect());
    this.#surroundings.refusals.loggedIn();
    client.on("close", () => this.close());
    return this.run(() => client.mailboxOpen(this.#folder, { readOnly: !options.markSeen }));
  }

  /** Runs a command within the time limit. */
  async run<T>(command: (client: ImapFlow) => Promise<T>): Promise<T> {
    const { options, clock, refusals } = this.#surroundings;
    const { host, timeoutMs = 15_000 } = options;
    const cancel = clock.timer(timeoutMs, () => this.close(`no answer within ${timeoutMs} ms`));
    try {
      if (!this.#client) throw new Error("not connected");
      return await raceAbort(command(this.#client), this.#ended.signal);
    } catch (error) {
      this.close();
      const reason = reasonOf(error, this.#secrets);
      const what = Object(error).authenticationFailed ? "log in to" : `read ${this.#folder} on`;
      const [message, verdict] = [`Cannot ${what} the IMAP server ${host}: ${reason}`, refusals.judge(error)];
      throw verdict === "busy" ? busy(message) : unavailable(message, verdict === "passing");
    } finally {
      cancel();
    }
  }

  /** Idles until the server announces mail or it is time to poll. Gives the number of messages announced. */
  async news(): Promise<number> {
    const { options, clock } = this.#surroundings;
    if (!this.#hasNews) {
      const woken = new Promise<void>((resolve) => {
        this.#wake = resolve;
      });
      const cancel = clock.timer(options.pollMs ?? 3000, this.#wake);
      if (this.#client?.capabilities.has("IDLE")) this.#client.idle().catch(() => this.close());
      await woken;
      cancel();
    }
    // Servers show new mail to a session only after a command, and some never announce it.
    if (!this.#hasNews) await this.run((client) => client.noop());
    const announced = this.#announced;
    this.#hasNews = false;
    this.#announced = 0;
    return announced;
  }

  wake(): void {
    this.#hasNews = true;
    this.#wake();
  }

  close(reason = "the connection closed"): void {
    this.#ended.abort(unavailable(reason, true));
    this.#client?.close();
    this.#client = undefined;
    this.wake();
  }
}
