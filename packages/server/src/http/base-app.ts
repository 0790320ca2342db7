import { randomUUID } from "node:crypto";
import { messageOf } from "@brokerline/runtime/internal";
import type { HttpBindings } from "@hono/node-server";
import { isBrokerError } from "brokerline";
import { Hono } from "hono";
import { Refusal } from "../errors.js";
import type { Settings } from "../options.js";
import { checkCaller } from "./access.js";
import { errorReply, toResponse } from "./reply.js";

export interface Env {
  Bindings: HttpBindings;
  Variables: { requestId: string; route: string };
}

export type App = Hono<Env>;

/** What every listener does: a request id, the Host and Origin checks, errors as JSON, and a line in the log. */
export function baseApp({ logger, clock }: Settings): App {
  const app = new Hono<Env>();
  app.use(async (context, next) => {
    const { incoming, outgoing } = context.env;
    const offered = context.req.header("x-request-id") ?? "";
    const requestId = /^[\w.-]{1,64}$/.test(offered) ? offered : randomUUID();
    const began = clock.now();
    context.set("requestId", requestId);
    outgoing.setHeader("x-request-id", requestId).setHeader("cache-control", "no-store");
    // The route's name and not the path, which holds account numbers and the caller's text.
    outgoing.once("close", () => {
      const status = outgoing.headersSent ? outgoing.statusCode : undefined;
      logger?.info("Request", { requestId, route: context.get("route"), status, ms: clock.now() - began });
    });
    checkCaller(incoming);
    await next();
  });
  app.onError((error, context) => {
    const isForeseen = error instanceof Refusal || (isBrokerError(error) && error.code !== "unexpected");
    if (!isForeseen)
      logger?.error("A request failed", { requestId: context.get("requestId"), error: messageOf(error) });
    return toResponse(errorReply(error));
  });
  app.notFound(() => toResponse(errorReply(new Refusal("no_such_route", "There is no such route"))));
  return app;
}
