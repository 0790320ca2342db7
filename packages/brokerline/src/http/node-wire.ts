import { request as httpRequest, type IncomingMessage } from "node:http";
import type { Socket } from "node:net";
import { BrokerError } from "../core/errors.js";
import type { Network } from "../core/network.js";
import { connectTo } from "./connect.js";
import { decoded } from "./content-encoding.js";
import { bareHost } from "./network.js";
import { SocketPool } from "./socket-pool.js";
import type { TlsPolicy } from "./tls.js";
import { type Exchange, IS_NODE, tooLarge, type Wire, type WireReply, type WireRequest } from "./wire.js";

function foreignSocket(): BrokerError {
  return new BrokerError("invalid_config", "this runtime's node:http makes its own connections, and may send twice", {
    nextStep: "Use Node.js, or a newer release of this runtime. Nothing was sent.",
  });
}

function headersOf({ origin, headers, body, operation }: WireRequest): Record<string, string | number> {
  const all: Record<string, string | number> = { ...headers, host: origin.host, "accept-encoding": "gzip" };
  // Some servers refuse a chunked body, and a POST without a length even when it is empty.
  if (body !== undefined || operation.method !== "GET") all["content-length"] = Buffer.byteLength(body ?? "");
  return all;
}

function collect(
  message: IncomingMessage,
  request: WireRequest,
  resolve: (reply: WireReply | Promise<WireReply>) => void,
  fail: (error: Error) => void,
): void {
  const chunks: Buffer[] = [];
  let size = 0;
  message.on("error", fail);
  message.on("data", (chunk: Buffer) => {
    size += chunk.length;
    if (size > request.maxReplyBytes) fail(tooLarge(request));
    else chunks.push(chunk);
  });
  message.on("end", () => {
    const { statusCode: status = 0, headers } = message;
    const body = (chunks.length === 1 && chunks[0]) || Buffer.concat(chunks);
    const decoding = decoded(body, headers["content-encoding"], request);
    resolve(decoding?.then((plain) => ({ status, headers, body: plain })) ?? { status, headers, body });
  });
}

/** The default wire. `node:http` is faster than `fetch`, costs no import, and tells whether a request got out. */
export function nodeWire(network: Network, policy: TlsPolicy): Wire {
  const [plain, secure] = [new SocketPool(), new SocketPool()];

  function send(request: WireRequest): Exchange {
    const { origin, deadline } = request;
    const pool = origin.protocol === "https:" ? secure : plain;
    let connecting: AbortController | undefined;
    const connect = (): Promise<Socket> => {
      connecting = new AbortController();
      return connectTo(network, origin, policy, connecting.signal);
    };
    const options = {
      agent: pool,
      connect,
      host: bareHost(origin.hostname),
      port: origin.port || (pool === secure ? 443 : 80),
      method: request.operation.method,
      path: request.target,
      headers: headersOf(request),
    };
    const outgoing = httpRequest(options);
    // Deno sends a request again, a POST too, when a socket that it counts as reused fails.
    outgoing.reusedSocket = false;
    if (connecting) deadline?.resume();
    let isSent = false;
    let cancel: Exchange["cancel"] = () => {};
    const reply = new Promise<WireReply>((resolve, reject) => {
      cancel = (reason) => {
        reject(reason);
        connecting?.abort(reason);
        outgoing.destroy();
      };
      outgoing.on("error", reject);
      outgoing.on("upgrade", () => cancel(new Error("the server switched to another protocol")));
      outgoing.on("response", (message) => collect(message, request, resolve, cancel));
      // Nothing is written until the connection is ready, so that "sent" and "on time" are both about the first byte.
      outgoing.once("socket", (socket) => {
        if (outgoing.destroyed) return;
        try {
          // On Node.js, a socket that is not the pool's belongs to a mocking library.
          if (!IS_NODE && !pool.owns(socket)) throw foreignSocket();
          deadline?.meet();
          isSent = true;
          outgoing.end(request.body);
        } catch (error) {
          cancel(error as Error);
        }
      });
    });
    return { reply, cancel, mayHaveArrived: () => isSent };
  }

  return {
    send,
    close() {
      plain.destroy();
      secure.destroy();
    },
  };
}
