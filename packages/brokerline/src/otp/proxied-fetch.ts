import { type IncomingMessage, request } from "node:http";
import { Readable } from "node:stream";
import type { Network } from "../core/network.js";
import { connectTo } from "../http/connect.js";

/** As much of `fetch` as the sources use, over a connection of our own. The built-in one takes no proxy. */
export async function fetchOver(
  network: Network,
  address: string,
  init: RequestInit & { signal: AbortSignal },
): Promise<Response> {
  const { signal } = init;
  const [url, given] = [new URL(address), new Request(address, { ...init, signal: null })];
  const body = Buffer.from(await given.arrayBuffer());
  const socket = await connectTo(network, url, {}, signal);
  const reply = await new Promise<IncomingMessage>((resolve, reject) => {
    const headers = { ...Object.fromEntries(given.headers), host: url.host };
    const options = {
      createConnection: () => socket,
      method: given.method,
      path: url.pathname + url.search,
      headers,
      signal,
    };
    request(options, resolve).on("error", reject).end(body);
  });
  const headers = { "retry-after": reply.headers["retry-after"] ?? "" };
  return new Response(Readable.toWeb(reply) as ReadableStream, { status: reply.statusCode ?? 502, headers });
}
