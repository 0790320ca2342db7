import { listVerbs } from "brokerline/model";
import { z } from "zod";
import { jsonReply } from "../http/reply.js";
import { eventRoutes } from "./events.js";
import { portfolioRoute } from "./portfolio.js";
import { rawRoutes } from "./raw.js";
import type { Route, RouteInfo } from "./route.js";
import { brokerHealthSchema, livenessSchema, operationSchema } from "./schemas.js";
import { verbRoutes } from "./verbs.js";

const PLAIN_READ = { method: "GET", kind: "read", query: z.strictObject({}) } as const;

const ownRoutes: readonly Route[] = [
  {
    ...PLAIN_READ,
    id: "liveness",
    path: "/health",
    summary: "Tell whether the sidecar is up, without asking the broker",
    isPublic: true,
    query: z.object({}),
    outcomes: {
      200: { description: "It is up.", schema: livenessSchema },
      503: { description: "It is shutting down.", schema: livenessSchema },
    },
    handle: async ({ services }) =>
      services.traffic.isDraining ? jsonReply(503, { status: "draining" }) : jsonReply(200, { status: "ok" }),
  },
  {
    ...PLAIN_READ,
    id: "health",
    path: "/v1/health",
    summary: "Try each step from the network to the account",
    outcomes: {
      200: { description: "The findings. `ok` says whether every step passed.", schema: brokerHealthSchema },
    },
    async handle({ services, signal }) {
      const { broker } = services.settings;
      const verbs = listVerbs().flatMap(({ name }) => (broker[name] ? name : []));
      return jsonReply(200, { broker: broker.name, ...(await broker.health({ signal })), verbs });
    },
  },
  {
    ...PLAIN_READ,
    id: "description",
    path: "/v1/openapi.json",
    summary: "Get the OpenAPI document of these routes",
    outcomes: { 200: { description: "OpenAPI 3.1.", mediaType: "application/json" } },
    handle: async ({ services }) => jsonReply(200, services.document(), true),
  },
  {
    ...PLAIN_READ,
    id: "operations",
    path: "/v1/operations",
    summary: "List the broker's operations that the raw routes reach",
    outcomes: { 200: { description: "The operations.", schema: z.array(operationSchema) } },
    async handle({ services }) {
      const reachable = Object.values(services.settings.broker.api.operations).filter(
        ({ effect, websocket }) => effect !== "session" && !websocket,
      );
      return jsonReply(
        200,
        reachable.map(({ id, method, path, effect, summary }) => ({ id, method, path, effect, summary })),
      );
    },
  },
];

/** What the app and its OpenAPI document are made from. */
export const allRoutes = (): Route[] => [...ownRoutes, ...verbRoutes(), portfolioRoute, ...eventRoutes(), ...rawRoutes];

/** Every route of the sidecar, as plain data. */
export const routes: readonly RouteInfo[] = allRoutes().map(
  ({ id, method, path, summary, kind, isPublic = false, verb }) => ({
    id,
    method,
    path,
    summary,
    kind,
    isPublic,
    verb,
  }),
);
