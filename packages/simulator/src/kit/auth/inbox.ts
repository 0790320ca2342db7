import { randomInt } from "node:crypto";
import type { ArmedOtp, OtpRequest, OtpSource } from "brokerline/otp";
import { Listeners } from "../listeners.js";

/** A one-time code, and the SMS or e-mail that carries it. */
export interface CodeMessage {
  readonly code: string;
  readonly text: string;
}

/** The phone or mailbox to which a simulated broker sends one-time codes. It is also a code source. */
export class Inbox implements OtpSource {
  readonly #listeners = new Listeners<CodeMessage>();
  #latest: CodeMessage | undefined;

  get latest(): CodeMessage | undefined {
    return this.#latest;
  }

  /** Makes a code, delivers it in the message that `write` words, and returns it. */
  send(digits: number, write: (code: string) => string): string {
    const code = String(randomInt(10 ** digits)).padStart(digits, "0");
    this.#latest = { code, text: write(code) };
    this.#listeners.emit(this.#latest);
    return code;
  }

  /** For passing messages on, to a mail server say. Returns the function that stops it. */
  watch(listener: (message: CodeMessage) => void): () => void {
    return this.#listeners.add(listener);
  }

  async arm({ signal }: OtpRequest): Promise<ArmedOtp> {
    let newest: string | undefined;
    let wake = (): void => {};
    const onAbort = (): void => wake();
    const stop = this.watch(({ code }) => {
      newest = code;
      wake();
    });
    signal.addEventListener("abort", onAbort);
    return {
      wait: async () => {
        if (newest === undefined && !signal.aborted) {
          await new Promise<void>((resolve) => {
            wake = resolve;
          });
        }
        signal.throwIfAborted();
        const code = newest as string;
        newest = undefined;
        return code;
      },
      close: () => {
        stop();
        signal.removeEventListener("abort", onAbort);
      },
    };
  }
}
