import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { messageOf } from "@brokerline/runtime/internal";
import { getRequestListener } from "@hono/node-server";
import { Refusal } from "../errors.js";
import { misconfigured, type Settings } from "../options.js";
import type { App } from "./base-app.js";
import { errorReply, toResponse } from "./reply.js";

export interface Listener {
  readonly url: string;
  /** Takes no new connection, and cuts those that remain once `drained` has settled. */
  close(drained: Promise<void>): Promise<void>;
}

/** A request has this long to arrive. Its reply may take longer. */
const ARRIVAL_MS = 30_000;
/** Longer than clients keep an idle connection, so that we never close one as an order is sent on it. */
const KEEP_ALIVE_MS = 120_000;

/** For a request that does not get as far as the app. */
function malformed(): Response {
  return toResponse(
    errorReply(
      new Refusal("invalid_request", "The request's URL or Host is malformed", { "x-request-id": randomUUID() }),
    ),
  );
}

export async function listen(app: App, { host }: Settings, port = 0): Promise<Listener> {
  const server = createServer(
    { requestTimeout: ARRIVAL_MS, headersTimeout: ARRIVAL_MS, keepAliveTimeout: KEEP_ALIVE_MS },
    getRequestListener(app.fetch, { overrideGlobalObjects: false, errorHandler: malformed }),
  );
  try {
    await once(server.listen(port, host), "listening");
  } catch (error) {
    throw misconfigured(`The sidecar cannot listen on port ${port}: ${messageOf(error)}`, "Choose another port.");
  }
  const { address, port: bound } = server.address() as AddressInfo;
  return {
    url: `http://${address.includes(":") ? `[${address}]` : address}:${bound}`,
    async close(drained) {
      const closed = new Promise((resolve) => server.close(resolve));
      await drained;
      server.closeAllConnections();
      await closed;
    },
  };
}
