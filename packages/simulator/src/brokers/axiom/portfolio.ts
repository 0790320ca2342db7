import { commaList, jsonFields, type Kit, type Request, type Router } from "../../kit/index.js";
import { failure, identityOf, WALLET } from "./listings.js";

const EMPTY = { equity: 0, cash: 0, unrealized: 0 };

function walletsIn({ body }: Request): string[] {
  const { publicKeys } = jsonFields(body);
  if (!Array.isArray(publicKeys)) throw failure(400, "publicKeys must be a list");
  return publicKeys.map(String);
}

/** No capture shows Axiom's rows or its balance replies, so those shapes are made up. */
export function addPortfolioRoutes({ account }: Kit, api: Router): void {
  const positions = (isOwn: boolean): { tokenAddress: string; amount: number }[] =>
    (isOwn ? account.positions : []).map(({ instrument, quantity }) => ({
      ...identityOf(instrument),
      amount: quantity,
    }));

  api.read("POST /portfolio-v5", ({ body }) => {
    const { walletAddressRaw } = jsonFields(body);
    const wallets = typeof walletAddressRaw === "string" ? commaList(walletAddressRaw) : [];
    if (wallets.length === 0 || wallets.toSorted().join() !== walletAddressRaw) {
      throw failure(400, "walletAddressRaw must hold sorted addresses");
    }
    const isOwn = wallets.includes(WALLET);
    const { equity, cash, unrealized } = isOwn ? account.balances : EMPTY;
    const history = isOwn ? account.transactions.filter(({ type }) => type !== "dividend") : [];
    const buyCount = history.filter(({ type }) => type === "buy").length;
    const performance = { totalPnl: unrealized, buyCount, sellCount: history.length - buyCount };
    return {
      balanceStats: { totalValueSol: equity, availableBalanceSol: cash, unrealizedPnlSol: unrealized },
      performanceMetrics: { oneDay: performance, sevenDay: performance, thirtyDay: performance, allTime: performance },
      activePositions: positions(isOwn),
      transactions: history.map(({ instrument, type, quantity }) => ({ ...identityOf(instrument), type, quantity })),
      historyPositions: [],
      topPositions: [],
      chartData: [],
      calendarData: [],
    };
  });
  api.read("GET /meme-open-positions-v2", ({ query }) => positions(query.get("walletAddress") === WALLET));

  const byWallet = (request: Request, read: (isOwn: boolean) => unknown): object =>
    Object.fromEntries(walletsIn(request).map((wallet) => [wallet, read(wallet === WALLET)]));
  const sol = (isOwn: boolean): object => ({ balanceSol: isOwn ? account.balances.cash : 0 });
  const tokens = (isOwn: boolean): object =>
    positions(isOwn).map(({ tokenAddress, amount }) => ({ tokenAddress, balanceRaw: String(amount * 10 ** 6) }));

  // Each place at which the balances have been, for clients of any age.
  for (const balances of ["/wo", "/api", ""].map((prefix) => api.under(prefix))) {
    for (const form of ["", "-v3"]) balances.read(`POST /batched-sol-balance${form}`, (call) => byWallet(call, sol));
    for (const form of ["", "-v2"]) {
      balances.read(`POST /batched-wallet-token-accounts${form}`, (call) => byWallet(call, tokens));
    }
  }
}
