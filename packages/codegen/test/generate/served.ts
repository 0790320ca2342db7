import { once as emitted } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { onTestFinished } from "vitest";
import { normalize } from "../../src/index.js";
import { description, generateAndLoad, once } from "./support.js";

/** The client of a spec as it was published, made on first use. */
export function clientOf(paths, schemas = {}, more = {}) {
  return once(() => generateAndLoad(normalize(description(paths, schemas, more)).document));
}

/** Each operation is called both by its function and through openapi-fetch. */
export const WAYS = [
  ["its function", (client, id, init) => client[id](init)],
  [
    "createClient",
    (client, id, init) => client.createClient().request(client.operations[id].method, client.operations[id].path, init),
  ],
];

/** A loopback server that records its requests. `answer` is a body, or writes the reply itself. */
export async function serve(answer = "{}", status = 200) {
  const seen = [];
  const server = createServer(async (request, response) => {
    seen.push({ url: request.url, headers: request.headers, body: await text(request) });
    if (typeof answer === "function") answer(response, request);
    else response.writeHead(status, { "content-type": "application/json" }).end(answer);
  }).listen(0, "127.0.0.1");
  await emitted(server, "listening");
  onTestFinished(() => {
    server.close().closeAllConnections();
  });
  return { seen, baseUrl: `http://127.0.0.1:${server.address().port}` };
}
