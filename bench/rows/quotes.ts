import { probe, withServer } from "../harness/processes.js";
import { type Row, rows } from "../harness/row.js";
import type { QuotesResult } from "../probes/quotes.js";

export async function* quotes(): AsyncGenerator<Row[]> {
  for (const broker of ["schwab", "ibkr"] as const) {
    const rate = `Quote events, ${broker} / bare ws with JSON.parse`;
    const memory = `Quote memory, ${broker}: after a million / after 100,000`;
    yield rows({ [rate]: { atLeast: 0.6 }, [memory]: { atMost: 1.1 } }, async () => {
      const { ours, bare, heapMiB } = await withServer({ broker }, (server) => probe<QuotesResult>("quotes", server));
      return {
        [rate]: { ours: ours.perSecond, baseline: bare.perSecond, unit: "events/s" },
        [memory]: { ours: heapMiB[1], baseline: heapMiB[0], unit: "MiB" },
      };
    });
  }
}
