import { BrokerError } from "../../core/errors.js";
import { withWriteCall } from "../../http/write-call.js";
import type { WriteGate } from "../../http/write-gate.js";
import type { OrderOptions } from "../description.js";
import type { Idempotency, KeyedCall } from "./idempotency.js";
import { checkKey, snapshotOf } from "./terms.js";
import type { KeyedWrite } from "./types.js";

type Verb = (...args: unknown[]) => Promise<unknown>;

type OptionsAt<Member> = Member extends (...args: infer Args) => unknown
  ? {
      [At in keyof Args]-?: "idempotencyKey" extends keyof NonNullable<Args[At]>
        ? At extends `${infer Position extends number}`
          ? Position
          : never
        : never;
    }[number]
  : never;

/** The write verbs that every broker shares, each with the position of its options among its arguments. */
const SHARED_WRITES = {
  placeOrder: 2,
  placeBracket: 2,
  placeOco: 2,
  placeSpread: 2,
  modifyOrder: 3,
  cancelOrder: 2,
  cancelAllOrders: 1,
  closePosition: 2,
} as const;

/** The same for a broker's own. The compiler holds the table to the verbs whose options have an `idempotencyKey`. */
export type OwnWriteVerbs<Verbs> = {
  readonly [Name in Exclude<keyof Verbs, keyof typeof SHARED_WRITES> as [OptionsAt<Verbs[Name]>] extends [never]
    ? never
    : Name]: OptionsAt<Verbs[Name]>;
};

/** By the name of a verb, or the id of an operation. */
export const isCancellation = (name: string): boolean => name.startsWith("cancel");

/** A client's write verbs, with idempotency keys. */
export class WriteVerbs {
  /** To be laid over the broker's verbs. */
  readonly keyed: Record<string, Verb> = {};
  readonly #verbs: Readonly<Record<string, unknown>>;
  readonly #gate: WriteGate;

  constructor(idempotency: Idempotency, gate: WriteGate, verbs: object, own: object | undefined) {
    this.#gate = gate;
    this.#verbs = verbs as Record<string, unknown>;
    for (const [verb, at] of Object.entries({ ...SHARED_WRITES, ...own })) {
      if (verb in verbs) this.keyed[verb] = async (...args) => this.#call(idempotency, verb, at, args);
    }
  }

  /** The arguments end with the options. `unstored` has those that are no part of the write's terms. */
  callOf(write: Pick<KeyedWrite, "key" | "verb" | "arguments">, { signal, ...unstored }: OrderOptions): KeyedCall {
    const { key, verb, arguments: args } = write;
    const run = (own: AbortSignal): Promise<unknown> => this.#run(verb, args, { ...unstored, signal: own });
    return { key, verb, arguments: args, isCancellation: isCancellation(verb), signal, run };
  }

  #call(idempotency: Idempotency, verb: string, at: number, given: unknown[]): Promise<unknown> {
    // Options that are a string would be a key in the wrong place, and the write would go out without one.
    if (typeof given[at] === "string") {
      this.#gate.assertOpen(verb);
      throw new BrokerError("invalid_argument", `The options of ${verb} must be an object, such as { idempotencyKey }`);
    }
    const { idempotencyKey, signal, approved, ...rest } = (given[at] ?? {}) as OrderOptions;
    const args = [...Array.from({ length: at }, (_, index) => given[index]), rest];
    if (idempotencyKey !== undefined)
      return idempotency.once(
        this.callOf({ key: checkKey(idempotencyKey), verb, arguments: snapshotOf(args) }, { signal, approved }),
      );
    if (!isCancellation(verb)) return (this.#verbs[verb] as Verb)(...given);
    return withWriteCall(idempotency.context, { isCancellation: true }, signal, (own) =>
      this.#run(verb, args, { signal: own }),
    );
  }

  async #run(verb: string, args: readonly unknown[], options: OrderOptions): Promise<unknown> {
    return (this.#verbs[verb] as Verb)(...args.slice(0, -1), { ...(args.at(-1) as object), ...options });
  }
}
