import { authorization, DAY, type Guard, type Kit, type Simulator } from "../../kit/index.js";
import { addAccountRoutes } from "./accounts.js";
import { addHoursRoutes } from "./market/calendar.js";
import { addChainRoutes } from "./market/chains.js";
import { addHistoryRoute } from "./market/history.js";
import { addInstrumentRoutes } from "./market/instruments.js";
import { MARKET } from "./market/listings.js";
import { addQuoteRoutes } from "./market/quotes.js";
import { OAuth } from "./oauth.js";
import { StrategyBook } from "./orders/book.js";
import { addOrderRoutes } from "./orders/routes.js";
import { enterOrdersFromElsewhere, REALISTIC } from "./realistic.js";
import { Streamer } from "./stream/socket.js";
import { addTransactionRoutes } from "./transactions.js";
import type { SchwabControls, SchwabSettings } from "./types.js";
import { ACCOUNT_NUMBER, problem } from "./wire.js";

const MOST_PAST_ORDERS = 100_000;

function gateway(kit: Kit, oauth: OAuth): Guard {
  return (request) => {
    if (!oauth.accessTokens.isValid(authorization(request))) throw problem(401, "Client not authorized");
    if (kit.limiter.take({ key: "app", limit: 120, seconds: 60 }) > 0) throw problem(429, "Too many requests");
  };
}

function start(kit: Kit, settings: SchwabSettings): SchwabControls {
  const { redirectUri = "https://127.0.0.1:8182", pastOrders = 0, historyDays = 365 } = settings;
  if (!Number.isInteger(pastOrders) || pastOrders < 0 || pastOrders > MOST_PAST_ORDERS) {
    throw new RangeError(`pastOrders must be a whole number from 0 to ${MOST_PAST_ORDERS}`);
  }
  const oauth = new OAuth(kit, redirectUri);
  const streamer = new Streamer(kit, oauth.accessTokens);
  const book = new StrategyBook(kit);
  const trader = kit.routes.under("/trader/v1", gateway(kit, oauth));
  const marketData = kit.routes.under("/marketdata/v1", gateway(kit, oauth));
  const omissions: true[] = [];

  book.addPast(pastOrders, historyDays);
  if (kit.isRealistic) enterOrdersFromElsewhere(kit, book);
  oauth.addRoutes(kit.routes.under("/v1/oauth"));
  addAccountRoutes(kit, trader);
  addTransactionRoutes(kit, trader);
  addOrderRoutes(kit, book, trader, () => !omissions.pop());
  for (const add of [addQuoteRoutes, addHistoryRoute, addChainRoutes, addInstrumentRoutes, addHoursRoutes]) {
    add(kit, marketData);
  }

  const seed = (): { refreshToken: string; refreshTokenIssuedAt: Date } => ({
    refreshToken: oauth.newRefreshToken(),
    refreshTokenIssuedAt: new Date(kit.clock.now()),
  });
  const { clientId, clientSecret } = oauth;
  const tls = kit.certificate && { tls: { ca: kit.certificate.pem } };
  const controls: SchwabControls = {
    options: { baseUrl: kit.url, clientId, clientSecret, redirectUri, ...seed(), ...tls },
    accountId: ACCOUNT_NUMBER,
    expireSession() {
      oauth.accessTokens.expireAll();
      streamer.stop();
    },
    revokeSession() {
      oauth.revoke();
      streamer.stop();
    },
    logIn() {
      kit.counters.logins++;
      Object.assign(controls.options, seed());
    },
    approve(url) {
      const address = oauth.approve(new URL(url).searchParams);
      if (!address) throw new RangeError("The URL must carry the simulation's client_id and redirect_uri");
      return address;
    },
    omitNextLocation: () => void omissions.push(true),
    compete: () => streamer.evict(),
  };
  return controls;
}

export const simulator: Simulator<SchwabSettings, SchwabControls> = {
  market: MARKET,
  realistic: REALISTIC,
  firstOrderId: 1_004_000_000_001,
  description: () =>
    Promise.all([import("@brokerline/schwab-api/operations"), import("@brokerline/schwab-api/schemas")]),
  contract: {
    faultOrders: 1000,
    loginLastsMs: 7 * DAY,
    // Only an option's order can be immediate-or-cancel.
    termsFor: async ({ symbol, timeInForce }, broker) =>
      timeInForce === "ioc" && { symbol: (await broker.optionChain?.(symbol, { strikes: 1 }))?.contracts[0]?.symbol },
  },
  start,
};
