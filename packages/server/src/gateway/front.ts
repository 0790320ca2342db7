import type { IncomingHttpHeaders, IncomingMessage } from "node:http";
import { Refusal } from "../errors.js";
import { isToken } from "../http/access.js";
import { type App, baseApp } from "../http/base-app.js";
import { readBody } from "../http/input.js";
import { type Reply, toResponse } from "../http/reply.js";
import type { Traffic } from "../http/traffic.js";
import { isLocalhost, misconfigured, type Settings } from "../options.js";
import { LoginCookies } from "./cookies.js";
import { exchange } from "./exchange.js";

/** Plain segments only: no escape, dot segment or parameter by which the gateway could arrive at its API. */
const LOGIN_PATHS: Readonly<Record<string, RegExp>> = {
  GET: /^(\/|\/(sso|css|scripts|images|fonts|lib)(\/\w[\w.-]*)+)$/,
  POST: /^\/sso(\/\w[\w.-]*)+$/,
};
const NOT_LOGIN = /^\/sso\/(validate|logout)/i;
const TO_GATEWAY = ["accept", "accept-language", "content-type", "user-agent", "x-requested-with"];
const FROM_GATEWAY = ["content-type", "content-encoding"];

function pick(headers: IncomingHttpHeaders, names: readonly string[]): Record<string, string> {
  return Object.fromEntries(names.filter((name) => headers[name]).map((name) => [name, String(headers[name])]));
}

/** A browser cannot send a bearer token, but it asks for a password. */
function checkPassword({ headers }: IncomingMessage, token: string): void {
  const [, encoded = ""] = /^Basic +(\S+)$/i.exec(headers.authorization ?? "") ?? [];
  if (
    isToken(
      Buffer.from(encoded, "base64")
        .toString()
        .replace(/^[^:]*:/, ""),
      token,
    )
  )
    return;
  throw new Refusal("unauthorized", "Give the sidecar's token as the password, with any user name", {
    "www-authenticate": 'Basic realm="brokerline"',
  });
}

function parseGateway(text: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url && (url.protocol === "https:" || (url.protocol === "http:" && isLocalhost(url.hostname)))) return url;
  throw misconfigured("The gateway's address must be an https URL, or an http one on loopback");
}

/** The IBKR gateway's log-in pages. They get a port of their own, so that their scripts share no origin with the API. */
export function gatewayFront(settings: Settings, traffic: Traffic, address: string): App {
  const gateway = parseGateway(address);
  const cookies = new LoginCookies();

  async function forward(incoming: IncomingMessage, signal: AbortSignal): Promise<Reply> {
    const { method = "", url: path = "" } = incoming;
    const [pathname = ""] = path.split("?");
    if (!LOGIN_PATHS[method]?.test(pathname) || NOT_LOGIN.test(pathname)) {
      throw new Refusal("no_such_route", "This port serves only the gateway's log-in");
    }
    const cookie = cookies.header(incoming.headers.cookie);
    const own = { origin: gateway.origin, referer: `${gateway.origin}/sso/Login`, ...(cookie && { cookie }) };
    const headers = { ...pick(incoming.headers, TO_GATEWAY), ...own };
    const sent = await readBody(incoming, settings.limits.bodyBytes);
    const { head, body } = await exchange(gateway, { method, path, headers, body: sent, signal });
    cookies.keep(head.headers["set-cookie"]);
    const location = head.headers.location?.replace(`${gateway.origin}/`, "/");
    return {
      status: head.statusCode ?? 502,
      headers: { ...pick(head.headers, FROM_GATEWAY), ...(location && { location }) },
      body,
    };
  }

  return baseApp(settings).all("*", async (context) => {
    const { incoming, outgoing } = context.env;
    context.set("route", "gatewayLogin");
    outgoing.setHeader("x-frame-options", "SAMEORIGIN");
    checkPassword(incoming, settings.token);
    return toResponse(await traffic.admit("reads", outgoing, (signal) => forward(incoming, signal)));
  });
}
