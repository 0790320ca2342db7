import { RESPONSE_ALREADY_SENT } from "@hono/node-server/utils/response";
import type { Context } from "hono";
import { Refusal } from "./errors.js";
import { checkBearer } from "./http/access.js";
import { type App, baseApp, type Env } from "./http/base-app.js";
import { parseBody, parseQuery, readBody } from "./http/input.js";
import { type Reply, toResponse } from "./http/reply.js";
import type { Lane } from "./http/traffic.js";
import { fingerprintOf, idempotencyKey } from "./idempotency/key.js";
import type { Call, Route, Services } from "./routes/route.js";
import { allRoutes } from "./routes/table.js";

/** Nothing that the API returns, a broker's error page least of all, may run in a browser. */
const INERT = { "x-content-type-options": "nosniff", "content-security-policy": "sandbox; default-src 'none'" };

const honoPath = ({ path }: Route): string => path.replace("{path}", "*").replace(/\{(\w+)\}/g, ":$1");

function laneOf({ kind, method, cancels }: Route, request: Pick<Call, "services" | "incoming">): Lane {
  if (kind !== "write") return kind === "listen" ? "listeners" : "reads";
  return method === "DELETE" || cancels?.(request) ? "cancellations" : "writes";
}

async function perform(
  route: Route,
  context: Context<Env>,
  services: Services,
  signal: AbortSignal,
): Promise<Reply | undefined> {
  const { broker, limits } = services.settings;
  const { incoming, outgoing } = context.env;
  if (route.verb && !broker[route.verb]) throw new Refusal("not_supported", `${broker.name} has no ${route.verb}`);
  const takesBody = route.body !== undefined || route.query === undefined;
  const bytes = takesBody ? await readBody(incoming, limits.bodyBytes) : Buffer.alloc(0);
  const params = context.req.param();
  const query = route.query ? parseQuery(route.query, new URL(context.req.url).searchParams) : {};
  const body = route.body && parseBody(route.body, bytes);
  const call = { services, params, query, body, bytes, incoming, outgoing, signal };
  if (route.kind !== "write" && !route.writes?.(call)) return route.handle(call);

  // Nothing aborts a write: that would only turn a known outcome into an unknown one.
  const header = context.req.header("idempotency-key");
  const key = header === undefined ? undefined : idempotencyKey(header);
  const write = (): Promise<Reply> =>
    route.handle({ ...call, idempotencyKey: key, signal: new AbortController().signal }) as Promise<Reply>;
  if (key === undefined) return services.traffic.protect(write);
  const asked = route.query ? { params, query, body } : { target: incoming.url, bytes: bytes.toString("base64") };
  const fingerprint = fingerprintOf([broker.name, route.id, asked]);
  const isCancellation = route.cancels?.(call) ?? false;
  return services.traffic.protect(() => services.ledger.once({ key, fingerprint, isCancellation, write }));
}

function addRoute(app: App, route: Route, services: Services): void {
  app.on(route.method, honoPath(route), async (context, next) => {
    // Hono would answer a HEAD by running the GET, which only a probe of /health wants.
    if (context.req.method !== route.method && !route.isPublic) return next();
    context.set("route", route.id);
    const { incoming, outgoing } = context.env;
    const run = (signal: AbortSignal): Promise<Reply | undefined> => perform(route, context, services, signal);
    const reply = await (route.isPublic
      ? run(new AbortController().signal)
      : services.traffic.admit(laneOf(route, { services, incoming }), outgoing, run));
    return reply ? toResponse(reply) : RESPONSE_ALREADY_SENT;
  });
}

/** The API. Only the routes that are marked public come before the token check. */
export function createApp(services: Services): App {
  const app = baseApp(services.settings);
  const routes = allRoutes();
  for (const route of routes) if (route.isPublic) addRoute(app, route, services);
  app.use(({ env }, next) => {
    for (const [name, value] of Object.entries(INERT)) env.outgoing.setHeader(name, value);
    checkBearer(env.incoming, services.settings.token);
    return next();
  });
  for (const route of routes) if (!route.isPublic) addRoute(app, route, services);
  for (const path of new Set(routes.map(honoPath))) {
    const allow = routes.flatMap((route) => (honoPath(route) === path ? route.method : [])).join(", ");
    app.all(path, () => {
      throw new Refusal("method_not_allowed", `This route takes ${allow}`, { allow });
    });
  }
  return app;
}
