import { pbkdf2Sync } from "node:crypto";
import { htmlPage, type Instrument, type Kit, type Simulator } from "../../kit/index.js";
import { Listeners } from "../../kit/internal.js";
import { addHyperliquid } from "./hyperliquid.js";
import { MARKET, pairListing, WALLET } from "./listings.js";
import { addMarketRoutes } from "./market.js";
import { addPortfolioRoutes } from "./portfolio.js";
import { REALISTIC } from "./realistic.js";
import { addLoginRoutes, addRelayRoutes } from "./services.js";
import { EMAIL, Session } from "./session.js";
import { addSocket } from "./socket.js";
import { addSolana } from "./solana.js";
import { addTurnkey } from "./turnkey.js";
import type { AxiomControls, AxiomOptions, AxiomSettings } from "./types.js";

const MOST_HOSTS = 10;
const SALT = Uint8Array.from([
  217, 3, 161, 123, 53, 200, 206, 36, 143, 2, 220, 252, 240, 109, 204, 23, 217, 174, 79, 158, 18, 76, 149, 117, 73, 40,
  207, 77, 34, 194, 196, 163,
]);
/** Hashed ahead, since 600,000 rounds would slow down every test. */
const USUAL = { password: "simulated-password", hash: "bHtezkpNEX9JBvYWHyDqHA9k9p4oSd7oxl+yGB1S1CY=" };

async function openHosts(kit: Kit, count = 1): Promise<{ hosts?: string[] }> {
  if (!Number.isInteger(count) || count < 1 || count > MOST_HOSTS) {
    throw new RangeError(`hosts must be a whole number from 1 to ${MOST_HOSTS}, not ${count}`);
  }
  const others = await Promise.all(Array.from({ length: count - 1 }, () => kit.listen()));
  return count > 1 ? { hosts: [kit.url, ...others] } : {};
}

async function openServices(kit: Kit): Promise<Partial<AxiomOptions>> {
  const names = ["rpcUrl", "sendUrl", "hyperliquidUrl", "turnkeyUrl", "relayUrl"];
  return Object.fromEntries(await Promise.all(names.map(async (name) => [name, await kit.listen()])));
}

async function start(kit: Kit, settings: AxiomSettings): Promise<AxiomControls> {
  const { password } = settings;
  const passwordHash = password ? pbkdf2Sync(password, SALT, 600_000, 32, "sha256").toString("base64") : USUAL.hash;
  const session = new Session(kit, settings, passwordHash);
  const api = kit.routes.under("", session.admit);
  const listed = new Listeners<Instrument>();
  addPortfolioRoutes(kit, api);
  addMarketRoutes(kit, api);
  const retired: string[] = [];
  addSocket(kit, api, listed, retired);
  addLoginRoutes(kit, api);
  addRelayRoutes(kit.routes);
  const chain = addSolana(kit, api);
  const hyperliquid = addHyperliquid(kit);
  const turnkey = addTurnkey(kit);
  kit.notFound(() => htmlPage(404, "No such route", "uWebSockets"));

  return {
    options: {
      baseUrl: kit.url,
      ...(await openHosts(kit, settings.hosts)),
      ...(settings.separateOrigins && (await openServices(kit))),
      email: EMAIL,
      ...(password ? { password } : { passwordHash }),
      otp: kit.inbox,
      wallets: [WALLET, ...kit.accounts.slice(1).map(({ id }) => id)],
      ...(kit.certificate && { tls: { ca: kit.certificate.pem } }),
    },
    accountId: WALLET,
    password: password || USUAL.password,
    clientSecret: session.clientSecret,
    expireSession: () => session.expire(),
    revokeSession: () => session.revoke(),
    demandHumanCheck: (demanded = true) => {
      session.demandsHumanCheck = demanded;
    },
    browserLogin: () => session.open(),
    chain,
    hyperliquid,
    turnkey,
    retireRooms: (prefix = "") => void retired.push(prefix),
    listPair(ticker) {
      const pair = kit.market.add(pairListing(ticker));
      listed.emit(pair);
      return pair.symbol;
    },
  };
}

export const simulator: Simulator<AxiomSettings, AxiomControls> = {
  market: MARKET,
  realistic: REALISTIC,
  description: () => Promise.all([import("@brokerline/axiom-api/operations"), import("@brokerline/axiom-api/schemas")]),
  start,
};
