import { probe, withServer } from "../harness/processes.js";
import { type Row, rows } from "../harness/row.js";
import type { PositionsInput, PositionsResult } from "../probes/positions.js";

const USUAL = 1000;

function measure(broker: "ibkr" | "schwab"): Promise<PositionsResult> {
  return withServer({ broker, positions: USUAL }, (usual) =>
    withServer({ broker, positions: USUAL * 10 }, (tenfold) =>
      probe("positions", {
        usual: { server: usual, count: USUAL },
        tenfold: { server: tenfold, count: USUAL * 10 },
      } satisfies PositionsInput),
    ),
  );
}

export async function* positions(): AsyncGenerator<Row[]> {
  // IBKR's list comes in pages, and Schwab's in one reply.
  for (const broker of ["ibkr", "schwab"] as const) {
    const time = `Position list ten times the size, ${broker}, time / 1,000 positions`;
    const memory = `Position list ten times the size, ${broker}, memory / 1,000 positions`;
    yield rows({ [time]: { atMost: 12 }, [memory]: { atMost: 12 } }, async () => {
      const { usual, tenfold } = await measure(broker);
      return {
        [time]: { ours: tenfold.ms, baseline: usual.ms, unit: "ms" },
        [memory]: { ours: tenfold.heldMiB, baseline: usual.heldMiB, unit: "MiB" },
      };
    });
  }
}
