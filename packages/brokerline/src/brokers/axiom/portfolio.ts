import { type Decimal, toDecimal } from "../../model/decimal.js";
import type { CallOptions } from "../../model/options.js";
import { checkAddress, checkWallets } from "./address.js";
import { balanceReader } from "./balance-calls.js";
import type { AxiomOptions } from "./options.js";
import { type Parts, type Schemas, unreadable } from "./parts.js";
import { type Holding, solOf, tokensOf } from "./solana/holdings.js";
import type { Rpc } from "./solana/rpc.js";
import type { Wallets as OwnWallets } from "./wallets.js";

type Wallets = string | readonly string[];

export interface PortfolioOptions extends CallOptions {
  /** Default: whether one of the wallets is not among the accounts. */
  readonly isOtherWallet?: boolean | undefined;
  /** Minutes from UTC, of unconfirmed sign. Default: 0. */
  readonly timeOffset?: number | undefined;
}

/** The fields of Axiom's rows are unconfirmed, so they are handed over as they come. */
export interface PortfolioVerbs {
  /** Any Solana wallets, taken together. Default: those that are accounts. */
  portfolio(wallets?: Wallets, options?: PortfolioOptions): Promise<Schemas["Portfolio"]>;
  /** The reply as it comes: its shape is unconfirmed. */
  openPositions(wallet: string, options?: CallOptions): Promise<unknown>;
  /** The reply as it comes: its shape is unconfirmed. */
  solBalances(wallets?: Wallets, options?: CallOptions): Promise<unknown>;
  /** The reply as it comes: its shape is unconfirmed. */
  tokenAccounts(wallets?: Wallets, options?: CallOptions): Promise<unknown>;
}

interface Holdings {
  readonly wallets: readonly string[];
  readonly sol: Decimal;
  readonly tokens: readonly Holding[];
}

export async function holdingsOf(rpc: Rpc, wallets: string[], signal: AbortSignal | undefined): Promise<Holdings> {
  return { wallets, sol: await solOf(rpc, wallets, signal), tokens: await tokensOf(rpc, wallets, signal) };
}

/** Axiom values what it is told, and looks up nothing itself. */
export async function valuation(
  { transport }: Parts,
  { wallets, sol, tokens }: Holdings,
  { signal, isOtherWallet, timeOffset = 0 }: PortfolioOptions & { readonly isOtherWallet: boolean },
): Promise<Schemas["Portfolio"]> {
  const tokenAddressToAmountMap = Object.fromEntries(tokens.map(({ mint, units }) => [mint, units]));
  const told = { totalSolBalance: Number(sol), tokenAddressToAmountMap };
  const body = { walletAddressRaw: wallets.join(), isOtherWallet, ...told, timeOffset };
  const reply = await transport.call("portfolio", { body, signal });
  const isWhole = toDecimal(reply?.balanceStats?.totalValueSol) && Array.isArray(reply.activePositions);
  if (!isWhole) throw unreadable("portfolio", "a portfolio with its value and its list of positions");
  return reply;
}

export function portfolioVerbs(parts: Parts, rpc: Rpc, own: OwnWallets, options: AxiomOptions): PortfolioVerbs {
  const chosen = async (wallets: Wallets | undefined, { signal }: CallOptions): Promise<string[]> =>
    checkWallets(wallets === undefined ? await own.onSolana(signal) : wallets);
  const [readSol, readTokens] = [balanceReader(parts, options, "sol"), balanceReader(parts, options, "tokens")];

  return {
    async portfolio(wallets, call = {}) {
      const addresses = await chosen(wallets, call);
      const isAnyOther = (accounts: string[]): boolean => addresses.some((address) => !accounts.includes(address));
      const isOtherWallet = call.isOtherWallet ?? isAnyOther(await own.onSolana(call.signal));
      return valuation(parts, await holdingsOf(rpc, addresses, call.signal), { ...call, isOtherWallet });
    },
    openPositions: async (wallet, call) =>
      parts.transport.call("openPositions", {
        query: { walletAddress: checkAddress("wallet", wallet) },
        signal: call?.signal,
      }),
    solBalances: async (wallets, call = {}) => readSol(await chosen(wallets, call), call.signal),
    tokenAccounts: async (wallets, call = {}) => readTokens(await chosen(wallets, call), call.signal),
  };
}
