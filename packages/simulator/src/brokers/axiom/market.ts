import type { Kit, Quote, Request, Router } from "../../kit/index.js";
import { CREATOR, failure, identityOf, requirePair, WALLET } from "./listings.js";
import { CREATED_AT, lastTransaction, lighthouse, liquidityOf, marketCapOf, pairInfo, trendingRow } from "./rows.js";

const PERIODS = ["5m", "1h", "6h", "24h", "7d"];
const MOST_ROWS = 50;
const STATS_TAKE_MS = 20;

function addPairRoutes(kit: Kit, api: Router): void {
  const quoteOf = (request: Request): Quote => kit.market.quote(requirePair(kit, request));
  let isBusy = false;

  api.read("GET /last-transaction", (request) => lastTransaction(quoteOf(request)));
  api.read("GET /pair-info", (request) => pairInfo(quoteOf(request)));
  api.read("GET /token-info", (request) => {
    const numHolders = quoteOf(request).instrument.id % 1000;
    return { numHolders, top10HoldersPercent: 18.5, devHoldsPercent: 2, dexPaid: false, dexPaidTime: null };
  });
  for (const path of ["/pair-stats", "/pair-stats-v4"]) {
    api.read(`GET ${path}`, async (request) => {
      const { last } = quoteOf(request);
      if (isBusy) {
        kit.counters.rateLimited++;
        throw failure(429, "One at a time");
      }
      isBusy = kit.limiter.enforced;
      if (isBusy) await kit.sleep(STATS_TAKE_MS);
      isBusy = false;
      return [3, 2, 1].map((count) => ({ buyCount: count, sellCount: 1, buyVolumeSol: last, sellVolumeSol: last }));
    });
  }
  for (const path of ["/holder-data-v3", "/holder-data-v4", "/top-traders-v4"]) {
    api.read(`GET ${path}`, (request) => [
      { walletAddress: CREATOR, tokenBalance: 20_000, isInsider: true },
      { walletAddress: WALLET, tokenBalance: kit.account.position(requirePair(kit, request))?.quantity ?? 0 },
    ]);
  }
}

export function addMarketRoutes(kit: Kit, api: Router): void {
  const { market } = kit;
  const find = (text: string): Quote[] =>
    market.instruments
      .filter((pair) => Object.values(identityOf(pair)).some((name) => name.toLowerCase().includes(text.toLowerCase())))
      .slice(0, MOST_ROWS)
      .map((pair) => market.quote(pair));
  const coins = (text: string): object[] =>
    find(text).map((quote) => ({
      ...identityOf(quote.instrument),
      marketCap: marketCapOf(quote),
      createdAt: CREATED_AT,
    }));
  const createdBy = ({ query }: Request): object[] => (query.get("devAddress") === CREATOR ? coins("") : []);

  addPairRoutes(kit, api);
  api.read("GET /server-time", () => ({ serverTime: kit.clock.now() }));
  api.read("GET /online-users-count", () => ({ count: 4200 }));
  api.read("GET /lighthouse", lighthouse);
  api.read("GET /new-trending-v2", ({ query }) => {
    if (!PERIODS.includes(query.get("timePeriod") ?? "")) throw failure(400, "No such period");
    return find("").map(trendingRow);
  });
  api.read("GET /search-v3", ({ query }) =>
    find(query.get("searchQuery") ?? "").map((quote) => {
      return { ...pairInfo(quote), ...liquidityOf(quote), marketCapSol: marketCapOf(quote), volumeSol: quote.volume };
    }),
  );
  api.read("GET /clipboard-pair-info", ({ query }) => {
    const [quote] = find(query.get("address") ?? "?");
    if (!quote) throw failure(404, "No such pair");
    return { ...pairInfo(quote), ...liquidityOf(quote) };
  });
  api.read("GET /dev-tokens-v2", (request) => {
    const tokens = createdBy(request);
    return { tokens, counts: { total: tokens.length } };
  });
  api.read("GET /token-analysis", (request) => {
    const alike = coins(request.query.get("tokenTicker") ?? "");
    const record = { creatorRiskLevel: "LOW", creatorRugCount: 0, creatorTokenCount: createdBy(request).length };
    return { ...record, topMarketCapCoins: alike, topOgCoins: alike };
  });
}
