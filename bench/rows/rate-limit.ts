import { probe, withServer } from "../harness/processes.js";
import { type Row, row } from "../harness/row.js";
import type { BacklogResult } from "../probes/backlog.js";

/** Calls a second, as the simulators enforce them. */
const LIMITS = [
  ["ibkr", 10],
  ["questrade", 30],
] as const;

export async function* rateLimit(): AsyncGenerator<Row[]> {
  for (const [broker, limit] of LIMITS) {
    yield row(`Rate limit used by a backlog with no 429, ${broker} / the limit`, { atLeast: 0.95 }, async () => {
      const { perSecond } = await withServer({ broker, limits: true }, (server) =>
        probe<BacklogResult>("backlog", { server, limit }),
      );
      return { ours: perSecond, baseline: limit, unit: "calls/s" };
    });
  }
}
