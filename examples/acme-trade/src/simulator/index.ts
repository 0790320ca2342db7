import {
  authorization,
  type Connection,
  type Instrument,
  jsonFields,
  type Kit,
  MINUTE,
  type RealisticProfile,
  Reply,
  type SimulateOptions,
  type Simulator,
} from "@brokerline/simulator/kit";
import { accountIn, addOrderRoutes } from "./orders.js";
import type { AcmeTradeControls } from "./types.js";

const [API_KEY, ACCOUNT] = ["simulated-api-key", "A100"];
const TOKEN_MS = 30 * MINUTE;
const PAGE = 100;

/** A loan, a short position, a symbol with a dot in it, and a second account. */
const REALISTIC: RealisticProfile = {
  listings: () => [{ symbol: "WIDG.B", name: "Widget Works B", price: 470 }],
  accounts: (market) => [
    { id: ACCOUNT, cash: { USD: -1200.5 }, holdings: [{ instrument: market.require("WIDG.B"), quantity: -3 }] },
    { id: "A200", cash: { USD: 4200 }, holdings: [{ instrument: market.require("WIDG.B"), quantity: 0.5 }] },
  ],
};

const stockOf = (kit: Kit, instrument: Instrument): object => ({
  symbol: instrument.symbol,
  last: kit.market.quote(instrument).last,
});

function servePrices(kit: Kit, connection: Connection): void {
  connection.onMessage((data) => {
    const { action, symbols } = jsonFields(data.toString());
    for (const instrument of [symbols].flat().flatMap((symbol) => kit.market.bySymbol(symbol) ?? [])) {
      const send = (): void => connection.send(stockOf(kit, instrument), "price");
      connection.unsubscribe(instrument.symbol);
      if (action !== "subscribe") continue;
      connection.subscribe(instrument.symbol, kit.market.watch(instrument, send));
      send();
    }
  });
}

function start(kit: Kit): AcmeTradeControls {
  const tokens = kit.tokens(TOKEN_MS);
  const open = kit.routes.under("/v1");
  open.session("POST /tokens", ({ body }) => {
    if (jsonFields(body).apiKey !== API_KEY) throw new Reply(401, { message: "The key is wrong" });
    kit.counters.logins++;
    return { token: tokens.issue(), expiresIn: TOKEN_MS / 1000 };
  });

  const api = open.under("", (request) => {
    if (!tokens.isValid(authorization(request))) throw new Reply(401, { message: "The token has expired" });
  });
  api.read("GET /accounts", () =>
    kit.accounts.map(({ id, currency, cash }) => ({ id, currency, cash: cash[currency] })),
  );
  api.read("GET /accounts/{accountId}/positions", (request) => {
    const account = accountIn(kit, request);
    const rows = account
      .positionsPage(Number(request.url.searchParams.get("offset")), PAGE)
      .map(({ instrument: { symbol, currency }, quantity, value }) => ({ symbol, quantity, value, currency }));
    return { total: account.positionCount, rows };
  });
  api.read("GET /stocks", ({ url }) =>
    kit.market.search(url.searchParams.get("text") ?? "").map((each) => stockOf(kit, each)),
  );
  api.websocket("/stream", () => (connection) => servePrices(kit, connection));
  addOrderRoutes(kit, api);

  const tls = kit.certificate && { tls: { ca: kit.certificate.pem } };
  return {
    options: { baseUrl: kit.url, apiKey: API_KEY, ...tls },
    accountId: ACCOUNT,
    expireSession: () => tokens.expireAll(),
    revokeSession: () => tokens.revokeAll(),
  };
}

export const simulator: Simulator<SimulateOptions, AcmeTradeControls> = {
  realistic: REALISTIC,
  description: () => Promise.all([import("../api/operations.js"), import("../api/schemas.js")]),
  start,
};
