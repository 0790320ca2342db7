import { messageOf } from "../../../core/errors.js";
import type { Logger } from "../../../core/logger.js";
import type { AssetClass, InstrumentTerms } from "../../../model/market.js";
import { EXCHANGES } from "../options.js";
import { CURRENCY } from "../units.js";
import type { Lists } from "./lists.js";
import { assetClassOf, type Master, multiplierAt, type NubraInstrument, rightOf } from "./master.js";

export interface Terms extends InstrumentTerms {
  assetClass?: AssetClass | undefined;
}

/** What a position or an order says of its instrument by itself. */
export type Named = Partial<Record<"exchange" | "asset" | "derivativeType" | "optionType", string | undefined>>;

export function termsOf(listing: Terms): Terms {
  const { assetClass, underlying, expiry, strike, right, multiplier, currency, isin } = listing;
  return { assetClass, underlying, expiry, strike, right, multiplier, currency, isin };
}

/** Only the master has a contract's expiry and strike, and a share's ISIN. */
export class TermsBook {
  readonly #masters: Lists["masters"];
  readonly #logger: Logger;

  constructor({ masters }: Lists, logger: Logger) {
    this.#masters = masters;
    this.#logger = logger;
  }

  /** Reads the masters of these exchanges. A row is whole without them, so a failure is only logged. */
  async load(exchanges: readonly unknown[], signal: AbortSignal | undefined): Promise<void> {
    const loads = EXCHANGES.filter((exchange) => exchanges.includes(exchange)).map((exchange) =>
      this.#masters.get(exchange, signal).catch((error: unknown) => {
        this.#logger.warn("Instruments' terms could not be looked up", { exchange, error: messageOf(error) });
      }),
    );
    await Promise.all(loads);
  }

  /** The first that is found in the masters that have been read. */
  find(look: (master: Master) => NubraInstrument | undefined): NubraInstrument | undefined {
    for (const exchange of EXCHANGES) {
      const master = this.#masters.inMemory(exchange);
      const found = master && look(master);
      if (found) return found;
    }
    return undefined;
  }

  of(refId: unknown, { exchange, asset, derivativeType, optionType }: Named): Terms {
    const listing = this.find((master) => master.byId(String(refId)));
    if (listing) return termsOf(listing);
    const assetClass = assetClassOf(derivativeType);
    const underlying = assetClass === "option" || assetClass === "future" ? asset : undefined;
    const multiplier = exchange === undefined ? undefined : multiplierAt(exchange);
    return { assetClass, underlying, right: rightOf(optionType), multiplier, currency: CURRENCY };
  }
}
