import http, { type IncomingMessage, type ServerResponse } from "node:http";
import https from "node:https";
import type { Socket } from "node:net";
import type { ServerIdentity } from "./certificate.js";
import type { Outcome } from "./connection.js";
import type { Dispatcher } from "./dispatcher.js";
import { type Listening, LOOPBACK, listen } from "./listen.js";
import { Reply } from "./reply.js";
import type { RawRequest } from "./request.js";
import type { StreamHub } from "./streams.js";
import { acceptWebSocket } from "./websocket.js";

export const LARGEST_BODY = 2 ** 20;

export const TOO_LARGE = new Reply(413, `The simulator takes request bodies of up to ${LARGEST_BODY} bytes`, {
  connection: "close",
});
const BAD_TARGET: Outcome = { type: "reply", reply: new Reply(400, "The request's URL or Host is malformed") };

function rawRequest(incoming: IncomingMessage, body: string): RawRequest | undefined {
  const scheme = "encrypted" in incoming.socket ? "https" : "http";
  const url = URL.parse(`${scheme}://${incoming.headers.host ?? LOOPBACK}${incoming.url}`);
  return url
    ? { method: incoming.method ?? "GET", url, headers: incoming.headers as RawRequest["headers"], body }
    : undefined;
}

function whenGone(socket: Socket): AbortSignal {
  const controller = new AbortController();
  const abort = (): void => controller.abort();
  if (socket.destroyed) abort();
  // A socket that waits for an upgrade is paused and half-open, so it would not notice the client leaving.
  else socket.once("close", abort).once("end", abort).resume();
  return controller.signal;
}

function respond(outcome: Outcome, response: ServerResponse, socket: Socket): void {
  if (outcome.type === "reset" || outcome.type === "upgrade") {
    socket.destroy();
    return;
  }
  const { status, headers, body } = outcome.reply;
  response.writeHead(status, status === 204 ? headers : { "content-length": body.length, ...headers });
  if (outcome.type === "reply") response.end(body);
  else response.write(body.subarray(0, body.length >> 1), () => socket.destroy());
}

function serveRequest(dispatcher: Dispatcher, incoming: IncomingMessage, response: ServerResponse): void {
  const { socket } = incoming;
  const chunks: Buffer[] = [];
  let size = 0;
  incoming.on("data", (chunk: Buffer) => {
    size += chunk.length;
    if (size <= LARGEST_BODY) chunks.push(chunk);
    else if (!response.headersSent) respond({ type: "reply", reply: TOO_LARGE }, response, socket);
  });
  incoming.on("end", async () => {
    if (response.headersSent) return;
    const request = rawRequest(incoming, size === 0 ? "" : Buffer.concat(chunks).toString());
    respond(request ? await dispatcher.request(request, () => whenGone(socket)) : BAD_TARGET, response, socket);
  });
}

/** Serves the dispatcher's routes, WebSockets included, on a loopback port. */
export function listenHttp(
  dispatcher: Dispatcher,
  streams: StreamHub,
  port: number,
  identity: ServerIdentity | undefined,
): Promise<Listening> {
  const server = identity ? https.createServer({ key: identity.key, cert: identity.pem }) : http.createServer();
  // An idle connection that closed by wall time would race with a client that lives by the simulated clock.
  server.keepAliveTimeout = 0;
  server.on("request", (incoming, response) => serveRequest(dispatcher, incoming, response));
  server.on("upgrade", async (incoming: IncomingMessage, socket: Socket, head: Buffer) => {
    socket.on("error", () => socket.destroy());
    const request = rawRequest(incoming, "");
    const outcome = request ? await dispatcher.request(request, () => whenGone(socket), true) : BAD_TARGET;
    if (outcome.type === "upgrade") {
      acceptWebSocket(incoming, head, streams, outcome.serve);
      return;
    }
    const response = new http.ServerResponse(incoming);
    response.shouldKeepAlive = false;
    response.on("finish", () => socket.destroySoon()).assignSocket(socket);
    respond(outcome, response, socket);
  });
  return listen(server, port);
}
