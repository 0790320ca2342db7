import { isBrokerError } from "../../../core/errors.js";
import { Memo } from "../../../core/memo.js";
import type { Position } from "../../../model/account.js";
import { type Decimal, fromMinorUnits, multiply } from "../../../model/decimal.js";
import { HOUR } from "../../../model/time.js";
import { isAddress } from "../address.js";
import { quote } from "../market/quotes.js";
import type { AxiomOptions } from "../options.js";
import type { Parts, Schemas } from "../parts.js";
import { tokensOf } from "./holdings.js";
import type { Rpc } from "./rpc.js";

const WRAPPED_SOL = "So11111111111111111111111111111111111111112";
/** A price takes up to two of the 100 calls a minute, and anyone can send a wallet worthless tokens. */
const MOST_PRICED = 20;

/** The `raw` of a token's position. */
export interface AxiomTokenHolding {
  mint: string;
  accounts: readonly Schemas["TokenAccount"][];
}

interface Price {
  readonly pair?: string | undefined;
  readonly last?: Decimal | undefined;
  readonly unpriced?: string;
}

type TokenPositions = (wallet: string, signal: AbortSignal | undefined) => Promise<Position<AxiomTokenHolding>[]>;

export function tokenPositions(
  parts: Parts,
  rpc: Rpc,
  { maxPricedTokens = MOST_PRICED }: AxiomOptions,
): TokenPositions {
  // A token moves to another pair when it leaves its launch pool.
  const pairs = new Memo<string | undefined>(parts.context.clock, HOUR / 12);

  async function pairOf(mint: string): Promise<string | undefined> {
    const found = await parts.transport.call("pairByAddress", { query: { address: mint } });
    return found?.tokenAddress === mint && isAddress(found.pairAddress) ? found.pairAddress : undefined;
  }

  async function priceOf(mint: string, rank: number, signal: AbortSignal | undefined): Promise<Price> {
    if (mint === WRAPPED_SOL) return { last: "1" };
    if (rank >= maxPricedTokens) return { unpriced: `Only ${maxPricedTokens} tokens are priced: see maxPricedTokens.` };
    let pair: string | undefined;
    try {
      pair = await pairs.get(mint, () => pairOf(mint), signal);
      if (pair === undefined) return { unpriced: "Axiom knows no pair of this token." };
      return { pair, last: (await quote(parts, pair, { signal })).last };
    } catch (error) {
      // What Axiom answers for a token that it does not know is unconfirmed. The holding is certain either way.
      if (!isBrokerError(error, "not_found", "rejected", "invalid_reply", "unavailable")) throw error;
      return { pair, unpriced: error.message };
    }
  }

  return async (accountId, signal) => {
    const positions: Position<AxiomTokenHolding>[] = [];
    for (const { mint, units, decimals, accounts } of await tokensOf(rpc, [accountId], signal)) {
      const { pair, last, unpriced } = await priceOf(mint, positions.length, signal);
      // Not `uiAmountString`: Token-2022 can scale that, and pools trade the unscaled amount.
      const quantity = fromMinorUnits(units, decimals) as Decimal;
      positions.push({
        ...{ id: mint, accountId, symbol: pair ?? mint, instrumentId: pair, assetClass: "crypto", quantity },
        ...{ currency: "SOL", multiplier: "1", marketPrice: last, marketValue: last && multiply(quantity, last) },
        unpriced,
        raw: { mint, accounts },
      });
    }
    return positions;
  };
}
