import type { Verbs } from "../../client/broker.js";
import { isBrokerError } from "../../core/errors.js";
import type { Position } from "../../model/account.js";
import { toDecimal } from "../../model/decimal.js";
import type { CallOptions } from "../../model/options.js";
import { listOf } from "../../paging/list.js";
import { isEvmAddress } from "./address.js";
import type { HyperliquidAccount } from "./hyperliquid/account.js";
import type { AxiomOptions } from "./options.js";
import type { Parts, Schemas } from "./parts.js";
import { holdingsOf, valuation } from "./portfolio.js";
import { type AxiomTokenHolding, tokenPositions } from "./solana/positions.js";
import type { Rpc } from "./solana/rpc.js";
import type { Wallets } from "./wallets.js";

type Stats = Schemas["BalanceStats"];

interface Records {
  account: Stats & Schemas["Wallet"];
  balance: Stats & Partial<Schemas["HyperliquidState"]>;
  position: AxiomTokenHolding | Schemas["HyperliquidPosition"];
}

export interface AccountVerbs extends Pick<Verbs<Records>, "accounts" | "balances" | "positions"> {
  /** Every wallet of the log-in, whatever the option `wallets` says. */
  wallets(options?: CallOptions): Promise<Schemas["Wallet"][]>;
}

/** Where Axiom gives no valuation. A zero would pass for a figure. */
const NO_STATS: Stats = { totalValueSol: Number.NaN, availableBalanceSol: Number.NaN, unrealizedPnlSol: Number.NaN };

export function accountVerbs(
  parts: Parts,
  { rpc, wallets, hyperliquid }: { rpc: Rpc; wallets: Wallets; hyperliquid: HyperliquidAccount },
  options: AxiomOptions,
): AccountVerbs {
  const positionsOf = tokenPositions(parts, rpc, options);

  /** The chain's word on the SOL stands even where Axiom has retired its portfolio call. */
  async function valued(wallet: string, signal: AbortSignal | undefined): Promise<{ cash: string; stats: Stats }> {
    const holdings = await holdingsOf(rpc, [wallet], signal);
    try {
      const { balanceStats } = await valuation(parts, holdings, { isOtherWallet: false, signal });
      return { cash: holdings.sol, stats: balanceStats };
    } catch (error) {
      if (!isBrokerError(error) || (error.status !== 404 && error.status !== 405)) throw error;
      parts.context.logger.warn("Axiom no longer values a wallet, so its balance has no equity");
      return { cash: holdings.sol, stats: NO_STATS };
    }
  }

  return {
    wallets: (call) => wallets.ofLogin(call?.signal),
    accounts: async ({ signal } = {}) =>
      Promise.all(
        (await wallets.accounts(signal)).map(async (wallet) => {
          const [id, name] = [wallet.walletAddress, wallet.name ?? undefined];
          if (isEvmAddress(id))
            return { id, name, type: "hyperliquid", currency: "USDC", raw: { ...NO_STATS, ...wallet } };
          return { id, name, type: "wallet", currency: "SOL", raw: { ...(await valued(id, signal)).stats, ...wallet } };
        }),
      ),
    async balances(accountId, { signal } = {}) {
      await wallets.check(accountId, signal);
      if (isEvmAddress(accountId)) {
        const balance = await hyperliquid.balance({ user: accountId, signal });
        return [{ ...balance, raw: { ...NO_STATS, ...balance.raw } }];
      }
      const { cash, stats } = await valued(accountId, signal);
      return [{ accountId, currency: "SOL", cash, equity: toDecimal(stats.totalValueSol), raw: stats }];
    },
    positions: (accountId, { signal } = {}) =>
      listOf<Position<Records["position"]>>(async () => {
        await wallets.check(accountId, signal);
        return isEvmAddress(accountId)
          ? hyperliquid.positions({ user: accountId, signal })
          : positionsOf(accountId, signal);
      }),
  };
}
