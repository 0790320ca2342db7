import type { Call, Counters } from "./journal.js";
import { Random } from "./random.js";
import type { PositionLag } from "./trading/lots.js";

const KINDS = ["reset", "stall", "delay", "status", "html", "truncate", "expire", "revoke"] as const;

/**
 * - `reset`: the connection breaks with no reply.
 * - `stall`: no reply for `ms`, then a reset. `delay`: the call goes on after `ms`.
 * - `status`: an error status with a JSON body. `html`: a proxy's error page.
 * - `truncate`: half a reply, then the connection closes.
 * - `expire`, `revoke`: as `expireSession()` and `revokeSession()`, at that moment.
 */
export type FaultKind = (typeof KINDS)[number];

/** Which calls a fault may hit. With neither field, all. */
export interface FaultTarget {
  /** Text or a pattern to find in `"METHOD /path"`, or a test of the call. */
  readonly match?: string | RegExp | ((call: Call) => boolean) | undefined;
  /** The same for every broker: `write` is an order, `session` a log-in or keepalive, `stream` a WebSocket upgrade. */
  readonly effect?: Call["effect"] | undefined;
}

export interface Fault extends FaultTarget {
  readonly kind: FaultKind;
  /** Before the broker acts on the call (default), or after. */
  readonly when?: "before" | "after" | undefined;
  /** How many calls it hits. Default: 1. */
  readonly times?: number | undefined;
  /** How many matching calls pass first. */
  readonly skip?: number | undefined;
  /** For `status` (default 503) and `html` (default 502). */
  readonly status?: number | undefined;
  readonly headers?: Readonly<Record<string, string>> | undefined;
  readonly body?: unknown;
  /** For `stall` (default two minutes) and `delay` (default one second). */
  readonly ms?: number | undefined;
}

export interface RandomFaults extends FaultTarget {
  /** The share of matching calls that are hit, from 0 to 1. */
  readonly rate: number;
  /** Default: `reset`, `stall`, `status`, `html` and `truncate`. */
  readonly kinds?: readonly FaultKind[] | undefined;
  /** Default: 500, 502, 503 and 504. */
  readonly statuses?: readonly number[] | undefined;
  /** Default: either, by chance. */
  readonly when?: "before" | "after" | undefined;
  /** Default: drawn from the simulation's seed. */
  readonly seed?: number | undefined;
}

export interface Faults {
  /** Returns the function that withdraws it. */
  inject(fault: Fault): () => void;
  /** Returns the function that stops them. */
  random(faults: RandomFaults): () => void;
  /** From now on, a fill shows in the positions that a client reads only `ms` later. Returns the function that ends it. */
  lagPositions(ms: number): () => void;
  clear(): void;
}

type Rule = (call: Call) => Fault | undefined;

function isTarget({ match, effect }: FaultTarget, call: Call): boolean {
  if (effect !== undefined && effect !== call.effect) return false;
  if (typeof match === "function") return match(call);
  const line = `${call.method} ${call.path}`;
  return typeof match === "string" ? line.includes(match) : !match || line.search(match) >= 0;
}

function checkKind(kind: FaultKind): void {
  if (!KINDS.includes(kind)) throw new TypeError(`Unknown fault "${kind}". The kinds are: ${KINDS.join(", ")}`);
}

export class FaultPlan implements Faults {
  readonly positionLag: PositionLag = { ms: 0, isReading: false };
  readonly #rules = new Set<Rule>();
  readonly #random: Random;
  readonly #counters: Counters;

  constructor(random: Random, counters: Counters) {
    this.#random = random;
    this.#counters = counters;
  }

  inject(fault: Fault): () => void {
    checkKind(fault.kind);
    let { skip = 0, times = 1 } = fault;
    if (!(times >= 1)) throw new RangeError(`times must be 1 or more, not ${times}`);
    const withdraw = this.#add((call) => {
      if (!isTarget(fault, call) || skip-- > 0) return undefined;
      if (--times < 1) withdraw();
      return fault;
    });
    return withdraw;
  }

  random(faults: RandomFaults): () => void {
    const { rate, kinds = ["reset", "stall", "status", "html", "truncate"], statuses = [500, 502, 503, 504] } = faults;
    if (!(rate >= 0 && rate <= 1)) throw new RangeError(`rate must be from 0 to 1, not ${rate}`);
    if (kinds.length === 0) throw new RangeError("kinds must name at least one fault");
    kinds.forEach(checkKind);
    const random = faults.seed === undefined ? this.#random : new Random(faults.seed);
    return this.#add((call) => {
      if (!isTarget(faults, call) || !random.chance(rate)) return undefined;
      const when = faults.when ?? random.pick(["before", "after"] as const);
      return { kind: random.pick(kinds), when, status: random.pick(statuses) };
    });
  }

  lagPositions(ms: number): () => void {
    if (!(ms >= 0)) throw new RangeError(`The lag must be 0 ms or more, not ${ms}`);
    this.positionLag.ms = ms;
    return () => void this.lagPositions(0);
  }

  clear(): void {
    this.#rules.clear();
    this.lagPositions(0);
  }

  /** Runs a call's handler. If the call is a read, the positions lag until the handler first waits. */
  serve<Result>(call: Call, handle: () => Result): Result {
    this.positionLag.isReading = this.positionLag.ms > 0 && call.effect === "read";
    try {
      return handle();
    } finally {
      this.positionLag.isReading = false;
    }
  }

  /** The fault that hits this call: that of the oldest rule that has one. */
  take(call: Call): Fault | undefined {
    for (const rule of this.#rules) {
      const fault = rule(call);
      if (!fault) continue;
      this.#counters.faults++;
      return fault;
    }
    return undefined;
  }

  #add(rule: Rule): () => void {
    this.#rules.add(rule);
    return () => void this.#rules.delete(rule);
  }
}
