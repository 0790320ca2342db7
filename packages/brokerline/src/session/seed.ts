import type { Context } from "../core/context.js";
import { BrokerError, isBrokerError, messageOf } from "../core/errors.js";
import { digest } from "./digest.js";
import { descendsFrom, firstLink, type Link, type SessionRecord } from "./record.js";
import type { SessionStrategy } from "./strategy.js";
import { importSession } from "./transfer.js";

const SEEDS_KEPT = 16;

/** `BROKERLINE_BT_TRADE_SESSION`, or `BROKERLINE_BT_TRADE_SESSION_JOINT` for the session named `joint`. */
export function sessionVariable(broker: string, sessionName?: string): string {
  const words = ["brokerline", broker, "session", ...(sessionName ? [sessionName] : [])];
  return words
    .join("_")
    .toUpperCase()
    .replace(/[^\p{L}\p{N}]/gu, "_");
}

/** `record` with a session that came from outside. An older link of the stored chain is spent, and changes nothing. */
export function withLink<Session>(record: SessionRecord<Session>, link: Link<Session>): SessionRecord<Session> {
  if (descendsFrom(record.link, link)) return record;
  return { ...record, link, failures: record.failures.filter(({ step }) => step === "login") };
}

export function withSeeds<Session>(record: SessionRecord<Session>, used: readonly string[]): SessionRecord<Session> {
  return { ...record, seeds: [...new Set([...record.seeds, ...used])].slice(-SEEDS_KEPT) };
}

/** Once a seed that never worked is out of the configuration, the session that it replaced comes back. */
function withoutDeadSeed<Session>(
  record: SessionRecord<Session>,
  ownSeed: string | undefined,
): SessionRecord<Session> | undefined {
  const replaced = record.link?.ended ? record.link.replaced : undefined;
  return replaced && replaced.bySeed !== ownSeed ? { ...record, link: replaced.link } : undefined;
}

/** The session from the configuration or else the environment. It enters the store once. */
export class Seed<Session> {
  readonly #context: Context;
  readonly #strategy: SessionStrategy<Session>;
  readonly #variable: string;
  #exported: string | undefined;
  #link: Link<Session> | undefined;

  constructor(context: Context, strategy: SessionStrategy<Session>) {
    this.#context = context;
    this.#strategy = strategy;
    this.#variable = sessionVariable(context.broker, strategy.sessionName);
    if (strategy.seed === undefined) this.#exported = process.env[this.#variable]?.trim();
    else this.#use(firstLink(strategy.seed, context.clock.now(), 0));
  }

  /** `record` as this seed changes it, or `undefined` when it changes nothing. */
  plantedIn(record: SessionRecord<Session>): SessionRecord<Session> | undefined {
    this.#readVariable();
    if (!this.#link) return withoutDeadSeed(record, undefined);
    const tokens = this.#tokensOf(this.#link);
    const fingerprint = digest(JSON.stringify(tokens), 16);
    if (record.seeds.includes(fingerprint)) return withoutDeadSeed(record, fingerprint);
    const stored = record.link ? this.#tokensOf(record.link) : [];
    if (tokens.length > 0 && tokens.every((token) => stored.includes(token))) return withSeeds(record, [fingerprint]);
    const former = record.link?.replaced?.link ?? record.link;
    const replaced = former && !former.ended ? { link: former, bySeed: fingerprint } : undefined;
    return withSeeds(withLink(record, { ...this.#link, replaced }), [fingerprint]);
  }

  #tokensOf(link: Link<Session>): string[] {
    return this.#strategy.secrets(link.value).flatMap((token) => token || []);
  }

  #use(link: Link<Session>): void {
    this.#link = link;
    this.#context.secrets.keep(...this.#tokensOf(link));
  }

  #readVariable(): void {
    if (!this.#exported) return;
    const { broker, logger } = this.#context;
    try {
      this.#use(importSession(this.#exported, broker, this.#strategy).link);
    } catch (error) {
      const message = `${this.#variable} cannot be used. ${messageOf(error)}`;
      // One program may hold a live and a demo client, and the variable is then meant for the other.
      if (isBrokerError(error) && error.details?.foreign) logger.warn(message);
      else throw new BrokerError("invalid_config", message, { broker, nextStep: "Correct the variable, or unset it." });
    }
    this.#exported = undefined;
  }
}
