import { BrokerError, type BrokerOptions } from "brokerline";
import { warn } from "../shell/failure.js";
import type { Io } from "../shell/io.js";
import { Prompter } from "../shell/prompter.js";
import { jsonText, plainText } from "../shell/text.js";
import type { Connection } from "./connection.js";

export interface WriteFlags {
  readonly yes?: boolean | undefined;
  readonly idempotencyKey?: string | undefined;
}

/** Takes one command's write from the trading switch and the confirmation to its outcome. */
export class Write {
  readonly #flags: WriteFlags;
  readonly #io: Io;
  readonly #beforeSending = new AbortController();
  #isApproved = false;
  #isOut = false;

  constructor(flags: WriteFlags, io: Io) {
    this.#flags = flags;
    this.#io = io;
  }

  /** For the client. It learns when a write leaves, and stops one that nobody approved. */
  readonly onWrite: BrokerOptions["onWrite"] = () => {
    if (!this.#isApproved) throw new Error("the write was not confirmed");
    this.#isOut = true;
    this.#io.mayQuit = false;
  };

  /** Refuses early what could never be sent. */
  check({ trading, broker }: Connection): void {
    if (!trading) throw new BrokerError("trading_disabled", "Trading is off", { broker: broker.name });
    const { isTTY, readableEnded } = this.#io.stdin;
    if (this.#flags.yes || (isTTY && !readableEnded)) return;
    throw new BrokerError("order_not_confirmed", "There is no terminal on which to confirm", {
      nextStep: "Add --yes. Nothing was sent.",
    });
  }

  /** Returns the signal for the write. Ctrl-C aborts it only until the write is out; after that it is awaited. */
  async approve(connection: Connection, describe: () => Promise<string[]> | string[]): Promise<AbortSignal> {
    this.check(connection);
    const { signal, profile } = connection;
    if (!this.#flags.yes) {
      const where = profile.simulated ? " (simulated)" : profile.name ? `, profile ${profile.name}` : "";
      const lines = [`At ${profile.broker}${where}:`, ...(await describe()).map((line) => `  ${line}`)];
      this.#io.stderr.write(`${lines.map(plainText).join("\n")}\n`);
      if (!(await new Prompter(this.#io).confirm("Send it?"))) {
        throw new BrokerError("order_not_confirmed", "It was not confirmed", { nextStep: "Nothing was sent." });
      }
    }
    this.#isApproved = true;
    const onInterrupt = (): void => {
      if (this.#isOut) warn(this.#io, "The request has gone out. Waiting for its outcome.");
      else this.#beforeSending.abort();
    };
    if (signal.aborted) onInterrupt();
    else signal.addEventListener("abort", onInterrupt);
    return this.#beforeSending.signal;
  }

  /** Ctrl-C also ends the rest of a pipeline, so standard output alone may reach nobody. */
  async tell(outcome: unknown, print: () => Promise<void>): Promise<void> {
    const { stdout, stderr } = this.#io;
    const isPrinted = await print().then(
      () => true,
      () => false,
    );
    const mayBeUnread = this.#io.interruption().aborted && !stdout.isTTY;
    if (!isPrinted || mayBeUnread) stderr.write(`${jsonText({ outcome })}\n`);
  }
}
