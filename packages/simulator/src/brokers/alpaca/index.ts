import { type Kit, Reply, type Request, type Router, type Simulator } from "../../kit/index.js";
import { Access } from "./access.js";
import { addAccountRoutes } from "./account.js";
import { addActivityRoutes } from "./activities.js";
import { addAssetRoutes } from "./market/assets.js";
import { addDataRoutes } from "./market/data.js";
import { MARKET } from "./market/listings.js";
import { addOrderRoutes } from "./orders/routes.js";
import { enterOrdersFromElsewhere, LIVE_ACCOUNT, PAPER_ACCOUNT, REALISTIC } from "./realistic.js";
import { addDataSockets } from "./stream/data.js";
import { serveOrders } from "./stream/orders.js";
import type { AlpacaControls, AlpacaSettings } from "./types.js";
import { SPACES, uuid } from "./wire.js";

const CHOICES = { environment: ["demo", "live"], dataPlan: ["free", "paid"], login: ["keys", "oauth"] } as const;

function limited(kit: Kit, key: string, limit: number): Router {
  return kit.routes.under("", () => {
    const waitMs = kit.limiter.take({ key, limit, seconds: 60 });
    if (waitMs === 0) return;
    const reset = String(Math.ceil((kit.clock.now() + waitMs) / 1000));
    const headers = { "x-ratelimit-limit": String(limit), "x-ratelimit-remaining": "0", "x-ratelimit-reset": reset };
    throw new Reply(429, { code: 42_910_000, message: "rate limit exceeded" }, headers);
  });
}

function start(kit: Kit, settings: AlpacaSettings): AlpacaControls {
  for (const [name, choices] of Object.entries(CHOICES)) {
    const value = settings[name as keyof typeof CHOICES];
    if (value !== undefined && !choices.some((each) => each === value))
      throw new RangeError(`${name} must be ${choices.join(" or ")}`);
  }
  const { environment = "demo", dataPlan = "free", login = "keys", cutoffs = false } = settings;
  const [isPaper, isFree] = [environment === "demo", dataPlan === "free"];
  const access = new Access(kit, isPaper);
  const scopeOf = ({ method }: Request): string | undefined => (method === "GET" ? undefined : "trading");
  const trading = limited(kit, "trading", 200).under("", (request) => access.require(request, scopeOf(request)));
  const data = limited(kit, "data", isFree ? 200 : 10_000);

  kit.account.id = isPaper ? PAPER_ACCOUNT : LIVE_ACCOUNT;
  if (kit.isRealistic) enterOrdersFromElsewhere(kit);
  access.addRoutes(kit.routes);
  for (const add of [addAccountRoutes, addActivityRoutes, addAssetRoutes]) add(kit, trading);
  addOrderRoutes(kit, trading, cutoffs);
  addDataRoutes(
    kit,
    data.under("", (request) => access.require(request, "data")),
    data,
    isFree,
  );
  addDataSockets(kit, kit.routes, access, isFree);
  kit.routes.websocket("/stream", () => (connection) => serveOrders(kit, access, connection, isPaper));
  kit.notFound(() => new Reply(404, { message: "endpoint not found." }));

  const tls = kit.certificate && { tls: { ca: kit.certificate.pem } };
  return {
    options: {
      baseUrl: kit.url,
      environment,
      cacheDir: kit.cacheDir.path,
      ...(login === "keys" ? access.keys : access.app),
      ...tls,
    },
    accountId: kit.account.id,
    expireSession() {},
    revokeSession: () => access.tokens.revokeAll(),
    regenerateKeys: () => access.regenerateKeys(),
    approve(url) {
      const address = access.approve(new URL(url).searchParams);
      if (!address) throw new RangeError("The URL must carry the simulation's client_id, redirect_uri and env");
      return address;
    },
  };
}

export const simulator: Simulator<AlpacaSettings, AlpacaControls> = {
  market: MARKET,
  realistic: REALISTIC,
  orderIdOf: (number) => uuid(SPACES.order, number),
  description: () =>
    Promise.all([import("@brokerline/alpaca-api/operations"), import("@brokerline/alpaca-api/schemas")]),
  start,
};
