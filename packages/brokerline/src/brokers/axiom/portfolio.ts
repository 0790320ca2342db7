import type { Verbs } from "../../client/broker.js";
import { invalidOption } from "../../client/options.js";
import { checkAccountId, unknownAccount } from "../../core/arguments.js";
import { toDecimal } from "../../model/decimal.js";
import type { CallOptions } from "../../model/options.js";
import { checkAddress, checkWallets } from "./address.js";
import { balanceReader, holdingsOf } from "./holdings.js";
import type { AxiomOptions } from "./options.js";
import { type Parts, type Schemas, unreadable } from "./parts.js";

type Wallets = string | readonly string[];
type Records = Record<"account" | "balance", Schemas["BalanceStats"]>;

export interface PortfolioOptions extends CallOptions {
  /** Default: whether one of the wallets is missing from the option `wallets`. */
  readonly isOtherWallet?: boolean | undefined;
  /** Minutes from UTC, of unconfirmed sign. Default: 0. */
  readonly timeOffset?: number | undefined;
}

/** There is no `positions`: the fields of Axiom's rows are unconfirmed, so they are handed over as they come. */
export interface PortfolioVerbs extends Pick<Verbs<Records>, "accounts" | "balances"> {
  /** Any wallets, taken together. Default: those of the option `wallets`. */
  portfolio(wallets?: Wallets, options?: PortfolioOptions): Promise<Schemas["Portfolio"]>;
  /** The reply as it comes: its shape is unconfirmed. */
  openPositions(wallet: string, options?: CallOptions): Promise<unknown>;
  /** The reply as it comes: its shape is unconfirmed. */
  solBalances(wallets?: Wallets, options?: CallOptions): Promise<unknown>;
  /** The reply as it comes: its shape is unconfirmed. */
  tokenAccounts(wallets?: Wallets, options?: CallOptions): Promise<unknown>;
}

export function portfolioVerbs(parts: Parts, options: AxiomOptions): PortfolioVerbs {
  const { transport } = parts;
  const readBalances = balanceReader(parts, options);
  const own = [...new Set(options.wallets)];

  function ownWallets(): string[] {
    if (own.length > 0) return own;
    throw invalidOption("axiom", "wallets", "given for this call, since no known call lists a log-in's wallets");
  }

  const portfolio: PortfolioVerbs["portfolio"] = async (wallets = ownWallets(), call = {}) => {
    const addresses = checkWallets(wallets);
    const { signal, timeOffset = 0, isOtherWallet = addresses.some((address) => !own.includes(address)) } = call;
    const holdings = await holdingsOf(readBalances, addresses, signal);
    const body = { walletAddressRaw: addresses.join(), isOtherWallet, ...holdings, timeOffset };
    const reply = await transport.call("portfolio", { body, signal });
    const isWhole = toDecimal(reply?.balanceStats?.totalValueSol) && Array.isArray(reply.activePositions);
    if (!isWhole) throw unreadable("portfolio", "a portfolio with its value and its list of positions");
    return reply;
  };

  return {
    portfolio,
    accounts: async (call) =>
      Promise.all(
        ownWallets().map(async (id) => {
          return { id, type: "wallet", currency: "SOL", raw: (await portfolio(id, call)).balanceStats };
        }),
      ),
    async balances(accountId, call) {
      if (!ownWallets().includes(checkAccountId(accountId))) throw unknownAccount(accountId);
      const raw = (await portfolio(accountId, call)).balanceStats;
      const [cash, equity] = [raw.availableBalanceSol, raw.totalValueSol].map(toDecimal);
      return [{ accountId, currency: "SOL", cash, equity, raw }];
    },
    openPositions: async (wallet, call) =>
      transport.call("openPositions", {
        query: { walletAddress: checkAddress("wallet", wallet) },
        signal: call?.signal,
      }),
    solBalances: async (wallets = ownWallets(), call = {}) => readBalances("sol", checkWallets(wallets), call.signal),
    tokenAccounts: async (wallets = ownWallets(), call = {}) =>
      readBalances("tokens", checkWallets(wallets), call.signal),
  };
}
