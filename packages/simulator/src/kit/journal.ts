import type { Effect } from "@brokerline/runtime";

/** A request, a WebSocket upgrade or a socket command, as the simulator saw it. */
export interface Call {
  /** The HTTP method, or `SEND` for a socket command. */
  readonly method: string;
  /** The URL's path, or the name of a socket command. */
  readonly path: string;
  readonly effect: Effect | "stream";
  readonly query: URLSearchParams;
  /** By lower-case name. */
  readonly headers: Readonly<Record<string, string | undefined>>;
  readonly body: string;
  /** On the simulator's clock. */
  readonly time: number;
  /** Absent until a reply is sent. */
  status?: number;
}

export interface Counters {
  requests: number;
  /** Full log-ins, with credentials. */
  logins: number;
  /** Renewals of a session that needed no new log-in. */
  refreshes: number;
  /** Calls that broke a rate limit. */
  rateLimited: number;
  /** Injected faults that fired. */
  faults: number;
  /** Stream connections ever opened. */
  connections: number;
}

const MOST_CALLS = 1000;
const MOST_PROBLEMS = 100;
const LONGEST_BODY = 16_384;

/** What a simulation has seen. It is bounded, so a long run stays flat in memory. */
export class Journal {
  readonly counters: Counters = { requests: 0, logins: 0, refreshes: 0, rateLimited: 0, faults: 0, connections: 0 };
  readonly calls: Call[] = [];
  readonly problems: string[] = [];

  record({ method, path, effect, query, headers, body, time }: Call): Call {
    const kept = body.length > LONGEST_BODY ? Buffer.from(body.slice(0, LONGEST_BODY)).toString() : body;
    const call = { method, path, effect, query, headers, body: kept, time };
    this.counters.requests++;
    if (this.calls.push(call) > MOST_CALLS) this.calls.shift();
    return call;
  }

  problem(text: string): void {
    if (this.problems.length < MOST_PROBLEMS && !this.problems.includes(text)) this.problems.push(text);
  }

  crashed(where: string, error: unknown): void {
    this.problem(`The simulator failed on ${where}: ${error instanceof Error ? error.stack : String(error)}`);
  }
}
