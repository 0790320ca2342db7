import { DAY, type Kit, type SimulateOptions, type Simulator } from "../../kit/index.js";
import { isoDate } from "../../kit/internal.js";
import { addAccountRoutes } from "./accounts.js";
import type { Nordnet } from "./context.js";
import { type FeedService, serveFeed } from "./feed.js";
import { addInstrumentRoutes } from "./instruments.js";
import { makeKey, readPublicKey } from "./keys.js";
import { MARKET } from "./listings.js";
import { addOrderRoutes } from "./orders.js";
import { privateFeed } from "./private-feed.js";
import { publicFeed } from "./public-feed.js";
import { enterOrders, REALISTIC } from "./realistic.js";
import { addNewsRoutes, addReferenceRoutes } from "./reference.js";
import { addSearchRoutes } from "./search.js";
import { MAIN_ACCOUNT, SECOND_ACCOUNT, Sessions } from "./sessions.js";
import type { NordnetControls } from "./types.js";

async function start(kit: Kit, settings: SimulateOptions): Promise<NordnetControls> {
  const sessions = new Sessions(kit);
  const { publicKey, file: privateKey } = makeKey();
  sessions.publicKeys.push(publicKey);
  const open = kit.routes.under("/api/2");
  const nordnet: Nordnet = { kit, sessions, api: open.under("", (request) => void sessions.admit(request)) };

  const status = (): object => ({ timestamp: kit.clock.now(), valid_version: true, system_running: true, message: "" });
  for (const route of ["GET /", "GET "]) open.read(route, status);
  addAccountRoutes(nordnet);
  addOrderRoutes(nordnet);
  addInstrumentRoutes(nordnet);
  addSearchRoutes(nordnet);
  addReferenceRoutes(nordnet);
  const newsroom = addNewsRoutes(nordnet);

  const listen = async (service: FeedService): Promise<object> => {
    const { host, port } = await kit.listenLines(serveFeed(nordnet, service));
    return { hostname: host, port, encrypted: settings.https === true };
  };
  sessions.addRoutes(open, {
    public_feed: await listen(publicFeed(kit, newsroom)),
    private_feed: await listen(privateFeed(nordnet)),
  });

  if (kit.isRealistic) enterOrders(kit);

  const choice = kit.isRealistic && { preferredExchanges: ["XSTO"] };
  const tls = kit.certificate && { tls: { ca: kit.certificate.pem } };
  return {
    options: { baseUrl: kit.url, country: "se", apiKey: sessions.apiKey, privateKey, ...choice, ...tls },
    accountId: String(MAIN_ACCOUNT),
    secondAccountId: String(SECOND_ACCOUNT),
    // With no refresh token, the two are the same.
    expireSession: () => sessions.endAll(),
    revokeSession: () => sessions.endAll(),
    uploadKey: (line) => void sessions.publicKeys.push(readPublicKey(line)),
    publishNews: newsroom.publish,
  };
}

export const simulator: Simulator<SimulateOptions, NordnetControls> = {
  market: MARKET,
  realistic: REALISTIC,
  description: () =>
    Promise.all([import("@brokerline/nordnet-api/operations"), import("@brokerline/nordnet-api/schemas")]),
  contract: {
    termsFor: ({ timeInForce }, _broker, now) => timeInForce === "gtc" && { goodTill: isoDate(now + 30 * DAY) },
  },
  start,
};
