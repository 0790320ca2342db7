import type { Context } from "../core/context.js";
import { BrokerError } from "../core/errors.js";
import { Memo } from "../core/memo.js";
import { type AskedContract, contractText } from "../model/contract.js";
import { compare } from "../model/decimal.js";
import type { Instrument, InstrumentRef, OptionChain } from "../model/market.js";
import type { OptionChainOptions } from "../model/options.js";
import { HOUR } from "../model/time.js";
import { noSuchExpiry } from "./option-chain.js";

/** An option or a future that may be the one that was asked for. */
export type Candidate = Pick<Instrument, "id" | "expiry" | "strike" | "right" | "multiplier"> & {
  readonly symbol?: string | undefined;
};

/** A broker's own look-up. It may give more than fits, and gives `undefined` to have the option chain read instead. */
export type ContractFinder = (asked: AskedContract) => Promise<readonly Candidate[] | undefined>;

type ChainReader = (symbol: InstrumentRef, options?: OptionChainOptions) => Promise<OptionChain>;

function fits({ expiry, strike, right }: AskedContract, candidate: Candidate): boolean {
  if (!candidate.expiry?.startsWith(expiry) || candidate.right !== right) return false;
  return strike === undefined || (candidate.strike !== undefined && compare(strike, candidate.strike) === 0);
}

function noSuchContract(asked: AskedContract, candidates: readonly Candidate[]): BrokerError {
  const ofExpiry = candidates.filter(({ expiry, right }) => expiry?.startsWith(asked.expiry) && right === asked.right);
  const [name, values] =
    ofExpiry.length > 0
      ? ["strikes", ofExpiry.map(({ strike }) => strike)]
      : ["expiries", candidates.map(({ expiry }) => expiry)];
  return new BrokerError("not_found", `The broker lists no contract ${contractText(asked)}`, {
    nextStep: values.length > 0 ? `\`details.${name}\` lists those that it has.` : undefined,
    details: { [name]: [...new Set(values)] },
  });
}

function ambiguousContract(asked: AskedContract, fitting: readonly Candidate[]): BrokerError {
  const candidates = fitting.map(({ id, symbol, expiry, multiplier }) => ({ id, symbol, expiry, multiplier }));
  const choices = candidates.map(({ id, symbol = id, expiry }) => `${symbol} (id ${id}, ${expiry})`);
  return new BrokerError("ambiguous_symbol", `${contractText(asked)} fits several contracts: ${choices.join(", ")}`, {
    nextStep: "Give the day of the expiry, or the broker's own id.",
    details: { candidates },
  });
}

/** Finds an option or a future by its terms, and refuses to guess between two. */
export class Contracts {
  readonly #found: Memo<{ id: string; symbol: string }>;
  #finder: ContractFinder | undefined;
  #readChain: ChainReader | undefined;

  constructor({ clock }: Context) {
    this.#found = new Memo(clock, HOUR);
  }

  findWith(finder: ContractFinder): void {
    this.#finder = finder;
  }

  readChainsWith(read: ChainReader | undefined): void {
    this.#readChain = read;
  }

  find(asked: AskedContract, signal: AbortSignal | undefined): Promise<{ id: string; symbol: string }> {
    return this.#found.get(JSON.stringify(asked), () => this.#choose(asked), signal);
  }

  async #choose(asked: AskedContract): Promise<{ id: string; symbol: string }> {
    const candidates = (await this.#finder?.(asked)) ?? (await this.#fromChain(asked));
    const fitting = [
      ...new Map(candidates.filter((each) => fits(asked, each)).map((each) => [each.id, each])).values(),
    ];
    const [only, rival] = fitting;
    if (!only) throw noSuchContract(asked, candidates);
    if (rival) throw ambiguousContract(asked, fitting);
    return { id: only.id, symbol: only.symbol ?? only.id };
  }

  async #fromChain({ symbol, exchange, currency, expiry, right }: AskedContract): Promise<readonly Candidate[]> {
    const read = this.#readChain;
    if (!read || right === undefined) {
      throw new BrokerError(
        "invalid_argument",
        `This broker cannot find ${right ? "an option" : "a future"} by its terms`,
        {
          nextStep: "Use `search()` to find how the broker spells it. An option needs expiry, strike and right.",
        },
      );
    }
    const underlying = { symbol, exchange, currency };
    if (expiry.length > "YYYY-MM".length) return (await read(underlying, { expiry })).contracts;
    const { expiries } = await read(underlying, { strikes: 1 });
    const days = expiries.filter((day) => day.startsWith(expiry));
    if (days.length === 0) throw noSuchExpiry(symbol, expiries, expiry);
    const chains = await Promise.all(days.map((day) => read(underlying, { expiry: day })));
    return chains.flatMap(({ contracts }) => contracts);
  }
}
