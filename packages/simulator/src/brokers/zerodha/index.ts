import type { Kit, Simulator } from "../../kit/index.js";
import { API_KEY, API_SECRET, Auth } from "./auth.js";
import type { Zerodha } from "./context.js";
import { limited } from "./limits.js";
import { MARKET } from "./listings.js";
import { addMarketRoutes } from "./market.js";
import { addChargeRoutes } from "./orders/charges.js";
import { addGttRoutes } from "./orders/gtt.js";
import { addOrderRoutes } from "./orders/routes.js";
import { addPortfolioRoutes } from "./portfolio.js";
import { enterKiteOrders, REALISTIC } from "./realistic.js";
import { addTicker } from "./ticker.js";
import type { ZerodhaClientOptions, ZerodhaControls, ZerodhaSettings } from "./types.js";
import { refusal, SANDBOX, USER_ID } from "./wire.js";

const AREAS = [addPortfolioRoutes, addOrderRoutes, addGttRoutes, addChargeRoutes, addMarketRoutes, addTicker];

function start(kit: Kit, settings: ZerodhaSettings): ZerodhaControls {
  const { plan = "paid" } = settings;
  if (plan !== "free" && plan !== "paid") throw new RangeError(`plan must be "free" or "paid", not "${plan}"`);
  const auth = new Auth(kit, settings);
  const open = kit.routes.underEach(["", SANDBOX]);
  const admitted = open.under("", (request) => auth.admit(request));
  const zerodha: Zerodha = { kit, settings, auth, admitted, api: admitted.under("", limited(kit, "general")) };

  if (kit.isRealistic) enterKiteOrders(kit);
  auth.addRoutes(open);
  for (const add of AREAS) add(zerodha);
  kit.notFound(() => refusal("Route not found", "GeneralException", 404));

  const options: ZerodhaClientOptions = {
    ...{ baseUrl: kit.url, cacheDir: kit.cacheDir.path },
    ...{ apiKey: API_KEY, apiSecret: API_SECRET, redirectUri: auth.redirectUri, ...auth.seed() },
    ...(kit.certificate && { tls: { ca: kit.certificate.pem } }),
  };
  const controls: ZerodhaControls = {
    options,
    accountId: USER_ID,
    expireSession: () => auth.expire(),
    revokeSession: () => auth.revoke(),
    issueAccessToken: () => auth.issue(),
    logIn() {
      kit.counters.logins++;
      Object.assign(controls.options, auth.seed());
    },
    approve(url) {
      const address = auth.approve(new URL(url).searchParams);
      if (!address) throw new RangeError("The URL must carry the simulation's api_key");
      return address;
    },
  };
  return controls;
}

export const simulator: Simulator<ZerodhaSettings, ZerodhaControls> = {
  market: MARKET,
  realistic: REALISTIC,
  // Beyond 2^53, as Zerodha's are.
  firstOrderId: 2_060_000_000_000_000_001n,
  description: () =>
    Promise.all([import("@brokerline/zerodha-api/operations"), import("@brokerline/zerodha-api/schemas")]),
  contract: {
    // A trigger sends only limit orders.
    inOco: (order) =>
      order.type === "stop"
        ? { ...order, timeInForce: "gtc", type: "stop_limit", limitPrice: String(Number(order.stopPrice) - 10) }
        : { ...order, timeInForce: "gtc" },
  },
  start,
};
