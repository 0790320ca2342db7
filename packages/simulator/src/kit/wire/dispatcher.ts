import { STATUS_CODES } from "node:http";
import type { Clock } from "brokerline";
import type { Fault, FaultPlan } from "../faults.js";
import type { Call, Journal } from "../journal.js";
import type { Agenda } from "../time/agenda.js";
import { MINUTE, SECOND } from "../time/units.js";
import type { CallRunner, Connection, Outcome } from "./connection.js";
import type { DescriptionCheck } from "./description.js";
import { PathTable } from "./path-table.js";
import { htmlPage, Reply } from "./reply.js";
import type { RawRequest, Request } from "./request.js";
import { type Handler, type Route, UPGRADE } from "./router.js";

export interface SessionControls {
  /** Ends the short-lived part of the session, which a client can renew by itself. */
  expireSession(): void;
  /** Ends the session for good, so that it takes a new log-in. */
  revokeSession(): void;
}

export interface DispatcherParts {
  readonly clock: Clock;
  readonly agenda: Agenda;
  readonly journal: Journal;
  readonly faults: FaultPlan;
  readonly check: DescriptionCheck | undefined;
  /** Aborts when the simulation closes. */
  readonly closing: AbortSignal;
}

const RESET: Outcome = { type: "reset" };

function errorReply({ kind, status = kind === "html" ? 502 : 503, body, headers }: Fault): Reply {
  const text = STATUS_CODES[status] ?? "Error";
  if (kind === "html") return htmlPage(status, `${status} ${text}`, "", headers);
  return new Reply(status, body ?? { error: text }, headers);
}

/** Takes a call from any transport through the journal, the faults and the broker's handler. */
export class Dispatcher implements CallRunner {
  readonly routes = new PathTable<Route>();
  /** Answers a request that has no route. */
  notFound: Handler = () => htmlPage(404, "Not found");
  sessions: SessionControls | undefined;
  readonly #parts: DispatcherParts;

  constructor(parts: DispatcherParts) {
    this.#parts = parts;
  }

  /** `gone` makes a signal that aborts when the client hangs up. Few calls need one. */
  request({ method, url, headers, body }: RawRequest, gone: () => AbortSignal, isUpgrade = false): Promise<Outcome> {
    const path = url.pathname;
    const found = this.routes.find(isUpgrade ? UPGRADE : method, path);
    const { name: route, effect: mark, handle } = found?.value ?? { name: "", effect: "read", handle: this.notFound };
    const effect = typeof mark === "function" ? mark(body) : mark;
    const time = this.#parts.clock.now();
    const params = found?.params ?? {};
    const request = { method, url, headers, body, path, query: url.searchParams, time, effect, route, params };
    return this.run(request, () => this.#handle(request, handle), gone);
  }

  async run(call: Call, handle: () => Promise<Outcome>, gone: () => AbortSignal): Promise<Outcome> {
    const act = (): Promise<Outcome> => this.#parts.faults.serve(call, handle);
    // The clock may have jumped.
    this.#parts.agenda.runDue();
    const entry = this.#parts.journal.record(call);
    const fault = this.#parts.faults.take(call);
    let outcome: Outcome;
    if (!fault) outcome = await act();
    else if (fault.when === "after") {
      const acted = await act();
      outcome = (await this.#strike(fault, gone, acted)) ?? acted;
    } else outcome = (await this.#strike(fault, gone)) ?? (await act());
    if (outcome.type !== "reset") entry.status = outcome.type === "upgrade" ? 101 : outcome.reply.status;
    return outcome;
  }

  async #handle(request: Request, handle: Handler): Promise<Outcome> {
    let result: unknown;
    try {
      result = await handle(request);
    } catch (error) {
      if (this.#parts.closing.aborted) return RESET;
      if (!(error instanceof Reply)) this.#parts.journal.crashed(request.route, error);
      result = error instanceof Reply ? error : new Reply(500, "The simulator failed; see its `problems`");
    }
    if (typeof result === "function") return { type: "upgrade", serve: result as (connection: Connection) => void };
    const reply = result instanceof Reply ? result : new Reply(200, result);
    this.#parts.check?.exchange(request, reply);
    return { type: "reply", reply };
  }

  /** Returns what replaces the broker's own outcome, or undefined where the call goes on. */
  async #strike(fault: Fault, gone: () => AbortSignal, acted?: Outcome): Promise<Outcome | undefined> {
    const { clock, closing } = this.#parts;
    switch (fault.kind) {
      case "reset":
        return RESET;
      case "stall":
        await clock.sleep(fault.ms ?? 2 * MINUTE, gone()).catch(() => {});
        return RESET;
      case "delay":
        // A slow broker still acts after its client has given up.
        await clock.sleep(fault.ms ?? SECOND, closing).catch(() => {});
        return closing.aborted ? RESET : undefined;
      case "status":
      case "html":
        return { type: "reply", reply: errorReply(fault) };
      case "truncate":
        if (acted?.type !== "reply") return { type: "truncate", reply: new Reply(200, { truncated: true }) };
        return acted.reply.body.length > 0 ? { type: "truncate", reply: acted.reply } : RESET;
      case "expire":
        this.sessions?.expireSession();
        return undefined;
      case "revoke":
        this.sessions?.revokeSession();
        return undefined;
    }
  }
}
