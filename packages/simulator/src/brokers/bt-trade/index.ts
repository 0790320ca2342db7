import { type Kit, Reply, type Simulator } from "../../kit/index.js";
import { addBookRoutes } from "./book.js";
import { Login, USER } from "./login.js";
import { addMarketRoutes, FOREIGN_LISTINGS, LOCAL_LISTINGS } from "./market.js";
import { addPortfolioRoutes } from "./portfolio.js";
import { enterOrders, REALISTIC } from "./realistic.js";
import { addTradingRoutes } from "./trading.js";
import type { BtTradeControls, BtTradeSettings } from "./types.js";
import { NOT_FOUND, PORTFOLIO_KEY, pager, parameter } from "./wire.js";

function serve(kit: Kit, isDemo: boolean, { codes, largestPage = 200 }: BtTradeSettings): Login {
  const login = new Login(kit, isDemo, codes);
  const open = kit.routes.under(isDemo ? "/demo/api" : "/api");
  const api = open.under("/api", login.admit);
  open.session("POST /RefreshToken", (request) => login.answer(request));
  api.session("DELETE /User/Logout", (request) => {
    parameter(request, "token");
    login.revoke();
    return new Reply(200);
  });
  addMarketRoutes(kit, api);
  addPortfolioRoutes(kit, api, pager(largestPage));
  addBookRoutes(kit, api, pager(largestPage));
  addTradingRoutes(kit, api);
  return login;
}

function start(kit: Kit, settings: BtTradeSettings): BtTradeControls {
  const { environment = "live", codes = "random", largestPage = 1 } = settings;
  if (environment !== "live" && environment !== "demo") {
    throw new RangeError(`environment must be "live" or "demo", not "${environment}"`);
  }
  if (!["random", "like-prefix", "none"].includes(codes)) {
    throw new RangeError(`codes must be "random", "like-prefix" or "none", not "${codes}"`);
  }
  if (!Number.isInteger(largestPage) || largestPage < 1) {
    throw new RangeError(`largestPage must be a whole number above 0, not ${largestPage}`);
  }
  if (kit.isRealistic) enterOrders(kit);
  else for (const listing of FOREIGN_LISTINGS) kit.market.add(listing);
  kit.notFound(() => NOT_FOUND);
  const logins = [serve(kit, environment === "demo", settings), serve(kit, environment !== "demo", settings)] as const;
  const inBoth = (act: (login: Login) => unknown) => (): void => logins.forEach(act);
  const choice = kit.isRealistic && { preferredExchanges: ["BVB"] };
  const tls = kit.certificate && { tls: { ca: kit.certificate.pem } };
  return {
    options: { baseUrl: kit.url, ...USER, environment, otp: kit.inbox, ...choice, ...tls },
    accountId: PORTFOLIO_KEY,
    expireSession: inBoth((login) => login.expire()),
    revokeSession: inBoth((login) => login.revoke()),
    changeAddress: inBoth((login) => login.address++),
    demandRecaptcha: inBoth((login) => {
      login.wantsRecaptcha = true;
    }),
    browserToken: () => logins[0].refreshToken(),
  };
}

export const simulator: Simulator<BtTradeSettings, BtTradeControls> = {
  market: { listings: LOCAL_LISTINGS, exchange: "BVB", currency: "RON" },
  realistic: REALISTIC,
  description: () =>
    Promise.all([import("@brokerline/bt-trade-api/operations"), import("@brokerline/bt-trade-api/schemas")]),
  start,
};
