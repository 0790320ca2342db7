import { jsonFields, MINUTE, Reply } from "../../kit/index.js";
import { requireAccount, tradingAccounts } from "./accounts.js";
import { bridge, type Ibkr } from "./context.js";
import { failure, UNAUTHORIZED } from "./errors.js";
import { type Login, USERNAME } from "./session.js";

const USER_ID = 7_000_001;

const ALREADY_SET = "Account already set";
const NEEDS_COMPETE = "Force compete capability must be used together with compete flag";

interface Quirks {
  readonly isOAuth1: boolean;
  readonly needsCompete: boolean;
}

export function addSessionRoutes(ibkr: Ibkr, { isOAuth1, needsCompete }: Quirks): void {
  const { kit, session, api, trading } = ibkr;
  const login = (): Login => session.login as Login;
  const timeLeft = (): number => Math.min(10 * MINUTE, login().endsAt - kit.clock.now());

  api.session("POST /iserver/auth/ssodh/init", ({ body, query }) => {
    const { publish, compete } = { ...Object.fromEntries(query), ...jsonFields(body) };
    if (String(publish) !== "true") throw failure(500, "Internal Server Error");
    kit.counters.refreshes++;
    if (needsCompete && String(compete) !== "true" && !session.brokerage) {
      session.failure = NEEDS_COMPETE;
      return { passed: false, authenticated: false, connected: true, competing: false };
    }
    session.openBrokerage({ compete: String(compete) === "true" });
    return session.status;
  });

  // Clients in the wild use either method for both.
  for (const method of ["POST", "GET"]) {
    api.session(`${method} /iserver/auth/status`, () => ({
      ...session.status,
      ...(session.failure && { competing: false }),
      fail: session.failure,
    }));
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
    return tradingAccounts(kit, session.brokerage);
  });

  trading.session("POST /iserver/account", ({ body }) => {
    const { id } = requireAccount(kit, jsonFields(body).acctId);
    const brokerage = bridge(ibkr);
    if (id === brokerage.selectedAccount) {
      return kit.isRealistic ? new Reply(500, { error: ALREADY_SET }) : { success: ALREADY_SET };
    }
    brokerage.selectedAccount = id;
    for (const list of ["orders", "trades"]) brokerage.memory.forget(list);
    return { set: true, acctId: id };
  });
}
