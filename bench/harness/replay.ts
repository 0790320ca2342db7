import { once } from "node:events";
import { createServer, type IncomingMessage, type OutgoingHttpHeaders, request, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { buffer } from "node:stream/consumers";

interface Recording {
  readonly status: number;
  readonly headers: OutgoingHttpHeaders;
  readonly body: Buffer;
}

async function record(origin: string, incoming: IncomingMessage): Promise<Recording> {
  const { "accept-encoding": _plain, ...asked } = incoming.headers;
  const outgoing = incoming.pipe(request(origin + incoming.url, { method: incoming.method, headers: asked }));
  const [reply] = (await once(outgoing, "response")) as [IncomingMessage];
  const body = await buffer(reply);
  const { "transfer-encoding": _whole, ...headers } = reply.headers;
  return { status: reply.statusCode ?? 502, headers: { ...headers, "content-length": body.length }, body };
}

/** Passes requests on to `origin`, and answers a GET that has succeeded before from memory, so that clients set the pace. */
export async function startReplay(origin: string): Promise<{ server: Server; url: string }> {
  const recordings = new Map<string | undefined, Recording>();
  const server = createServer(async (incoming, response) => {
    const isRead = incoming.method === "GET";
    const recording = (isRead && recordings.get(incoming.url)) || (await record(origin, incoming));
    if (isRead && recording.status === 200) recordings.set(incoming.url, recording);
    response.writeHead(recording.status, recording.headers).end(recording.body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return { server, url: `http://127.0.0.1:${(server.address() as AddressInfo).port}` };
}
