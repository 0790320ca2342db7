import { Agent, type ClientRequestArgs, request as httpRequest, type IncomingMessage } from "node:http";
import type { Duplex } from "node:stream";
import { decoded } from "./content-encoding.js";
import { connectTls, type TlsPolicy } from "./tls.js";
import { type Exchange, tooLarge, type Wire, type WireReply, type WireRequest } from "./wire.js";

/** Shorter than servers' idle limits: a write on a socket that the server is just closing has no known outcome. */
const IDLE_SOCKET_MS = 4000;
const AGENT_OPTIONS = { keepAlive: true, timeout: IDLE_SOCKET_MS };

/** Pools TLS sockets whose certificate has passed the policy. */
class CheckedTlsAgent extends Agent {
  readonly #policy: TlsPolicy;
  readonly #handshaking = new Set<Duplex>();

  constructor(policy: TlsPolicy) {
    super(AGENT_OPTIONS);
    this.#policy = policy;
  }

  override createConnection(to: ClientRequestArgs, done: (error: Error | null, socket: Duplex) => void): undefined {
    const socket = connectTls(to.host ?? "", Number(to.port), this.#policy, (error) => {
      this.#handshaking.delete(socket);
      socket.setTimeout(0);
      done(error, socket);
    });
    // No request owns the socket yet, so a request's time-out cannot end a handshake that hangs.
    socket
      .setNoDelay()
      .setTimeout(60_000, () => this.#handshaking.has(socket) && socket.destroy(new Error("TLS timed out")));
    this.#handshaking.add(socket);
    return undefined;
  }

  override destroy(): void {
    for (const socket of this.#handshaking) socket.destroy();
    super.destroy();
  }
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
export function nodeWire(policy: TlsPolicy): Wire {
  const plain = new Agent(AGENT_OPTIONS);
  const secure = new CheckedTlsAgent(policy);

  function send(request: WireRequest): Exchange {
    const { origin, body, operation } = request;
    const isSecure = origin.protocol === "https:";
    const headers: Record<string, string | number> = {
      ...request.headers,
      host: origin.host,
      "accept-encoding": "gzip",
    };
    // Some servers refuse a chunked body, and a POST without a length even when it is empty.
    if (body !== undefined || operation.method !== "GET") headers["content-length"] = Buffer.byteLength(body ?? "");
    const outgoing = httpRequest({
      agent: isSecure ? secure : plain,
      host: origin.hostname.replace(/^\[|\]$/g, ""),
      port: origin.port || (isSecure ? 443 : 80),
      method: operation.method,
      path: request.target,
      headers,
    });
    let connected = false;
    outgoing.once("socket", (socket) => {
      const arrive = (): void => {
        connected = true;
      };
      if (socket.connecting) socket.once("connect", arrive);
      else arrive();
    });
    let cancel: Exchange["cancel"] = () => {};
    const reply = new Promise<WireReply>((resolve, reject) => {
      cancel = (reason) => {
        reject(reason);
        outgoing.destroy();
      };
      outgoing.on("error", reject);
      outgoing.on("upgrade", () => cancel(new Error("the server switched to another protocol")));
      outgoing.on("response", (message) => collect(message, request, resolve, cancel));
    });
    outgoing.end(body);
    return { reply, cancel, mayHaveArrived: () => connected };
  }

  return {
    send,
    close() {
      plain.destroy();
      secure.destroy();
    },
  };
}
