import { probe, withServer } from "../harness/processes.js";
import { interleave } from "../harness/rounds.js";
import { type Figures, type Row, row, rows } from "../harness/row.js";
import { installBaselines } from "../harness/workspace.js";
import type { ImportResult } from "../probes/import.js";

function compare(ours: object, baseline: string): Promise<Record<"ours" | "baseline", ImportResult>> {
  installBaselines();
  const sides = {
    ours: () => probe<ImportResult>("import", ours),
    baseline: () => probe<ImportResult>("import", { specifier: baseline }),
  };
  return interleave({ rounds: 9 }, sides);
}

function timesOf({ ours, baseline }: Record<"ours" | "baseline", ImportResult>): Figures {
  const note = `With the start of Node.js counted on both sides: ${(ours.processMs / baseline.processMs).toFixed(2)}.`;
  return { ours: ours.ms, baseline: baseline.ms, unit: "ms", note };
}

export async function* imports(): AsyncGenerator<Row[]> {
  const time = "Import brokerline/ibkr to a first validated reply, time / ccxt";
  const memory = "Import brokerline/ibkr to a first validated reply, memory / ccxt";
  yield rows({ [time]: { atMost: 0.35 }, [memory]: { atMost: 0.6 } }, async () => {
    const { ours, baseline } = await withServer({ broker: "ibkr" }, (server) =>
      compare({ specifier: "brokerline/ibkr", server }, "ccxt"),
    );
    return {
      [time]: timesOf({ ours, baseline }),
      [memory]: { ours: ours.peakMiB, baseline: baseline.peakMiB, unit: "MiB" },
    };
  });
  yield row("Import brokerline/schwab / @sudowealth/schwab-api", { atMost: 1 }, async () =>
    timesOf(await compare({ specifier: "brokerline/schwab" }, "@sudowealth/schwab-api")),
  );
}
