import type { Operation } from "@brokerline/runtime";
import { abortError } from "../core/abort.js";
import { held } from "../core/clock.js";
import type { Context } from "../core/context.js";
import { BrokerError } from "../core/errors.js";
import type { OutgoingRequest } from "./authenticator.js";
import { type BaseUrl, parseBaseUrl } from "./base-url.js";
import type { Cookies } from "./cookies.js";
import { Deadline } from "./deadline.js";
import { assertFitsInHeap, LARGE_REPLY_BYTES } from "./heap.js";
import { type Failure, type Judge, replyError, wireError } from "./judge.js";
import { Reply } from "./reply.js";
import type { CallSettings, Outcome } from "./request.js";
import type { Exchange, Wire, WireReply } from "./wire.js";

/** How long past its time-out the reply with a token is listened for. Gateways give up on a request sooner. */
const TOKEN_GRACE_MS = 120_000;
/** A process that was suspended runs its overdue timers before it reads what has come meanwhile. */
const WAKING_MS = 1000;
/** A low `maxReplyBytes` is meant for data. */
const LARGEST_TOKEN_REPLY = 2 ** 20;

export interface SenderSettings {
  readonly wire: Wire;
  readonly judge: Judge | undefined;
  readonly cookies: Cookies | undefined;
  readonly timeoutMs: number;
  readonly maxReplyBytes: number;
  readonly allowInsecure: boolean;
}

function unreadable(reply: Reply, operation: Operation, expect: CallSettings<unknown>["expect"]): Failure | undefined {
  if (reply.kind === "json" || expect === "any") return undefined;
  // An HTML page in place of data is a proxy's or a log-in's, unless the operation is described as giving one.
  if (reply.kind === "html") return operation.replyAs ? undefined : { code: "invalid_reply" };
  const isLenient = expect === "json-or-text" || operation.replyAs !== undefined;
  if (reply.kind === "text") {
    if (isLenient && !reply.header("content-type")?.includes("json")) return undefined;
    return { code: "invalid_reply", brokerMessage: "a body that is not JSON, or is cut off" };
  }
  // Taking a missing body for an empty list would be a short list.
  const needsBody = !isLenient && operation.effect === "read" && reply.status !== 204;
  return needsBody ? { code: "invalid_reply", brokerMessage: "an empty body" } : undefined;
}

/** Sends one request once, within its time limit, and judges the reply. */
export class Sender {
  readonly #context: Context;
  readonly #settings: SenderSettings;
  readonly #bases = new Map<string, BaseUrl>();
  readonly #underWay = new Map<Exchange, Operation>();

  constructor(context: Context, settings: SenderSettings) {
    this.#context = context;
    this.#settings = settings;
    // A write or a token refresh that is out is allowed to finish, so that its result is not lost.
    context.closing.addEventListener("abort", () => {
      for (const [exchange, { effect }] of this.#underWay)
        if (effect === "read") exchange.cancel(abortError(context.closing));
    });
    context.onClose(async () => {
      await Promise.allSettled([...this.#underWay.keys()].map((exchange) => exchange.reply));
      await settings.wire.close();
    });
  }

  async send(request: OutgoingRequest, call: CallSettings<unknown>): Promise<Outcome> {
    const { operation, headers, body } = request;
    const { wire, cookies } = this.#settings;
    const { origin, prefix } = this.#base(request.baseUrl);
    const path = prefix + request.path;
    const target = request.query ? `${path}?${request.query}` : path;
    const limit = call.maxReplyBytes ?? this.#settings.maxReplyBytes;
    const maxReplyBytes = this.#mayBringToken(operation) ? Math.max(limit, LARGEST_TOKEN_REPLY) : limit;
    const deadline = operation.effect === "write" ? Deadline.of(call.signal) : undefined;
    cookies?.addTo(headers, origin, path);

    let exchange: Exchange | undefined;
    let reply: Reply;
    try {
      exchange = wire.send({ operation, origin, target, headers, body, maxReplyBytes, deadline });
      const received = await this.#await(exchange, operation, origin, call);
      if (received.body.length > LARGE_REPLY_BYTES) {
        // Raw calls say what they expect. Verbs do not, and go on to make a result of each row.
        await held(this.#context.clock, assertFitsInHeap(received.body, call.expect === undefined));
      }
      reply = new Reply(received);
    } catch (error) {
      return { error: wireError(this.#context, operation, origin, error, exchange?.mayHaveArrived() ?? false) };
    }
    if (reply.headers["set-cookie"]) cookies?.remember(origin, path, reply.cookies);
    const failure = this.#judge(reply, operation, call);
    return failure ? { reply, error: replyError(this.#context, operation, reply, failure) } : { reply };
  }

  #mayBringToken(operation: Operation): boolean {
    return operation.effect === "session" && this.#context.tokenWait.isOn;
  }

  async #await(exchange: Exchange, operation: Operation, origin: URL, call: CallSettings<unknown>): Promise<WireReply> {
    const { clock, tokenWait } = this.#context;
    const { signal, timeoutMs = this.#settings.timeoutMs } = call;
    const mustBeHeard = (): boolean => this.#mayBringToken(operation) && exchange.mayHaveArrived();
    const abort = (): void => {
      if (signal && !mustBeHeard()) exchange.cancel(abortError(signal));
    };
    const timedOut = (): BrokerError => new BrokerError("timeout", `no whole reply within ${timeoutMs} ms`);
    const hangUp = (): void => exchange.cancel(timedOut());
    const after = (ms: number, step: () => void): void => {
      cancelTimer = clock.timer(ms, step);
    };
    let cancelTimer = clock.timer(timeoutMs, () => {
      if (signal?.aborted || !mustBeHeard()) return hangUp();
      tokenWait.overdue(wireError(this.#context, operation, origin, timedOut(), true));
      after(TOKEN_GRACE_MS, () => after(WAKING_MS, hangUp));
    });
    signal?.addEventListener("abort", abort);
    this.#underWay.set(exchange, operation);
    try {
      return await exchange.reply;
    } finally {
      cancelTimer();
      signal?.removeEventListener("abort", abort);
      this.#underWay.delete(exchange);
    }
  }

  #judge(reply: Reply, operation: Operation, call: CallSettings<unknown>): Failure | undefined {
    let verdict: ReturnType<Judge>;
    try {
      verdict = call.judge?.(reply, operation) ?? this.#settings.judge?.(reply, operation);
    } catch {
      return { code: "invalid_reply", brokerMessage: "a reply of a shape that could not be judged" };
    }
    if (verdict) return verdict === "ok" ? undefined : verdict;
    if (!reply.ok) return {};
    return unreadable(reply, operation, call.expect);
  }

  #base(text: string): BaseUrl {
    const base = this.#bases.get(text) ?? parseBaseUrl(text, this.#settings.allowInsecure);
    this.#bases.set(text, base);
    return base;
  }
}
