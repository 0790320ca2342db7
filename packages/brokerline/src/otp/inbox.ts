import { isAboutPayment } from "./extract/code.js";
import type { EmailOptions } from "./extract/email.js";

/** A message that came after arming. It is kept unread, since the prefix to look for is known only at `wait`. */
export interface Message {
  readonly text: string;
  /** Whether it is from the wanted sender, to the wanted recipient, and so on. */
  passes(options: EmailOptions): boolean;
  code(options: EmailOptions): string | undefined;
  /** Whether it is known to come from the sender of the code, or only presumed to. */
  sender(options: EmailOptions): "expected" | "presumed" | undefined;
  /** Called when its code is taken. Never rejects. */
  readonly taken?: (() => Promise<void>) | undefined;
}

/**
 * From the worst: filtered out; no code; a code in a message about money; a lone number from a presumed sender, or
 * from the expected one; a code by its words.
 */
const GRADES = ["foreign", "empty", "payment", "presumed", "expected", "named"] as const;

export interface Finding {
  readonly message: Message;
  readonly grade: (typeof GRADES)[number];
  readonly code?: string | undefined;
}

const MOST_KEPT = 200;

function examine(message: Message, options: EmailOptions): Finding {
  if (!message.passes(options)) return { message, grade: "foreign" };
  const named = message.code({ ...options, expected: false });
  if (named !== undefined) return { message, grade: isAboutPayment(message.text) ? "payment" : "named", code: named };
  const sender = options.expected === undefined ? message.sender(options) : options.expected && "expected";
  const code = sender ? message.code({ ...options, expected: true }) : undefined;
  return sender && code !== undefined ? { message, grade: sender, code } : { message, grade: "empty" };
}

/** The messages of one wait. Past its limit the least promising one goes, so a flood of others cannot displace the code. */
export class Inbox {
  readonly #messages: Message[] = [];
  #options: EmailOptions;
  #findings = new WeakMap<Message, Finding>();

  constructor(options: EmailOptions) {
    this.#options = options;
  }

  get messages(): readonly Message[] {
    return this.#messages;
  }

  /** For what the broker's reply has added. */
  lookFor(options: EmailOptions): void {
    this.#options = options;
    this.#findings = new WeakMap();
  }

  add(message: Message): void {
    if (this.#messages.push(message) <= MOST_KEPT) return;
    const ranks = this.#ranks();
    this.#messages.splice(ranks.indexOf(Math.min(...ranks)), 1);
  }

  /** The newest of the best, since a second code cancels the first. */
  best(): (Finding & { readonly code: string }) | undefined {
    const ranks = this.#ranks();
    const message = this.#messages[ranks.lastIndexOf(Math.max(...ranks))];
    const finding = message && this.#findingOf(message);
    return finding?.code === undefined ? undefined : { ...finding, code: finding.code };
  }

  /** Forgets it, and those before it. */
  take(message: Message): void {
    this.#messages.splice(0, this.#messages.indexOf(message) + 1);
  }

  #ranks(): number[] {
    return this.#messages.map((message) => GRADES.indexOf(this.#findingOf(message).grade));
  }

  #findingOf(message: Message): Finding {
    const finding = this.#findings.get(message) ?? examine(message, this.#options);
    this.#findings.set(message, finding);
    return finding;
  }
}
