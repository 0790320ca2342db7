import type { Clock } from "../core/clock.js";

/** What is known of the code that is expected. A user's own settings on a source take precedence. */
export interface OtpHints {
  /** The number of characters. */
  readonly length?: number;
  /** Text that stands just before the code and is not part of it, such as `25` in `25-74456`. */
  readonly prefix?: string;
  /** Words that the message contains. */
  readonly phrase?: string;
  /** The sender of an e-mail: an address, or a domain, which takes in its subdomains. */
  readonly from?: string;
  /** The recipient of an e-mail, where one mailbox serves several log-ins. */
  readonly to?: string;
}

export interface OtpRequest extends OtpHints {
  readonly broker: string;
  /** Aborts when the code is no longer wanted. */
  readonly signal: AbortSignal;
  readonly clock: Clock;
}

/** A source that is listening. It knows only of messages that came after it was armed. */
export interface ArmedOtp {
  /** Resolves with the code. `hints` adds what the broker's reply told, such as a prefix. */
  wait(hints?: OtpHints): Promise<string>;
  close(): void | Promise<void>;
}

/** Armed before the broker is asked to send, so an old code is never taken and a fast one is never missed. */
export interface OtpSource {
  arm(request: OtpRequest): Promise<ArmedOtp>;
}

/** A source, or a function that is called once the broker has sent the code. */
export type Otp = OtpSource | ((request: OtpRequest) => string | Promise<string>);
