import { jsonFields, MINUTE, Reply } from "../../kit/index.js";
import { bridge, checkAccount, type Ibkr } from "./context.js";
import { failure, UNAUTHORIZED } from "./errors.js";
import { ACCOUNT_ID, type Login, SERVER_INFO, USERNAME } from "./session.js";

const USER_ID = 7_000_001;

/** The reply of `/iserver/accounts`, which the WebSocket also sends. */
export const TRADING_ACCOUNTS = {
  accounts: [ACCOUNT_ID],
  acctProps: { [ACCOUNT_ID]: { hasChildAccounts: false, supportsCashQty: true, supportsFractions: true } },
  aliases: { [ACCOUNT_ID]: ACCOUNT_ID },
  allowFeatures: { allowedAssetTypes: "STK,OPT,FUT" },
  chartPeriods: { STK: ["*"] },
  groups: [],
  profiles: [],
  selectedAccount: ACCOUNT_ID,
  serverInfo: SERVER_INFO,
  sessionId: "5151.0001",
  isFT: false,
  isPaper: true,
};

export function addSessionRoutes(ibkr: Ibkr, { isOAuth1 }: { isOAuth1: boolean }): void {
  const { kit, session, api, trading } = ibkr;
  const login = (): Login => session.login as Login;
  const timeLeft = (): number => Math.min(10 * MINUTE, login().endsAt - kit.clock.now());

  api.session("POST /iserver/auth/ssodh/init", ({ body, query }) => {
    const { publish, compete } = { ...Object.fromEntries(query), ...jsonFields(body) };
    if (String(publish) !== "true") throw failure(500, "Internal Server Error");
    kit.counters.refreshes++;
    session.openBrokerage({ compete: String(compete) === "true" });
    return session.status;
  });

  // Clients in the wild use either method for both.
  for (const method of ["POST", "GET"]) {
    api.session(`${method} /iserver/auth/status`, () => ({ ...session.status, fail: "" }));
    api.session(`${method} /tickle`, () => {
      const sso = isOAuth1 ? {} : { ssoExpires: timeLeft(), collission: false, userId: USER_ID };
      const body = {
        session: login().token,
        ...sso,
        hmds: { error: "no bridge" },
        iserver: { authStatus: session.status },
      };
      return new Reply(200, body, { "set-cookie": `x-sess-uuid=0.${login().startedAt}; HttpOnly` });
    });
  }

  api.session("GET /sso/validate", () => {
    if (isOAuth1) throw UNAUTHORIZED;
    return { USER_ID, USER_NAME: USERNAME, RESULT: true, AUTH_TIME: login().startedAt, EXPIRES: timeLeft() };
  });

  api.session("POST /logout", () => {
    session.logOut();
    return { status: true };
  });

  trading.read("GET /iserver/accounts", () => {
    bridge(ibkr).memory.note("accounts");
    return TRADING_ACCOUNTS;
  });

  trading.session("POST /iserver/account", ({ body }) => {
    checkAccount(jsonFields(body).acctId);
    return { success: "Account already set" };
  });
}
