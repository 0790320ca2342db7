import { type BrokerError, isBrokerError } from "../../core/errors.js";
import { Reply } from "../../http/reply.js";
import type { Outcome, PreparedRequest } from "../../http/request.js";
import type { WireReply } from "../../http/wire.js";
import { withWriteCall } from "../../http/write-call.js";
import type { Idempotency } from "./idempotency.js";
import { checkKey } from "./terms.js";
import type { WriteOptions } from "./types.js";
import { isCancellation } from "./verbs.js";

type Answer = WireReply & { readonly error?: BrokerError | undefined };

/** A raw write. Under a key, a repeat gets the broker's reply again, and one that was lost stays unknown. */
export async function rawWrite(
  idempotency: Idempotency,
  { operation, path, query, body }: PreparedRequest,
  { idempotencyKey, signal }: WriteOptions,
  send: (signal: AbortSignal) => Promise<Outcome>,
): Promise<Outcome> {
  const kind = { isCancellation: isCancellation(operation.id) };
  if (idempotencyKey === undefined) return withWriteCall(idempotency.context, kind, signal, send);
  let unanswered: Outcome | undefined;
  const run = async (own: AbortSignal): Promise<Answer> => {
    const outcome = await send(own);
    const { reply, error } = outcome;
    if (reply && !isBrokerError(error, "order_outcome_unknown", "rate_limited", "session_expired")) {
      const { "set-cookie": _cookies, ...headers } = reply.headers;
      return { status: reply.status, headers, body: reply.bytes, error };
    }
    unanswered = outcome;
    throw error;
  };
  const [target, bytes] = [query ? `${path}?${query}` : path, Buffer.from(body ?? "")];
  const terms = [operation.method, target, bytes.toString("latin1")];
  const redacted = [operation.method, target, bytes.toString()].map((text) => idempotency.context.secrets.redact(text));
  try {
    const call = { ...kind, key: checkKey(idempotencyKey), verb: "api", arguments: terms, redacted, signal, run };
    const answer = (await idempotency.once(call)) as Answer;
    return { reply: new Reply(answer), error: answer.error };
  } catch (error) {
    // The broker turned it away unread, which leaves the key free. The caller still gets that reply.
    if (unanswered && unanswered.error === error) return unanswered;
    throw error;
  }
}
