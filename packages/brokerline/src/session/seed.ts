import type { Context } from "../core/context.js";
import { digest } from "../core/digest.js";
import { BrokerError, isBrokerError, messageOf } from "../core/errors.js";
import { type Chain, descendsFrom, firstLink, type Link, type SessionRecord } from "./record.js";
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

/** The session from the configuration or else the environment. It enters the store once, as a chain of its own. */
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

  /** The chain that this client uses: its seed's, or else the newest that did not begin with a refused seed. */
  choose(chains: readonly Chain<Session>[]): Chain<Session> | undefined {
    this.#readVariable();
    const seed = this.#link;
    if (!seed) return chains.find(({ link }) => !(link?.untried && link.ended));
    const fingerprint = this.#fingerprintOf(seed);
    return (
      chains.find(({ seeds }) => seeds.includes(fingerprint)) ??
      chains.find(({ link, origin }) => origin === fingerprint || this.#isPartOf(seed, link))
    );
  }

  /** `record` as this seed changes it, or `undefined` when it changes nothing. */
  plantedIn(record: SessionRecord<Session>): SessionRecord<Session> | undefined {
    const seed = this.#link;
    if (!seed) return undefined;
    const fingerprint = this.#fingerprintOf(seed);
    if (record.origin === fingerprint || record.seeds.includes(fingerprint)) return undefined;
    const link = { ...seed, untried: true };
    if (!this.#isPartOf(seed, record.link))
      return withLink({ ...record, origin: fingerprint, seeds: [fingerprint] }, link);
    return withSeeds(seed.chain === record.link?.chain ? withLink(record, link) : record, [fingerprint]);
  }

  /** Whether the seed was copied or exported from the chain of `link`. */
  #isPartOf(seed: Link<Session>, link: Link<Session> | undefined): boolean {
    if (!link) return false;
    const [own, stored] = [this.#tokensOf(seed), this.#tokensOf(link)];
    return seed.chain === link.chain || (own.length > 0 && own.every((token) => stored.includes(token)));
  }

  #fingerprintOf(seed: Link<Session>): string {
    return digest(JSON.stringify(this.#tokensOf(seed)), 16);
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
