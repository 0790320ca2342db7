import { DAY, type Kit, Reply, type Simulator } from "../../kit/index.js";
import { Auth, EMAIL, MPIN, PHONE } from "./auth.js";
import type { Nubra } from "./context.js";
import { addHistoryRoute } from "./history.js";
import { Listings, MARKET } from "./listings.js";
import { addMarketRoutes } from "./market.js";
import { addOrderRoutes } from "./orders/routes.js";
import { addPortfolioRoutes } from "./portfolio.js";
import { enterAppOrders, REALISTIC, realisticSettings } from "./realistic.js";
import { addReferenceRoutes } from "./reference.js";
import { addMarketSocket } from "./stream/market-socket.js";
import { addOrderSocket } from "./stream/order-socket.js";
import { addTradebookRoute } from "./tradebook.js";
import type { NubraControls, NubraSettings } from "./types.js";
import { CLIENT_CODE } from "./wire.js";

function start(kit: Kit, given: NubraSettings): NubraControls {
  const settings = kit.isRealistic ? realisticSettings(given) : given;
  const auth = new Auth(kit, settings);
  const api = kit.routes.under("", (request) => {
    // This reply has no `error`, unlike the others.
    if (!auth.hasSession(request)) throw new Reply(440, { message: "Session expired" });
  });
  const nubra: Nubra = { kit, settings, auth, api, listings: new Listings(kit) };
  const lateRejections: string[] = [];

  if (kit.isRealistic) enterAppOrders(nubra);
  auth.addRoutes(kit.routes, api);
  addReferenceRoutes(nubra);
  addMarketRoutes(nubra);
  addHistoryRoute(nubra);
  addPortfolioRoutes(nubra);
  addTradebookRoute(nubra);
  addOrderRoutes(nubra, lateRejections);
  addMarketSocket(nubra);
  addOrderSocket(nubra);

  const { totpSecret } = auth;
  const optional = { ...(totpSecret && { totpSecret }), ...(kit.certificate && { tls: { ca: kit.certificate.pem } }) };
  return {
    options: { baseUrl: kit.url, cacheDir: kit.cacheDir.path, phone: PHONE, mpin: MPIN, otp: kit.inbox, ...optional },
    accountId: CLIENT_CODE,
    email: EMAIL,
    get totpSecret() {
      return auth.totpSecret;
    },
    expireSession: () => auth.expire(),
    revokeSession: () => auth.revoke(),
    rejectLater: (reason) => void lateRejections.push(reason),
  };
}

export const simulator: Simulator<NubraSettings, NubraControls> = {
  market: MARKET,
  realistic: REALISTIC,
  firstOrderId: 31_001,
  description: () => Promise.all([import("@brokerline/nubra-api/operations"), import("@brokerline/nubra-api/schemas")]),
  contract: {
    // The trade book has no charges, and the fields of the ledger report are not published.
    lacksMultipliersAt: ["MCX"],
    termsFor: ({ timeInForce }, _broker, now) =>
      timeInForce === "gtc" && { extra: { goodTillDate: new Date(now + 30 * DAY) } },
  },
  start,
};
