import { raceAbort } from "../core/abort.js";
import { BrokerError } from "../core/errors.js";
import { type Exchange, IS_NODE, tooLarge, type Wire, type WireReply, type WireRequest } from "./wire.js";

export type Fetch = (input: string, init: RequestInit) => Promise<Response>;

/** Failures that happen before a connection exists. */
const NEVER_CONNECTED = new Set(["ECONNREFUSED", "ENOTFOUND", "EAI_AGAIN", "UND_ERR_CONNECT_TIMEOUT"]);

async function readBounded(response: Response, request: WireRequest): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of response.body ?? []) {
    size += chunk.length;
    if (size > request.maxReplyBytes) throw tooLarge(request);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** After a reset, Deno's `fetch` sends any request again, and Bun's a PUT or a DELETE. Only a mock serves `.invalid`. */
function refuseRepeatable({ operation, origin }: WireRequest): void {
  if (IS_NODE || operation.effect !== "write" || origin.hostname.endsWith(".invalid")) return;
  throw new BrokerError("invalid_config", "this runtime's fetch can send a write twice", {
    nextStep: "Leave out the `fetch` option; for a proxy, use `proxy`. Nothing was sent.",
  });
}

/** A wire over the user's own `fetch`. */
export function fetchWire(fetch: Fetch): Wire {
  async function perform(request: WireRequest, signal: AbortSignal): Promise<WireReply> {
    const { operation, origin, target, headers, body } = request;
    const init: RequestInit = { method: operation.method, headers, body, signal, redirect: "manual" };
    const response = await fetch(origin.origin + target, init);
    return {
      status: response.status,
      headers: { ...Object.fromEntries(response.headers), "set-cookie": response.headers.getSetCookie() },
      body: await readBounded(response, request),
    };
  }

  function send(request: WireRequest): Exchange {
    refuseRepeatable(request);
    const controller = new AbortController();
    let mayHaveArrived = true;
    // A socket would keep the process alive until the reply or the time-out; a user's `fetch` may have none.
    const hold = setInterval(() => {}, 2 ** 30);
    // The race keeps time-outs working under a `fetch` that ignores its signal.
    const reply = raceAbort(perform(request, controller.signal), controller.signal).catch((error: unknown) => {
      const cause = (error as { cause?: { code?: string } } | undefined)?.cause;
      mayHaveArrived = !NEVER_CONNECTED.has(cause?.code ?? "");
      throw error instanceof TypeError && cause instanceof Error ? cause : error;
    });
    return {
      reply: reply.finally(() => clearInterval(hold)),
      mayHaveArrived: () => mayHaveArrived,
      cancel: (reason) => controller.abort(reason),
    };
  }

  return { send, close: () => {} };
}
