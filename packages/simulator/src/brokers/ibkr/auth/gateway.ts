import { htmlPage, type Kit, Reply, redirect } from "../../../kit/index.js";
import type { Door } from "../context.js";
import { failure, UNAUTHORIZED } from "../errors.js";
import type { Session } from "../session.js";

const LOGIN_FORM = `<p>This gateway is simulated, and takes no password.</p>
<form method="post" action="/sso/Login"><button>Log in</button></form>`;

/** What a person does in the browser. The gateway then opens the brokerage session by itself. */
export function logInByBrowser(session: Session): void {
  session.logIn();
  session.openBrokerage({ compete: true, isInstant: true });
}

export function gatewayDoor(kit: Kit, session: Session): Door {
  const loginPage = `${kit.url}/sso/Login?forwardTo=22&RL=1`;
  kit.routes.session("GET /", () => redirect(loginPage));
  kit.routes.session("GET /sso/Login", () => htmlPage(200, "Log in", LOGIN_FORM));
  kit.routes.session("POST /sso/Login", () => {
    kit.counters.logins++;
    logInByBrowser(session);
    return htmlPage(200, "Client login succeeds");
  });

  return {
    options: { gateway: kit.url },
    admit: ({ route }) => {
      if (session.login) return;
      if (!session.hasEverLoggedIn) throw redirect(loginPage);
      if (route.endsWith("/iserver/auth/status")) throw new Reply(200, session.status);
      if (route.endsWith("/tickle")) throw new Reply(200, { error: "no session" });
      throw route.endsWith("/ssodh/init") ? failure(410, "Gone") : UNAUTHORIZED;
    },
    admitsSocket: () => true,
    expireTokens: () => {},
  };
}
