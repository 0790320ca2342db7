import { askedContract } from "../model/contract.js";
import type { InstrumentRef } from "../model/market.js";
import type { CallOptions } from "../model/options.js";
import { listOf } from "../paging/list.js";
import type { Contracts } from "./contracts.js";
import type { Verbs } from "./verbs.js";

type Named = InstrumentRef | readonly InstrumentRef[];
type Verb = (named: Named, options?: CallOptions) => unknown;

/** Gives what a verb returns, from the promise of a call to it. The call is wrapped, since a result may be a promise. */
type Deferral = (call: () => Promise<{ result: unknown }>, signal: AbortSignal | undefined) => unknown;

const asPromise: Deferral = async (call) => (await call()).result;

const asList: Deferral = (call) => listOf(async () => ((await call()).result as ReturnType<Verbs["candles"]>).all());

const asStream: Deferral = async function* (call, signal) {
  try {
    yield* (await call()).result as ReturnType<Verbs["streamQuotes"]>;
  } catch (error) {
    if (!signal?.aborted) throw error;
  }
};

const DEFERRALS = {
  instrument: asPromise,
  quotes: asPromise,
  depth: asPromise,
  optionChain: asPromise,
  candles: asList,
  streamQuotes: asStream,
} satisfies Partial<Record<keyof Verbs, Deferral>>;

/** Terms that are not valid count, so that the error comes where the verb's other errors do. */
function hasTerms(ref: unknown): boolean {
  try {
    return askedContract(ref) !== undefined;
  } catch {
    return true;
  }
}

/** Lets every verb that takes instruments take contracts by their terms. The broker's own code sees only ids. */
export function withContractTerms<Members extends object>(members: Members, contracts: Contracts): Members {
  const verbs = members as Partial<Record<string, Verb>>;
  contracts.readChainsWith((members as Partial<Verbs>).optionChain);

  async function resolve(ref: InstrumentRef, signal: AbortSignal | undefined): Promise<InstrumentRef> {
    const asked = askedContract(ref);
    return asked ? contracts.find(asked, signal) : ref;
  }

  function wrap(verb: Verb, defer: Deferral): Verb {
    return (named, options) => {
      if (!(Array.isArray(named) ? named.some(hasTerms) : hasTerms(named))) return verb(named, options);
      const signal = options?.signal;
      return defer(async () => {
        const refs = await Promise.all([named].flat().map((ref) => resolve(ref, signal)));
        return { result: verb(Array.isArray(named) ? refs : (refs[0] as InstrumentRef), options) };
      }, signal);
    };
  }

  const wrapped = Object.entries(DEFERRALS).flatMap(([name, defer]) =>
    verbs[name] ? [[name, wrap(verbs[name], defer)]] : [],
  );
  return { ...members, ...Object.fromEntries(wrapped) };
}
