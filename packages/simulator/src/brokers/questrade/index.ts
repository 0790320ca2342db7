import { type Guard, htmlPage, type Kit, type Simulator } from "../../kit/index.js";
import { addAccountRoutes } from "./accounts.js";
import { budgeted } from "./budget.js";
import { addCandleRoutes } from "./candles.js";
import { ACCOUNT_NUMBER, accountIn, failure, type Questrade } from "./context.js";
import { APP, Login } from "./login.js";
import { addOrderRoutes } from "./orders/routes.js";
import { addQuoteRoutes } from "./quotes.js";
import { enterOrdersFromElsewhere, REALISTIC } from "./realistic.js";
import { Streams } from "./streams.js";
import { addSymbolRoutes, optionSymbol } from "./symbols.js";
import type { QuestradeControls, QuestradeSettings } from "./types.js";

const demandUserAgent: Guard = ({ headers }) => {
  if (!headers["user-agent"]) throw htmlPage(403, "Forbidden");
};

async function start(kit: Kit, settings: QuestradeSettings): Promise<QuestradeControls> {
  const { app = "partner", movingHost = true, hourlyLimit } = settings;
  if (app !== "partner" && app !== "personal")
    throw new RangeError(`app must be "partner" or "personal", not "${app}"`);
  const login = new Login(kit, settings, movingHost ? [await kit.listen(), await kit.listen()] : [kit.url]);
  const open = kit.routes.under("", demandUserAgent);
  const v1 = open.under("/v1", login.admit);
  const api = v1.around(budgeted(kit, "account", hourlyLimit));
  const questrade: Questrade = {
    kit,
    api,
    account: api.under("/accounts/{accountNumber}", (request) => void accountIn(kit, request)),
    markets: v1.under("/markets").around(budgeted(kit, "market", hourlyLimit)),
    delay: 0,
  };
  const streams = new Streams(questrade, login);
  const revokeSession = (): void => {
    login.revoke();
    streams.end();
  };

  kit.notFound(() => failure(404, 1001, "Invalid endpoint"));
  login.addRoutes(open, revokeSession);
  addAccountRoutes(questrade);
  addOrderRoutes(questrade, app === "partner");
  addSymbolRoutes(questrade);
  addQuoteRoutes(questrade, streams);
  addCandleRoutes(questrade);
  if (kit.isRealistic) enterOrdersFromElsewhere(kit);

  const tls = kit.certificate && { tls: { ca: kit.certificate.pem } };
  const controls: QuestradeControls = {
    options: { baseUrl: kit.url, refreshToken: login.manualToken(), ...APP, ...tls },
    accountId: ACCOUNT_NUMBER,
    expireSession() {
      login.expire();
      streams.end();
    },
    revokeSession,
    logIn() {
      kit.counters.logins++;
      controls.options.refreshToken = login.manualToken();
    },
    isUnspent: (refreshToken) => login.isUnspent(refreshToken),
    delayQuotes() {
      questrade.delay = 15;
    },
  };
  return controls;
}

export const simulator: Simulator<QuestradeSettings, QuestradeControls> = {
  market: { optionSymbol },
  realistic: REALISTIC,
  description: () =>
    Promise.all([import("@brokerline/questrade-api/operations"), import("@brokerline/questrade-api/schemas")]),
  start,
};
