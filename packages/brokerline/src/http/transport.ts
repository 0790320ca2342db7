import type { Operation } from "@brokerline/runtime";
import { pause, throwIfAborted } from "../core/abort.js";
import { backoffMs } from "../core/backoff.js";
import type { Context } from "../core/context.js";
import type { BrokerError } from "../core/errors.js";
import type { Authenticator, OutgoingRequest } from "./authenticator.js";
import type { CallInput, ReplyData } from "./call-types.js";
import { Deadline } from "./deadline.js";
import type { Pacer, Release } from "./pacer.js";
import type { Reply } from "./reply.js";
import { type CallSettings, type CallValues, type Outcome, type PreparedRequest, prepare } from "./request.js";
import type { Sender } from "./sender.js";
import type { Validation } from "./validation.js";
import { throwAsUnsent, type WriteGate, writeError } from "./write-gate.js";

const RETRY_BACKOFF = { firstMs: 500, mostMs: 8000 };
/** How long all calls hold back after a 429 that names no time. */
const DEFAULT_COOL_DOWN_MS = 1000;

export interface TransportParts {
  readonly context: Context;
  readonly operations: Readonly<Record<string, Operation>>;
  readonly baseUrl: (operation: Operation) => string;
  readonly onFailure?: ((request: OutgoingRequest, error: BrokerError) => void) | undefined;
  readonly headers: Readonly<Record<string, string>>;
  readonly retries: number;
  readonly maxWaitMs: number;
  readonly pacer: Pacer;
  readonly sender: Sender;
  readonly gate: WriteGate;
  readonly validation: Validation;
}

type Input<Operations, Id extends keyof Operations, Session> = CallInput<Operations[Id]> & CallSettings<Session>;

/**
 * The one way to a broker. What an operation's `effect` mark says decides the rest: only reads are retried, and a
 * write is sent a second time only after the broker refused its session, which proves that it did nothing.
 */
export class Transport<Operations, Session> {
  readonly #parts: TransportParts;
  #authenticator: Authenticator<Session> | undefined;

  constructor(parts: TransportParts) {
    this.#parts = parts;
  }

  /** Set after construction, because a log-in makes its own calls through this transport. */
  authenticateWith(authenticator: Authenticator<Session>): void {
    this.#authenticator = authenticator;
  }

  /** Calls an operation of the description and returns the reply's body. */
  async call<Id extends keyof Operations & string>(
    id: Id,
    input: Input<Operations, Id, Session>,
  ): Promise<ReplyData<Operations[Id]>> {
    return (await this.exchange(id, input)).data;
  }

  /** As `call`, with the status and the headers. */
  async exchange<Id extends keyof Operations & string>(
    id: Id,
    input: Input<Operations, Id, Session>,
  ): Promise<Reply<ReplyData<Operations[Id]>>> {
    const described = this.#parts.operations[id] as Operation;
    const operation = input.buckets ? { ...described, buckets: input.buckets } : described;
    const { reply, error } = await this.perform(prepare(operation, input as CallValues), input);
    if (error) throw error;
    return reply as Reply<ReplyData<Operations[Id]>>;
  }

  /** Returns a failed reply with its error. Throws what happens before sending: the guard, the log-in, an abort. */
  async perform(request: PreparedRequest, call: CallSettings<Session>): Promise<Outcome> {
    const { gate, validation } = this.#parts;
    const { operation } = request;
    const loading = validation.ready();
    if (loading) await loading;
    if (operation.effect === "write") gate.assertOpen(operation.id);
    validation.checkRequest(operation, request.bodyValue);
    const outcome = await (operation.effect === "write"
      ? gate.pass(request, call.signal, () => this.#persist(request, call).catch(throwAsUnsent))
      : this.#persist(request, call));
    const { reply, error } = outcome;
    if (!error && reply.kind === "json") validation.checkReply(operation, reply);
    return outcome;
  }

  /** Holds back every call that shares a bucket with `operation`: for brokers that report their budget in headers. */
  holdBack(operation: Operation, ms: number): void {
    this.#parts.pacer.pause(operation, ms);
  }

  async #persist(request: PreparedRequest, call: CallSettings<Session>): Promise<Outcome> {
    const { context, maxWaitMs } = this.#parts;
    const { operation } = request;
    const retries = call.retries ?? (operation.effect === "read" ? this.#parts.retries : 0);
    const authenticator = call.anonymous ? undefined : this.#authenticator;
    let mayRecover = call.session === undefined;
    for (let retried = 0, yieldedMs = 0; ; ) {
      const { session, outcome } = await this.#attempt(request, call, authenticator);
      const { error } = outcome;
      if (!error) return outcome;
      if (error.code === "session_expired") {
        if (!authenticator || !mayRecover) return outcome;
        mayRecover = false;
        if (operation.effect === "write") Deadline.of(call.signal)?.resume();
        await authenticator.recover(session as Session, error, call.signal);
        continue;
      }
      if (operation.effect === "write") return { ...outcome, error: writeError(error) };
      if (error.details?.contended && retries > 0) {
        // Losing a turn to another program is queueing, not failing. The pacer does the waiting.
        yieldedMs += Math.max(error.retryAfterMs ?? 0, DEFAULT_COOL_DOWN_MS);
        if (yieldedMs > maxWaitMs) return outcome;
        continue;
      }
      const wait = error.retryAfterMs ?? backoffMs(retried, RETRY_BACKOFF);
      if (!error.retryable || retried++ >= retries || wait > maxWaitMs) return outcome;
      context.logger.debug("Retrying a read", { operation: operation.id, code: error.code, waitMs: wait });
      await pause(context, wait, call.signal);
    }
  }

  async #attempt(
    request: PreparedRequest,
    call: CallSettings<Session>,
    authenticator: Authenticator<Session> | undefined,
  ): Promise<{ session: Session | undefined; outcome: Outcome }> {
    const { context, sender, baseUrl, headers } = this.#parts;
    const { operation, path, query, body } = request;
    const { session, release } = await this.#admit(operation, call, authenticator);
    let used = false;
    try {
      throwIfAborted(context.closing);
      throwIfAborted(call.signal);
      if (operation.effect === "write") Deadline.of(call.signal)?.meet();
      const outgoing: OutgoingRequest = {
        operation,
        baseUrl: call.baseUrl ?? baseUrl(operation),
        path,
        query,
        headers: { ...headers, ...request.headers },
        body,
      };
      if (session !== undefined) authenticator?.apply(outgoing, session);
      const outcome = await sender.send(outgoing, call);
      used = outcome.error?.details?.sent !== false;
      if (outcome.error) this.#noteFailure(outgoing, outcome.error);
      return { session, outcome };
    } finally {
      release(used);
    }
  }

  /** Waits for a live session and for the call's turn. */
  async #admit(
    operation: Operation,
    call: CallSettings<Session>,
    authenticator: Authenticator<Session> | undefined,
  ): Promise<{ session: Session | undefined; release: Release }> {
    const { context, pacer } = this.#parts;
    throwIfAborted(context.closing);
    throwIfAborted(call.signal);
    const session = call.session ?? (await authenticator?.current(call.signal, operation));
    const turn = pacer.acquire(operation, call.signal);
    if (typeof turn === "function") return { session, release: turn };
    const release = await turn;
    if (!authenticator || call.session !== undefined) return { session, release };
    // The session may have lapsed in the queue. Renewing it needs the pacer too, so the turn is given back meanwhile.
    let latest: Session | Promise<Session>;
    try {
      latest = authenticator.current(call.signal, operation);
    } catch (error) {
      release(false);
      throw error;
    }
    if (!(latest instanceof Promise)) return { session: latest, release };
    release(false);
    return { session: await latest, release: await pacer.acquire(operation, call.signal) };
  }

  #noteFailure(request: OutgoingRequest, error: BrokerError): void {
    const { operation } = request;
    this.#parts.onFailure?.(request, error);
    const holdMs = Number(error.details?.holdBackMs ?? error.retryAfterMs ?? DEFAULT_COOL_DOWN_MS);
    if (error.code === "rate_limited") this.holdBack(operation, holdMs);
    this.#parts.context.logger.debug(error.message, { operation: operation.id, code: error.code });
  }
}
