import { authorization, DAY, type Guard, htmlPage, type Kit, type Simulator } from "../../kit/index.js";
import { addAccountRoutes } from "./accounts.js";
import { addInstrumentRoutes } from "./market/instruments.js";
import { MARKET } from "./market/listings.js";
import { addQuoteRoute, addSessionRoutes } from "./market/quotes.js";
import { OAuth } from "./oauth.js";
import { addOrderRoutes } from "./orders/routes.js";
import { enterOrdersFromElsewhere, REALISTIC } from "./realistic.js";
import { addAccountSocket } from "./stream/account.js";
import { addDxLink } from "./stream/dxlink.js";
import { addTransactionRoutes } from "./transactions.js";
import type { TastytradeControls, TastytradeSettings } from "./types.js";
import { ACCOUNT_NUMBER, failure, wrapped, zoned } from "./wire.js";

/** The proxy in front answers with pages, not JSON. */
function proxy(kit: Kit): Guard {
  return ({ headers }) => {
    if (!headers["user-agent"]) throw htmlPage(401, "Authorization Required");
    if (kit.limiter.take({ key: "user", limit: 50, seconds: 1 }) > 0) throw htmlPage(429, "Too Many Requests");
  };
}

function start(kit: Kit, { environment = "live" }: TastytradeSettings): TastytradeControls {
  if (environment !== "live" && environment !== "demo") throw new RangeError('environment must be "live" or "demo"');
  const isSandbox = environment === "demo";
  const [oauth, quoteTokens] = [new OAuth(kit), kit.tokens(DAY)];
  const open = kit.routes.under("", proxy(kit));
  const api = open.under("", (request) => {
    if (!oauth.accessTokens.isValid(authorization(request)))
      throw failure(401, "token_invalid", "The token is not valid");
  });
  const feedPath = isSandbox ? "/delayed" : "/realtime";

  oauth.addRoutes(open);
  if (kit.isRealistic) enterOrdersFromElsewhere(kit);
  for (const add of [addAccountRoutes, addTransactionRoutes, addOrderRoutes, addInstrumentRoutes, addSessionRoutes])
    add(kit, api);
  addQuoteRoute(kit, api, isSandbox);
  addAccountSocket(kit, oauth.accessTokens);
  addDxLink(kit, feedPath, quoteTokens);
  api.read("GET /api-quote-tokens", (request) =>
    wrapped(request, {
      token: quoteTokens.issue(),
      "dxlink-url": kit.socketUrl + feedPath,
      level: isSandbox ? "demo" : "api",
      "expires-at": zoned(kit.clock.now() + DAY),
    }),
  );

  const { clientId, clientSecret, redirectUri, grants, accessTokens } = oauth;
  const tls = kit.certificate && { tls: { ca: kit.certificate.pem } };
  const controls: TastytradeControls = {
    options: {
      baseUrl: kit.url,
      environment,
      clientId,
      clientSecret,
      redirectUri,
      refreshToken: grants.issue(),
      ...tls,
    },
    accountId: ACCOUNT_NUMBER,
    expireSession() {
      for (const tokens of [accessTokens, quoteTokens]) tokens.expireAll();
    },
    revokeSession() {
      for (const tokens of [grants, accessTokens, quoteTokens]) tokens.revokeAll();
    },
    logIn() {
      kit.counters.logins++;
      controls.options.refreshToken = grants.issue();
    },
    approve(url) {
      const address = oauth.approve(new URL(url).searchParams);
      if (!address) throw new RangeError("The URL must carry the simulation's client_id and redirect_uri");
      return address;
    },
  };
  return controls;
}

export const simulator: Simulator<TastytradeSettings, TastytradeControls> = {
  market: MARKET,
  realistic: REALISTIC,
  firstOrderId: 4_100_000_001,
  description: () =>
    Promise.all([import("@brokerline/tastytrade-api/operations"), import("@brokerline/tastytrade-api/schemas")]),
  contract: { keepsQuantity: true },
  start,
};
