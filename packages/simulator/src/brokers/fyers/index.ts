import { DAY, type Guard, type Kit, type Simulator } from "../../kit/index.js";
import { addLoginRoutes } from "./auth/login.js";
import { Auth } from "./auth/tokens.js";
import type { Fyers } from "./context.js";
import { Limits } from "./limits.js";
import { MARKET } from "./listings.js";
import { addHistoryRoutes } from "./market/history.js";
import { addMasterRoutes } from "./market/master.js";
import { addQuoteRoutes } from "./market/quotes.js";
import { Desk } from "./orders/desk.js";
import { addGttRoutes } from "./orders/gtt.js";
import { addOrderRoutes } from "./orders/routes.js";
import { addSmartRoutes } from "./orders/smart.js";
import { addAccountRoutes } from "./portfolio/account.js";
import { addAlertRoutes } from "./portfolio/alerts.js";
import { addEdisRoutes } from "./portfolio/edis.js";
import { Holdings } from "./portfolio/holdings.js";
import { addPositionRoutes } from "./portfolio/positions.js";
import { addReportRoutes } from "./portfolio/reports.js";
import { enterAppOrders, REALISTIC } from "./realistic.js";
import { addDataSocket } from "./stream/data-socket.js";
import { addDepthSocket } from "./stream/depth-socket.js";
import { addOrderSocket } from "./stream/order-socket.js";
import type { FyersControls, FyersSettings } from "./types.js";
import { demand, USER_ID } from "./wire.js";

const CREDENTIALS = {
  clientSecret: "SIMSECRET42",
  redirectUri: "https://app.example/fyers",
  userId: USER_ID,
  pin: "7394",
  totpSecret: "KNEU2VKMIFKEKRCGLFCVEU2UJ5KFAMRU",
};

const AREAS = [
  addAccountRoutes,
  addPositionRoutes,
  addReportRoutes,
  addAlertRoutes,
  addEdisRoutes,
  addGttRoutes,
  addSmartRoutes,
  addQuoteRoutes,
  addHistoryRoutes,
  addMasterRoutes,
  addDataSocket,
  addDepthSocket,
];

function start(kit: Kit, settings: FyersSettings): FyersControls {
  const { plan = "standard", tradingApp = true, whitelisted = true, protectsMarketOrders = false } = settings;
  if (plan !== "standard" && plan !== "prime")
    throw new RangeError(`plan must be "standard" or "prime", not "${plan}"`);
  const [auth, limits, desk] = [new Auth(kit, tradingApp), new Limits(kit, plan), new Desk(kit, protectsMarketOrders)];
  const admit: Guard = (request) => void auth.admit(request);
  const api = kit.routes.under("/api/v3", admit, limits.guard("trading"));
  const fyers: Fyers = {
    kit,
    plan,
    auth,
    api,
    holdings: new Holdings(kit),
    v2: kit.routes.under("/api/v2", admit, limits.guard("trading")),
    data: kit.routes.under("/data", admit, limits.guard("data")),
    trading: api.under("", () => {
      demand(tradingApp, "Orders are not allowed from this app");
      demand(whitelisted, "Orders must come from a whitelisted IP address, and this one came from 127.0.0.1");
    }),
  };
  const tls = kit.certificate && { tls: { ca: kit.certificate.pem } };
  const options = {
    baseUrl: kit.url,
    cacheDir: kit.cacheDir.path,
    plan,
    clientId: auth.clientId,
    ...CREDENTIALS,
    ...tls,
  };

  if (kit.isRealistic) enterAppOrders(kit);
  addLoginRoutes(fyers, options);
  addOrderRoutes(fyers, desk);
  for (const add of AREAS) add(fyers);
  return {
    options,
    accountId: USER_ID,
    get blocked() {
      return limits.blocked;
    },
    expireSession: () => auth.expire(),
    revokeSession: () => auth.revoke(),
    issueAccessToken: () => auth.issue(),
    unacknowledgeNext: ({ lost = false } = {}) => void desk.unacknowledged.push(lost),
    notify: addOrderSocket(fyers),
  };
}

export const simulator: Simulator<FyersSettings, FyersControls> = {
  market: MARKET,
  realistic: REALISTIC,
  firstOrderId: 26_000_000_000_001,
  description: () => Promise.all([import("@brokerline/fyers-api/operations"), import("@brokerline/fyers-api/schemas")]),
  contract: { inOco: (order) => ({ ...order, timeInForce: "gtc" }), booksAfterMs: DAY },
  start,
};
