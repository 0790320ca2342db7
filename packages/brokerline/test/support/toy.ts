import { once } from "node:events";
import { createServer } from "node:http";
import { SimulatedClock } from "@brokerline/simulator";
import { onTestFinished } from "vitest";
import { z } from "zod";
import { createFoundation } from "../../src/client/foundation.js";

const operation = (id, method, path, effect, more = {}) => [
  id,
  { id, method, path, effect, server: "", buckets: ["all"], ...more },
];

const operations = Object.fromEntries([
  operation("read", "GET", "/things", "read", { parameters: [{ name: "ids", in: "query", separator: "," }] }),
  operation("readOne", "GET", "/things/{id}", "read"),
  operation("wipe", "GET", "/things/wipe", "write"),
  operation("slow", "GET", "/slow", "read", { buckets: ["all", "slow"] }),
  operation("query", "POST", "/query/{kind}", "read"),
  operation("login", "POST", "/login", "session"),
  operation("write", "POST", "/orders", "write"),
  operation("cancel", "DELETE", "/orders/{id}", "write"),
]);
const counted = { responses: { 200: z.looseObject({ count: z.number().optional() }) } };
const schemas = {
  operationSchemas: { read: counted, write: { ...counted, request: z.strictObject({ size: z.number() }) } },
  messageSchemas: {},
};

export function json(response, body, status = 200, headers = {}) {
  response.writeHead(status, { "content-type": "application/json", ...headers });
  response.end(typeof body === "string" ? body : JSON.stringify(body));
}

/** A made-up broker on the shared mechanisms, against a loopback server that `handle` scripts. */
export async function toy(handle, options = {}, definition = {}) {
  const clock = new SimulatedClock({ time: "frozen" });
  const seen = [];
  const server = createServer(async (request, response) => {
    const body = Buffer.concat(await request.toArray().catch(() => [])).toString();
    seen.push({ method: request.method, url: request.url, headers: request.headers, body, at: clock.now() });
    handle(response, seen.length, seen.at(-1));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const url = `http://127.0.0.1:${server.address().port}`;
  const foundation = createFoundation(
    {
      definition: { name: "toy", capabilities: {} },
      operations,
      rateLimits: { all: [{ limit: 1000, seconds: 1 }], slow: [{ limit: 1, seconds: 60 }] },
      schemas: async () => schemas,
      baseUrl: () => url,
      ...definition,
    },
    { clock, ...options },
  );
  const client = foundation.client({});
  const stop = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
  onTestFinished(async () => {
    await stop();
    await client.close();
  });
  return { ...foundation, client, api: client.api, clock, seen, url, stop };
}

/** An authenticator whose token counts up each time that it is refused. */
export function countingTokens() {
  let token = 1;
  return {
    current: () => token,
    apply(request, session) {
      request.headers.authorization = `token-${session}`;
    },
    async recover(session) {
      if (session === token) token++;
    },
  };
}
