import { type Account, jsonFields, type Kit, type Request, type Router } from "../../kit/index.js";
import { commaList, isRecord, round } from "../../kit/internal.js";
import { DECIMALS, failure, identityOf } from "./listings.js";

/** The smallest units in one token. */
const UNITS = 10 ** DECIMALS;

function walletsIn({ body }: Request): string[] {
  const { publicKeys } = jsonFields(body);
  if (!Array.isArray(publicKeys)) throw failure(400, "publicKeys must be a list");
  return publicKeys.map(String);
}

/** The portfolio call looks up no holding: it values the tokens and the SOL that its caller says the wallets have. */
function valued(
  { market }: Kit,
  accounts: readonly Account[],
  told: Record<string, unknown>,
): { rows: object[]; value: number; unrealized: number } {
  const pairs = new Map(market.instruments.map((pair) => [identityOf(pair).tokenAddress, pair]));
  const held = Object.entries(told).flatMap(([token, units]) => {
    const pair = pairs.get(token);
    return pair && Number(units) > 0 ? { pair, amount: Number(units) / UNITS } : [];
  });
  const total = (amounts: number[]): number => round(amounts.reduce((sum, amount) => sum + amount, 0));
  return {
    rows: held.map(({ pair, amount }) => ({ ...identityOf(pair), amount })),
    value: total(held.map(({ pair, amount }) => round(amount * market.quote(pair).last))),
    unrealized: total(held.flatMap(({ pair }) => accounts.map((account) => account.position(pair)?.unrealized ?? 0))),
  };
}

/** No capture shows Axiom's rows or its balance replies, so those shapes are made up. */
export function addPortfolioRoutes(kit: Kit, api: Router): void {
  const positionsOf = (account: Account | undefined): object[] =>
    (account?.positions ?? []).map(({ instrument, quantity }) => ({ ...identityOf(instrument), amount: quantity }));

  api.read("POST /portfolio-v5", ({ body }) => {
    const { walletAddressRaw, totalSolBalance, tokenAddressToAmountMap: told } = jsonFields(body);
    const wallets = typeof walletAddressRaw === "string" ? commaList(walletAddressRaw) : [];
    if (wallets.length === 0 || wallets.toSorted().join() !== walletAddressRaw) {
      throw failure(400, "walletAddressRaw must hold sorted addresses");
    }
    const accounts = wallets.flatMap((wallet) => kit.accountById(wallet) ?? []);
    const cash = Number(totalSolBalance) || 0;
    const { rows, value, unrealized } = valued(kit, accounts, isRecord(told) ? told : {});
    const history = accounts.flatMap(({ transactions }) => transactions).filter(({ type }) => type !== "dividend");
    const buyCount = history.filter(({ type }) => type === "buy").length;
    const performance = { totalPnl: unrealized, buyCount, sellCount: history.length - buyCount };
    return {
      balanceStats: { totalValueSol: round(cash + value), availableBalanceSol: cash, unrealizedPnlSol: unrealized },
      performanceMetrics: { oneDay: performance, sevenDay: performance, thirtyDay: performance, allTime: performance },
      activePositions: rows,
      transactions: history.map(({ instrument, type, quantity }) => ({ ...identityOf(instrument), type, quantity })),
      historyPositions: [],
      topPositions: [],
      chartData: [],
      calendarData: [],
    };
  });
  api.read("GET /meme-open-positions-v2", ({ query }) => positionsOf(kit.accountById(query.get("walletAddress"))));

  const byWallet = (request: Request, read: (account: Account | undefined) => unknown): object =>
    Object.fromEntries(walletsIn(request).map((wallet) => [wallet, read(kit.accountById(wallet))]));
  const sol = (account: Account | undefined): object => ({ balanceSol: account?.balances.cash ?? 0 });
  // A token's account stays open, with nothing in it, after the last of it is sold.
  const tokens = (account: Account | undefined): object =>
    [...(account?.positions ?? []), ...(account?.closedToday(kit.clock.now()) ?? [])].map(
      ({ instrument, quantity }) => ({
        tokenAddress: identityOf(instrument).tokenAddress,
        balanceRaw: String(Math.round(quantity * UNITS)),
      }),
    );

  // Each place at which the balances have been, for clients of any age.
  for (const balances of ["/wo", "/api", ""].map((prefix) => api.under(prefix))) {
    for (const form of ["", "-v3"]) balances.read(`POST /batched-sol-balance${form}`, (call) => byWallet(call, sol));
    for (const form of ["", "-v2"]) {
      balances.read(`POST /batched-wallet-token-accounts${form}`, (call) => byWallet(call, tokens));
    }
  }
}
