import { once } from "node:events";
import { createServer as createPlainServer, type RequestListener, type Server } from "node:http";
import { createServer as createTlsServer } from "node:https";
import type { Socket } from "node:net";
import type { Context } from "../../core/context.js";
import { BrokerError, messageOf } from "../../core/errors.js";
import { savedText } from "../../core/saved-text.js";
import type { Attempt } from "./attempt.js";
import { loopbackCertificate } from "./certificate.js";
import type { CallbackCertificate } from "./types.js";

const HEADERS = { "content-type": "text/plain; charset=utf-8", "cache-control": "no-store", connection: "close" };

export interface Callback {
  /** Settles once the browser has come back and has been told how the log-in went. */
  readonly finished: Promise<void>;
  close(): Promise<void>;
}

const pem = (value: string | Uint8Array): string => (typeof value === "string" ? value : savedText(value));

function createServer(context: Context, url: URL, given: CallbackCertificate | undefined): Server {
  if (url.protocol === "http:") return createPlainServer();
  try {
    const { cert, key } = given ?? loopbackCertificate(context.clock.now());
    return createTlsServer({ cert: pem(cert), key: pem(key) });
  } catch (error) {
    const message = `\`certificate\` must hold a matching \`cert\` and \`key\` in PEM: ${messageOf(error)}`;
    throw new BrokerError("invalid_argument", message, { broker: context.broker });
  }
}

/** Serves the attempt's redirect URI, which the caller has found to be a loopback address. */
export async function listenForRedirect(
  context: Context,
  attempt: Attempt,
  certificate: CallbackCertificate | undefined,
): Promise<Callback> {
  const url = new URL(attempt.redirectUri);
  const server = createServer(context, url, certificate);
  const sockets = new Set<Socket>();
  server.on("connection", (socket) => {
    sockets.add(socket);
    socket.once("close", () => sockets.delete(socket));
  });
  const finished = new Promise<void>((resolve) => {
    // Any page in the user's browser can call this port, so a request without the state ends nothing.
    const answer: RequestListener = (request, response) => {
      if (request.method !== "GET" || !attempt.answers(request.url)) {
        response.writeHead(400, HEADERS).end("This is not the log-in that Brokerline is waiting for.\n");
        return;
      }
      const outcome = attempt.complete(request.url);
      response.once("close", () => resolve(outcome));
      outcome.then(
        () => response.writeHead(200, HEADERS).end("You are logged in. This page can be closed.\n"),
        () => response.writeHead(400, HEADERS).end("The log-in failed. The program that started it says why.\n"),
      );
    };
    server.on("request", answer);
  });

  const host = url.hostname === "localhost" ? "127.0.0.1" : url.hostname.replace(/^\[|\]$/g, "");
  const port = Number(url.port || (url.protocol === "http:" ? 80 : 443));
  await once(server.listen(port, host), "listening").catch((error: unknown) => {
    throw new BrokerError("invalid_config", `The log-in callback cannot listen: ${messageOf(error)}`, {
      broker: context.broker,
      nextStep: "Free the port, register a redirect URI with a port above 1023, or paste the address instead.",
    });
  });
  return {
    finished,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        for (const socket of sockets) socket.destroy();
      }),
  };
}
